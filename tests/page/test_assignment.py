"""A homework done in the page, offline and under a sub-path: graded, loaded back, and never lost."""

import base64
import copy
import io
import json
import shutil
from pathlib import Path

import nbformat
import numpy as np
import pytest
from bs4 import BeautifulSoup
from PIL import Image
from playwright.sync_api import expect
from scipy.spatial.transform import Rotation

from robolib.checks.exercise import Variant
from robolib.course import cli, files
from robolib.course.directory import Course
from robolib.course.records import outcome
from robolib.course.site.server import serving
from tests.page import homework
from tests.page.homework import PAGE, Student
from tools import chromium

pytestmark = pytest.mark.browser
PROOF = "Since $R^T = R$, <img src=x onerror=alert(1)> and $\\href{x}{y}$ stay text.\n\n$$R^2 = I$$"
NO_STORAGE = """Storage.prototype.setItem = IDBFactory.prototype.open = (key) => {
  if (key.startsWith("robolib:")) throw new DOMException("full", "QuotaExceededError");
};"""
IDLE_PYTHON = "export class Stopped {}; export const callPython = () => new Promise(() => {});"
PATIENCE = {"timeout": 180_000}


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    return homework.make_course(tmp_path_factory.mktemp("homework") / "my-course")


@pytest.fixture(scope="module")
def www(course):
    root = course.root.parent / "www"
    homework.publish(course.root, root / "me" / "301")
    return root


@pytest.fixture(scope="module")
def host(www):
    with serving(www) as url:
        yield url


@pytest.fixture
def visit(browser, host):
    """`visit()` opens a tab. The tabs of a test share a browser profile, and must meet no error."""
    problems = []
    with browser.new_context() as context:
        context.set_default_timeout(60_000)

        def open_tab(site="me/301", *, script="", without_python=True):
            page = context.new_page()
            problems.append(chromium.watch(page))
            if script:
                page.add_init_script(script)
            if without_python:
                page.route(
                    "**/python.js",
                    lambda route: route.fulfill(body=IDLE_PYTHON, content_type="text/javascript"),
                )
            return Student(page, f"{host}/{site}/{PAGE}")

        yield open_tab
    assert not any(problems), problems


@pytest.fixture
def blank(www):
    return json.loads((www / "me/301/kit/assignments/hw1.ipynb").read_bytes())


def picture(size, kind="PNG", **options):
    data = io.BytesIO()
    Image.new("RGBA" if kind == "PNG" else "RGB", size).save(data, kind, **options)
    return data.getvalue()


def cell(notebook, name):
    return next(each for each in notebook["cells"] if each.get("id") == name)


def with_answers(notebook, **sources):
    notebook = copy.deepcopy(notebook)
    cell(notebook, "student-id")["source"] = 'STUDENT_ID = "s001"'
    for name, source in sources.items():
        cell(notebook, name if name == "half_turns" else f"{name}-answer")["source"] = source
    return notebook


def photos_in(notebook):
    bundles = cell(notebook, "half_turns")["attachments"].values()
    return [Image.open(io.BytesIO(base64.b64decode(bundle["image/jpeg"]))) for bundle in bundles]


def test_the_page_is_linked_but_in_no_sidebar_or_search_and_says_what_cannot_run(www):
    site = www / "me/301"
    for name in ("assignments", "03-rigid-motions"):
        page = BeautifulSoup((site / f"book/{name}.html").read_text("utf-8"), "html.parser")
        assert page.select(f'article a[href="../{PAGE}"]')
        assert page.select('article a[href="../kit/assignments/hw1.ipynb"][download]')
        assert not page.select('.bd-sidebar-primary a[href*="hw1"]')
    assert "pendant" not in (site / "searchindex.js").read_text("utf-8")
    root = BeautifulSoup((site / PAGE).read_text("utf-8"), "html.parser").select_one(".robolib-assignment")
    assert [link["href"] for link in root.select(".ra-notice li a")] == ["#exercise-gyro"]
    assert root.select('a[href="../book/03-rigid-motions.html#ch03-order"]')
    assert "Allow about" in root.text
    assert "run all cells" not in root.text
    assert len(root.select(".ra-task")) == 4


