"""Setting an assignment from the bank, and keeping it as it was released."""

import json
import shutil

import nbformat
import numpy as np
import pytest
from markdown_it import MarkdownIt

from robolib.checks import Draw
from robolib.checks.exercise import Variant
from robolib.course import content
from robolib.course.authoring import notebooks, renaming

PENDANT, CELL, PROOF = (f"03-rigid-motions/{name}" for name in ("pendant", "cell", "pitch"))


def homework(*ids, top="", more=""):
    return f"{top}\n[assignments.hw]\nexercises = {json.dumps(ids)}\n{more}\n"


@pytest.fixture
def upstream(tmp_path, monkeypatch):
    """A copy of one chapter stands for robolib's bank, so that a test can upgrade it."""
    root = tmp_path / "robolib"
    shutil.copytree(content.root() / "solutions/03-rigid-motions", root / "solutions/03-rigid-motions")
    (root / "book").symlink_to(content.root() / "book")
    monkeypatch.setattr(content, "root", lambda: root)

    def correct(path, old, new):
        file = root / "solutions/03-rigid-motions" / path
        assert old in file.read_text("utf-8")
        file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")

    return correct


def test_the_opening_has_the_title_the_conventions_once_the_time_and_the_reading(instructor):
    instructor.set(homework(PENDANT, CELL, top='url = "https://example.org"', more='title = "Homework 4"'))
    master = instructor.master("hw")
    opening = notebooks.student(master).cells[0].source
    assert opening.startswith("# Homework 4\n")
    assert opening.count("is frame {b} seen from {a}") == 1
    assert f"about {sum(item.minutes for item in master.exercises)} minutes" in opening
    assert "(https://example.org/book/03-rigid-motions.html#ch03-order)" in opening
    assert "10 seconds" in opening


def test_a_title_is_text_and_conventions_name_their_exercises(instructor):
    instructor.set(homework(PENDANT, "04-forward-kinematics/feeder", CELL, more='title = "$5 *each* <b>"'))
    opening = notebooks.student(instructor.master("hw")).cells[0].source
    assert MarkdownIt().render(opening).startswith("<h1>$5 *each* &lt;b&gt;</h1>")
    assert "**In exercises 1 and 3.**" in opening
    assert "**In exercise 2.**" in opening


@pytest.mark.slow
def test_an_assignment_of_proofs_alone_is_graded_and_waits_for_its_marker(instructor):
    instructor.set(homework(PROOF))
    assert instructor.run("course", "sample", "hw", "--students", 1) == 0
    assert instructor.run("course", "run", "hw", "--workers", 1) == 0, instructor.output
    assert "Answers to mark in the formgrader: 1" in instructor.output
    assert ",partly marked,0,5," in (instructor.root / "reports/hw-grades.csv").read_text("utf-8-sig")


def test_the_numbers_come_from_the_assignment_the_exercise_the_student_and_any_seed(instructor):
    instructor.set(homework(CELL))
    given = Variant(instructor.master("hw").graded[0].code, "S001").given()
    assert np.array_equal(given.T_cm, Draw("hw", "cell", "s001").transform())
    instructor.set(homework(CELL, top='seed = "2027-spring"'))
    master = instructor.master("hw")
    wanted = Draw("hw", "cell", "s001", "2027-spring").transform()
    assert np.array_equal(Variant(master.graded[0].code, "s001").given().T_cm, wanted)
    variables = {"STUDENT_ID": "s001"}
    for cell in notebooks.student(master).cells:
        if cell.id in ("load-variant", "cell-given"):
            exec(cell.source, variables)
    assert np.array_equal(variables["cell"].T_cm, wanted)


@pytest.mark.parametrize(
    ("ids", "words"),
    [
        (["03-rigid-motions/pendnt"], "did you mean '03-rigid-motions/pendant'"),
        (["pendant"], "begins with its chapter"),
        (["../../etc"], "there is no exercise"),
        ([CELL, CELL], "twice"),
        ([], "is empty"),
    ],
)
def test_a_slip_in_the_list_is_named(instructor, ids, words):
    instructor.set(homework(*ids))
    assert instructor.run("course", "release", "hw") == 2
    assert words in instructor.output


def test_a_master_can_mix_text_and_bank_lines_and_set_points(instructor):
    text = f"# Quiz\n\nHello.\n\n```{{bank}} {CELL}\n:points: 2.5\n```\n\n"
    text += f"Now a proof.\n\n```{{bank}} {PROOF}\n```\n"
    (instructor.root / "masters/quiz").mkdir()
    (instructor.root / "masters/quiz/quiz.md").write_text(text)
    instructor.set("[assignments.quiz]")
    sources = [cell.source for cell in notebooks.student(instructor.master("quiz")).cells]
    assert any(source.startswith("## 1. From the camera to the gripper (2.5 points)") for source in sources)
    assert "Now a proof." in sources
    instructor.edit("masters/quiz/quiz.md", ":points: 2.5\n```", ":points: 2.5")
    assert instructor.run("course", "verify", "quiz") == 2


