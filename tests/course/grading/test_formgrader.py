"""nbgrader's formgrader, in Chromium, on what robolib graded."""

import contextlib

import pytest

from tests.browser import conftest, lab
from tests.course.grading import drill
from tests.course.grading.drill import NAME, PLANAR, marks
from tests.course.marks import desk

browser, new_page, page = conftest.browser, conftest.new_page, conftest.page
pytestmark = [pytest.mark.browser, pytest.mark.slow]

SCRIPT = "<script>window.ran = 1</script><img src=x onerror='window.ran = 1'>"


def test_a_written_answer_is_marked_and_the_mark_survives_a_correction(course, new_grader, page, tmp_path):
    course = desk.configure(course, "points = 20")
    code = (
        f"from IPython.display import HTML, display\nprint({SCRIPT!r})\ndisplay(HTML({SCRIPT!r}))\n{PLANAR}"
    )
    book = drill.notebook(why=drill.stub("why"), measure=code)
    drill.cell(book, "measure-answer")["outputs"] = [
        {"output_type": "display_data", "data": {"text/html": SCRIPT}}
    ]
    text = f"Squares are at least zero. {SCRIPT} [here](javascript:alert(1))"
    drill.hand_in(course, "s1", drill.insert(book, text, after="why", kind="markdown"))
    drill.grade(course, new_grader(course.master(NAME)))
    with course.gradebook() as gradebook:
        submission = gradebook.find_submission_notebook(NAME, NAME, "s1").id

    with contextlib.chdir(course.root), lab.running(course.root) as server:
        page.request.get(f"{server.address}/lab?token={server.token}")  # Logs in.
        page.goto(
            f"{server.address}/formgrader/submissions/{submission}/",
            wait_until="networkidle",
        )
        assert (
            "Squares are at least zero."
            in page.locator(".nbgrader_cell", has=page.locator("input#why")).inner_text()
        )
        assert "nonnegative summands" in page.inner_text("body")
        to_type = page.locator("tr", has_text="Mark to type").locator("td").all_inner_texts()
        assert to_type == ["Mark to type", "0", "2", "4", "6"]
        assert "Use every entry." in page.inner_text("body")
        assert page.evaluate("window.ran") is None
        assert not page.locator("#notebook a[href^=javascript]").count()
        for field, value in {"input#why": "2.5", "#why-comment": "Nearly."}.items():
            with page.expect_response(lambda response: response.request.method == "PUT"):
                page.fill(field, value)
                page.locator(field).blur()
        page.screenshot(path=tmp_path / "formgrader.png", full_page=True)
    assert marks(course)["s1", "measure"][0] == 2

    path = course.root / "masters" / NAME / drill.PATH.name
    path.write_text(path.read_text().replace("draw.normal(5)", "draw.normal(2)"))
    summary = drill.grade(course, new_grader(course.master(NAME)))
    assert (summary.scores, summary.attention, summary.to_mark) == ({"s1": 2 * drill.FULL}, {}, 0)
    assert marks(course)["s1", "why"] == (None, 2.5, False)
    with course.gradebook() as gradebook:
        assert gradebook.find_comment("why", NAME, NAME, "s1").comment == "Nearly."