def test_a_homework_done_in_the_page_gets_its_marks_and_loads_back(visit, course, blank):
    master = course.master("hw1")
    rotation = Rotation.identity()
    for axis, degrees, frame in Variant(master.find("pendant").code, "s001").given().turns:
        turn = Rotation.from_euler(axis, degrees, degrees=True)
        rotation = turn * rotation if frame == "fixed" else rotation * turn

    student = visit(without_python=False)
    page = student.page
    fetched = page.evaluate("performance.getEntriesByType('resource').map((entry) => entry.name)")
    assert not [url for url in fetched if "worker" in url or url.endswith(".json")]
    student.enter_id(" s001\u200b")
    expect(page.locator("#ra-id-note")).to_contain_text("Your numbers are in each exercise", **PATIENCE)
    numbers = student.task("pendant").locator("dl").inner_text()
    for field, value in zip(
        student.task("pendant").locator("input").all(), rotation.as_matrix().flat, strict=True
    ):
        field.fill(f"{value:.4f}".replace(".", ","))
    student.check("pendant")
    student.task("suction").scroll_into_view_if_needed()
    student.task("suction").locator(".cm-content").fill(master.find("suction").samples[0].source)
    student.check("suction")
    student.writing().fill(PROOF)
    preview = student.task("half_turns").locator(".ra-preview")
    expect(preview.locator("mjx-container")).to_have_count(2, **PATIENCE)
    assert "<img src=x" in preview.inner_text()
    assert not preview.locator("img, a").count()
    student.add_photo(picture((3000, 1500)))
    expect(page.locator(".ra-photo")).to_be_visible(**PATIENCE)

    student.reload()
    assert student.task("pendant").locator("dl").inner_text() == numbers
    expect(student.state("pendant")).to_have_text("All checks pass")
    expect(student.state("suction")).to_have_text("All checks pass")
    expect(page.locator(".ra-count")).to_have_text("3 of 4 done, 1 left.")
    handed_in = student.download()
    notebook = json.loads(handed_in)
    nbformat.validate(notebook)
    changed = [new["id"] for new, old in zip(notebook["cells"], blank["cells"], strict=True) if new != old]
    assert changed == ["student-id", "pendant-answer", "suction-answer", "half_turns"]
    (photo,) = photos_in(notebook)
    assert photo.size == (2000, 1000)
    assert np.min(photo) > 250

    files.write(course.folder("submitted", "s001", "hw1") / "hw1.ipynb", handed_in)
    for command in (["release", "hw1"], ["grade", "hw1", "--workers", "1"]):
        assert cli.main(["course", *command, "--course", str(course.root)]) == 0
    graded = course.folder("autograded", "s001", "hw1")
    result = outcome.read(graded)
    assert {name: report.score for name, report in result.reports.items()} == {
        "pendant": 4,
        "suction": 6,
        "gyro": 0,
    }
    assert (result.repairs, result.attention) == ((), ())
    to_mark = json.loads((graded / "hw1.ipynb").read_bytes())
    assert "R^2 = I" in "".join(cell(to_mark, "half_turns")["source"])
    assert cell(to_mark, "half_turns")["attachments"]

    student.enter_id("s002")
    assert "from s001 to s002" in student.questions.pop()
    expect(student.state("pendant")).to_have_text("Answered with the id s001; check again")
    assert numbers not in student.task("pendant").inner_text()
    page.get_by_role("button", name="Erase my work").click()
    expect(page.locator(".ra-photo")).to_have_count(0)
    expect(page.locator(".ra-count")).to_have_text("0 of 4 done, 4 left.")
    assert student.load(handed_in) == "Loaded 3 answers."
    expect(student.writing()).to_have_value(PROOF)
    assert student.task("pendant").locator("input").first.input_value()
    assert student.download() == handed_in


def test_a_notebook_from_jupyter_or_colab_comes_back_whole(visit, blank):
    theirs = with_answers(
        blank,
        gyro="def track(): pass",
        pendant="R_final = helper()",
        half_turns="See ![](attachment:a.png) here.",
    )
    cell(theirs, "half_turns")["attachments"] = {
        "a.png": {"image/png": base64.b64encode(picture((2, 2))).decode()}
    }
    cell(theirs, "setup")["source"] += "\nimport math"
    cell(theirs, "student-id")["source"] += "  # me\nNAME = 'é'"
    printed = [{"output_type": "stream", "name": "stdout", "text": "1"}]
    helper = nbformat.v4.new_code_cell("def helper(): return 1", execution_count=3, outputs=printed)
    theirs["cells"].insert(theirs["cells"].index(cell(theirs, "pendant-answer")), helper)
    theirs["cells"].insert(0, nbformat.v4.new_markdown_cell("My notes"))
    student = visit()
    assert "the 2 cells that you added" in student.load(theirs)
    student.reload()
    assert "def track" in student.task("gyro").inner_text()
    assert json.loads(student.download()) == theirs

    wanted = [each["source"] for each in theirs["cells"]]
    stripped = copy.deepcopy(theirs)
    stripped["cells"].remove(next(each for each in stripped["cells"] if each["id"] == helper["id"]))
    for each in stripped["cells"]:
        del each["id"]
        each.update(metadata={}, source=each["source"].replace("\n", "\r\n").splitlines(keepends=True))
    assert student.load(json.dumps(stripped).encode("utf-16")).startswith("Loaded 3 answers.")
    assert "1 cell from the notebook that you loaded before" in student.questions.pop()
    again = json.loads(student.download())
    nbformat.validate(again)
    assert [each["source"] for each in again["cells"]] == [
        text for text in wanted if text != helper["source"]
    ]

    pasted = "iVBORw0KGgo="
    student.load(with_answers(blank, half_turns=f"![x](data:image/png;base64,{pasted})"))
    written = cell(json.loads(student.download()), "half_turns")
    assert written["attachments"] == {"pasted-1": {"image/png": pasted}}
    assert written["source"] == "![x](attachment:pasted-1)"