def test_an_exercise_keeps_its_name_when_a_namesake_is_put_before_it(instructor):
    first, second = sorted(f"{path.parent.name}/boom" for path in content.root().glob("solutions/*/boom"))[:2]
    instructor.set(homework(second))
    assert instructor.master("hw").find(second).name == "boom"
    instructor.set(homework(first, second))
    master = instructor.master("hw")
    assert [item.name for item in master.exercises] == [f"boom_{first[:2]}", "boom"]


def test_renaming_leaves_what_only_looks_like_the_variable():
    source = 'def tau(q):\n    """Uses arm.mass; the arm is light."""\n'
    source += "    é = arm.q\n    return f(arm=é)\nq = tau(arm)"
    assert renaming.in_code(source, {"arm": "arm_08", "tau": "tau_08", "q": "q_08"}) == (
        'def tau_08(q):\n    """Uses arm_08.mass; the arm is light."""\n    é = arm_08.q\n'
        "    return f(arm=é)\nq_08 = tau_08(arm_08)"
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("path", "old", "new", "words"),
    [
        ("pendant/checks.py", "axes.append(axes[0])", "axes.append(missing)", "pendant, for the id"),
        ("pendant/answers.py", "R_final = np.eye(3)\nfor", "R_final = -np.eye(3)\nfor", "cannot run"),
        ("pendant/exercise.md", "kind:", "needs: [not_installed_here]\nkind:", "needs the package"),
        ("pendant/exercise.md", "kind:", "use: practice\nkind:", "is for practice"),
        ("pendant/exercise.md", "points: 4", "ponts: 4", "did you mean 'points'"),
        ("pendant/answers.py", "### END SOLUTION", "### END SOLUTON", "misspelt"),
        ("pendant/checks.py", "import AXES,", "import AXIS,", "does not define"),
        ("pendant/checks.py", "from .shared import", "from .answers import", "only hidden.py"),
    ],
)
def test_release_refuses_an_exercise_that_cannot_run_and_names_it(instructor, path, old, new, words):
    instructor.set(homework(CELL, PENDANT))
    instructor.master("hw")
    instructor.edit(f"bank/03-rigid-motions/{path}", old, new)
    assert instructor.run("course", "release", "hw") == 2
    assert words in instructor.output
    assert "pendant" in instructor.output
    assert not (instructor.root / "release/hw").exists()


@pytest.mark.slow
def test_an_upgrade_changes_nothing_until_its_correction_is_taken(instructor, upstream):
    instructor.set(homework(PENDANT, CELL))
    assert instructor.run("course", "release", "hw") == 0
    before = instructor.master("hw").digest
    upstream("pendant/exercise.md", "An operator", "A careful operator")
    upstream("shared.py", "def box_size(", "# Neither exercise uses this.\ndef box_size(")
    assert instructor.master("hw").digest == before
    assert instructor.run("bank", "update") == 0
    assert "+The gripper starts" in instructor.output
    assert CELL not in instructor.output
    assert instructor.master("hw").digest == before
    assert instructor.run("bank", "update", PENDANT) == 0
    assert instructor.run("course", "release", "hw") == 0
    assert "A careful operator" in nbformat.writes(nbformat.read(instructor.root / "release/hw/hw.ipynb", 4))
    assert instructor.run("bank", "update") == 0
    assert "up to date" in instructor.output


def test_a_correction_that_changes_numbers_or_replaces_an_edit_needs_force(instructor, upstream):
    instructor.set(homework(PENDANT, CELL))
    instructor.master("hw")
    upstream("pendant/checks.py", "integer(5, 15)", "integer(4, 15)")
    upstream("cell/exercise.md", "ceiling", "wall")
    instructor.edit(f"bank/{CELL}/exercise.md", "conveyor", "tray")
    assert instructor.run("bank", "update", PENDANT) == 2
    assert "changes the students' numbers" in instructor.output
    assert instructor.run("bank", "update", CELL) == 2
    assert "which you have edited" in instructor.output
    assert instructor.run("bank", "update", "--all", "--force") == 0
    assert "wall" in (instructor.root / "bank" / CELL / "exercise.md").read_text()
    (kept,) = (instructor.root / "bank/03-rigid-motions").glob(".cell-before-*/exercise.md")
    assert "tray" in kept.read_text()


def test_the_list_can_be_narrowed_and_read_by_a_program(instructor):
    assert instructor.run("bank", "list", "--chapter", "3", "--kind", "written", "--json") == 0
    rows = json.loads(instructor.output)
    assert [row["id"] for row in rows] == ["03-rigid-motions/half_turns", PROOF]
    assert {"id", "title", "kind", "use", "points", "minutes", "section", "in_page"} <= rows[0].keys()
    assert instructor.run("bank", "list", "--chapter", "99") == 2
