"""A student's whole path: from the released notebook, through real JupyterLab, to their feedback."""

import csv
import shutil

import nbformat
import pytest

from robolib.course import cli, sample
from robolib.course.authoring import notebooks
from robolib.course.directory import Course
from tests.browser.lab import Notebook, running
from tests.course.grading import drill

pytestmark = pytest.mark.browser

NAME = "03-rigid-motions"


def test_a_mistake_made_in_jupyterlab_is_named_there_and_in_the_feedback(page, tmp_path):
    root, desk, inbox = tmp_path / "course", tmp_path / "desk", tmp_path / "handed in"
    (tmp_path / "roster.csv").write_text("id,name\n0042,Sample Student\n")
    assert cli.main(["course", "init", str(root), "--roster", str(tmp_path / "roster.csv")]) == 0
    assert cli.main(["course", "release", NAME, "--course", str(root)]) == 0
    course = Course.open(root)
    master = course.master(NAME)
    shutil.copytree(course.notebook("release", NAME).parent, desk)

    (cell,) = [item for item in master.graded if item.name == "cell"]
    (backwards,) = [answer.source for answer in cell.samples if answer.hint == "T_pg"]
    typed = sample.filled(master, "0042", {"cell": backwards}).cells
    blank = nbformat.read(desk / f"{NAME}.ipynb", 4).cells
    where = {each.id: index for index, each in enumerate(blank)}
    with running(desk) as server:
        notebook = Notebook(page, server, f"{NAME}.ipynb")
        for index, (before, after) in enumerate(zip(blank, typed, strict=True)):
            if after.cell_type == "code" and after.source != before.source:
                notebook.fill(index, after.source)
        notebook.run_all()
        notebook.cells.nth(where["survey"]).get_by_text("All checks pass").wait_for()
        assert notebook.cells.nth(where["crate-given"]).locator(".jp-OutputArea img").is_visible()
        assert "This is T_pg" in notebook.output(where["cell"])
        notebook.save()
        page.goto("about:blank")

    shutil.copytree(desk, inbox / "0042")
    assert cli.main(["course", "run", NAME, str(inbox), "--course", str(root)]) == 0
    assert "This is T_pg" in (course.folder("feedback", "0042", NAME) / f"{NAME}.html").read_text()
    with (root / "reports" / f"{NAME}-grades.csv").open(encoding="utf-8-sig") as sheet:
        (row,) = csv.DictReader(sheet)
    assert float(row["score"]) == sum(item.points for item in master.graded) - cell.points


def test_from_an_empty_id_to_the_summary_with_the_debugger_on(page, tmp_path):
    blank = notebooks.student(drill.MASTER)
    where = {cell.id: index for index, cell in enumerate(blank.cells)}
    nbformat.write(blank, tmp_path / drill.FILE)
    with running(tmp_path) as server:
        notebook = Notebook(page, server, drill.FILE)
        notebook.run_all()
        sentence = 'Type your id between the quotes of STUDENT_ID = "" above, and run that cell first.'
        notebook.cells.nth(where["load-variant"]).get_by_text(sentence).wait_for()
        assert notebook.output(where["load-variant"]).strip() == sentence

        page.locator(".jp-DebuggerBugButton").click()
        page.locator(".jp-DebuggerBugButton[aria-pressed=true]").wait_for()
        notebook.fill(where["student-id"], 'STUDENT_ID = "s001"')
        notebook.fill(where["add-answer"], "import time; time.sleep(0.6); total = 0")
        notebook.fill(where["measure-answer"], "length = lambda v: np.sqrt(np.dot(v, v))")
        notebook.fill(where["repeat-answer"], "twice = ...")
        notebook.run_all()
        notebook.cells.nth(where["summary"]).get_by_text("1 right, 1 wrong, 2 blank").wait_for()
        assert "Your numbers, for the id s001" in notebook.output(where["add-given"])
        assert "time limit of 1 s" in notebook.output(where["add"])
        assert notebook.output(where["measure"]).startswith("All checks pass")
        assert "PYDEV" not in page.locator(".jp-Notebook").inner_text()

        notebook.cells.nth(where["why"]).dblclick()
        notebook.fill(where["why"], "It is a square root.")
        notebook.save()
        notebook.run(where["summary"])
        notebook.cells.nth(where["summary"]).get_by_text("1 blank, 1 written").wait_for()
        page.goto("about:blank")