def test_load_asks_before_replacing_and_bad_input_changes_nothing(visit, blank):
    student = visit()
    student.writing().fill("Mine")
    student.page.get_by_role("button", name="Download", exact=True).click()
    expect(student.page.get_by_label("Your id")).to_be_focused()
    student.enter_id('a"b')
    expect(student.page.locator("#ra-id-note")).to_contain_text("cannot hold")
    other = json.dumps(blank).replace("hw1", "hw2").encode()
    for data, words in {
        other: "is the notebook of hw2, and this is hw1",
        json.dumps(blank).encode()[:5000]: "cut short",
        b"%PDF-1.4": "is not a notebook",
        b" ": "is empty",
        b'{"cells": [null, 3, {"source": {}, "metadata": []}]}': "none of this assignment's exercises",
    }.items():
        assert words in student.load(data)
    student.add_photo(b"not a picture")
    expect(student.task("half_turns").get_by_role("status")).to_contain_text("is not a picture")

    earlier_stub = 'def face(u, v):\n    """Reworded since."""\n    # YOUR CODE HERE'
    said = student.load(with_answers(blank, gyro="x = 1", suction=earlier_stub))
    assert said.startswith("Loaded 1 answer. Kept 1 answer")
    assert student.questions == []
    student.agrees = False
    assert student.load(with_answers(blank, half_turns="Theirs")) == "Nothing was loaded."
    assert "your answer to 4." in student.questions.pop()
    expect(student.writing()).to_have_value("Mine")
    student.agrees = True
    student.load(with_answers(blank, half_turns="Theirs"))
    expect(student.writing()).to_have_value("Theirs")


@pytest.mark.full
def test_two_tabs_share_their_work_and_two_courses_do_not(visit, www):
    first, second = visit(), visit()
    first.page.get_by_label("Your id").fill("s001")
    first.task("pendant").locator("input").first.fill("pi/4")
    second.writing().fill("From the second tab")
    turned = Image.Exif()
    turned[0x0112] = 6
    second.add_photo(picture((40, 20), "JPEG", exif=turned))
    expect(first.page.locator(".ra-photo")).to_be_visible(**PATIENCE)
    expect(first.writing()).to_have_value("From the second tab")
    expect(second.task("pendant").locator("input").first).to_have_value("pi/4")
    second.page.close()
    notebook = json.loads(first.download())
    assert "pi/4" in cell(notebook, "pendant-answer")["source"]
    assert [photo.size for photo in photos_in(notebook)] == [(20, 40)]
    first.writing().fill("Later")
    expect(first.page.locator(".ra-downloaded")).to_contain_text("since you last downloaded")

    (www / "me/302").symlink_to(www / "me/301")
    elsewhere = visit("me/302")
    expect(elsewhere.page.get_by_label("Your id")).to_have_value("")
    expect(elsewhere.state("half_turns")).to_have_text("Not answered")


@pytest.mark.full
def test_with_no_storage_the_page_says_so_and_still_gives_the_notebook(visit):
    student = visit(script=NO_STORAGE)
    expect(student.page.locator(".ra-warning")).to_contain_text("not saving your work")
    student.enter_id("s001")
    student.writing().fill("Not stored")
    student.add_photo(picture((4, 4)))
    expect(student.page.locator(".ra-photo")).to_be_visible(**PATIENCE)
    notebook = json.loads(student.download())
    assert cell(notebook, "half_turns")["source"].startswith("Not stored")
    assert len(photos_in(notebook)) == 1


@pytest.mark.full
def test_a_value_of_a_newer_format_is_left_alone(visit):
    key = "robolib:/me/301/:assignment/hw1/answer/half_turns"
    newer = json.dumps({"format": 2, "value": ["From a later site"]})
    student = visit(script=f"localStorage.setItem({key!r}, {newer!r})")
    student.writing().fill("Typed over it")
    expect(student.page.locator(".ra-warning")).to_contain_text("A newer version of this site")
    assert student.page.evaluate("(key) => localStorage.getItem(key)", key) == newer


@pytest.mark.full
def test_work_survives_a_crash_and_a_republished_site(visit, course, www, tmp_path):
    root = shutil.copytree(course.root, tmp_path / "my-course")
    homework.publish(root, www / "me/303")
    student = visit("me/303", without_python=False)
    student.enter_id("s001")
    expect(student.page.locator("#ra-id-note")).to_contain_text(
        "Your numbers are in each exercise", **PATIENCE
    )
    student.task("suction").scroll_into_view_if_needed()
    student.task("suction").locator(".cm-content").fill(
        course.master("hw1").find("suction").samples[0].source
    )
    student.check("suction")
    expect(student.state("suction")).to_have_text("All checks pass")
    student.writing().fill("A proof")
    before = json.loads(student.download())
    note = nbformat.v4.new_code_cell("# Below the statement")
    before["cells"].insert(before["cells"].index(cell(before, "suction-given")), note)
    student.load(before)
    student.writing().fill("A better proof")
    with student.page.expect_event("crash"), pytest.raises(Exception, match=r"crash|ERR_ABORTED"):
        student.page.goto("chrome://crash")

    checks = root / "bank/03-rigid-motions/suction/checks.py"
    checks.write_text(checks.read_text("utf-8") + "\nCORRECTED = True\n", "utf-8")
    homework.set_exercises(root, ["crate", "pendant", "suction", "gyro", "pitch"])
    homework.publish(root, www / "me/303")
    student = visit("me/303")
    expect(student.state("suction")).to_have_text("The exercise has changed; check again")
    after = json.loads(student.download())
    assert after["metadata"]["robolib"]["other_answers"]["half_turns"]["text"] == "A better proof"
    assert after["cells"][after["cells"].index(cell(after, "suction-given")) - 1] == note
    student.page.get_by_label("Where to move your answer to half_turns").select_option("pitch")
    student.page.get_by_role("button", name="Move", exact=True).click()
    expect(student.writing("pitch")).to_have_value("A better proof")

    assert "another version" in student.load(before)
    handed_in = student.download()
    assert "CORRECTED" in cell(json.loads(handed_in), "suction-given")["source"]
    files.write(root / "submitted/s001/hw1/hw1.ipynb", handed_in)
    for command in (["release", "hw1"], ["grade", "hw1", "--workers", "1"]):
        assert cli.main(["course", *command, "--course", str(root)]) == 0
    result = outcome.read(Course.open(root).folder("autograded", "s001", "hw1"))
    assert (result.reports["suction"].score, result.repairs, result.attention) == (6, (), ())


@pytest.mark.full
def test_a_notebook_of_version_0_1_passes_through_its_page_and_keeps_its_marks(browser, tmp_path):
    name = "03-rigid-motions"
    root = tmp_path / "my-course"
    shutil.unpack_archive(Path(__file__).parents[1] / "stored/course-17-masters.zip", root)
    before = outcome.read(root / "autograded/s002" / name)
    (root / "course.toml").write_text(f'format = 1\nchapters = ["{name}"]\n[assignments.{name}]\n')
    homework.publish(root, tmp_path / "www")
    submitted = root / "submitted/s002" / name / f"{name}.ipynb"
    with serving(tmp_path / "www") as url, browser.new_context() as context:
        student = Student(context.new_page(), f"{url}/assignments/{name}.html")
        assert student.page.locator(".ra-notice li").count() == len(before.reports)
        assert not student.page.get_by_role("button", name="Check", exact=True).count()
        assert "you added" not in student.load(submitted.read_bytes())
        submitted.write_bytes(student.download(name))
    assert cli.main(["course", "release", name, "--course", str(root)]) == 0
    shutil.rmtree(root / "submitted/s001")
    assert cli.main(["course", "grade", name, "--workers", "1", "--course", str(root)]) == 0
    after = outcome.read(root / "autograded/s002" / name)
    assert after.fingerprint != before.fingerprint
    assert [report.score for report in after.reports.values()] == [
        report.score for report in before.reports.values()
    ]
    assert after.repairs == ()
