"""The master's format, tried on the very example that docs/exercises.md gives."""

import re
from pathlib import Path

import nbformat
import pytest

from robolib import InputError
from robolib.course import release, sample
from robolib.course.authoring import notebooks, reader, verify
from robolib.course.authoring.scaling import scaled
from robolib.course.directory import Course
from robolib.course.settings import AssignmentSettings

MANUAL = (Path(__file__).parents[2] / "docs" / "exercises.md").read_text()
EXERCISE = re.search(r"````markdown\n(.*?)````", MANUAL, re.DOTALL)[1]
WRITTEN = re.search(r"\n```markdown\n(.*?)```", MANUAL, re.DOTALL)[1]
HIDDEN = """
### BEGIN HIDDEN TESTS
@part("Typed to enough places")
def _(given, T_cs):
    require(close(given.T_sc @ transform(T_cs, "T_cs"), np.eye(4), 1e-3), "Give four decimals.")
### END HIDDEN TESTS
```
"""
TEXT = f"""# Demo

```{{code-cell}} ipython3
:nbgrader: {{grade_id: setup, locked: true}}

import numpy as np
```

{EXERCISE.replace("    )" + chr(10) + "```" + chr(10), "    )" + chr(10) + HIDDEN, 1)}
{WRITTEN}"""


@pytest.fixture
def load(tmp_path):
    def load(text=TEXT, encoding="utf-8"):
        (tmp_path / "demo.md").write_bytes(text.encode(encoding))
        return reader.load(tmp_path / "demo.md")

    return load


def test_the_manuals_exercise_passes_verification(load):
    demo = load()
    verify.verify(demo.graded[0])
    assert demo.points == 5


def test_a_master_without_the_bank_calls_only_what_the_first_kit_offers(load):
    class FirstKit:
        def __init__(self, name, variables, *, helpers="", format=1):
            assert format == 1

        def exercise(self, name, source, *, allow=None, forbid=()):
            return name

        def check(self, name, *, points=1, link=""):
            checked.append(name)

    checked, variables = [], {"Assignment": FirstKit}
    for cell in notebooks.student(load()).cells:
        if cell.cell_type == "code":
            exec(cell.source.replace("from robolib.checks import Assignment", ""), variables)
    assert checked == ["back"]
    assert variables["hw"].time_limits == {"back": 10}


def test_two_exercises_that_read_one_variable_are_refused(load):
    demo = load(TEXT + EXERCISE.replace("back", "again").replace("The way", "Once"))
    with pytest.raises(InputError, match="back and again both use the variable `T_cs`"):
        verify.refuse_dead(demo)


def test_students_get_the_statement_and_no_solution_rubric_sample_or_hidden_part(load):
    notebook = notebooks.student(load())
    nbformat.validate(notebook)
    text = nbformat.writes(notebook)
    assert "## 1. The way back (2 points)" in text
    assert "## 2. Why the trace gives the angle (3 points)" in text
    for secret in ("linalg.solve", "Rubric", "The model solution", "tolist", "enough places", "HIDDEN"):
        assert secret not in text


@pytest.mark.parametrize(
    "slips",
    [
        {"### BEGIN SOLUTION": "### BEGIN SOLUTON"},
        {"### BEGIN SOLUTION": "# begin solution", "### END SOLUTION": "# end solution"},
        {"### BEGIN SOLUTION\n": "", "### END SOLUTION\n": ""},
        {"### END SOLUTION\n": ""},
        {"### BEGIN HIDDEN TESTS": "### BEGIN HIDEN TESTS", "### END HIDDEN TESTS": "### END HIDEN TESTS"},
        {"### BEGIN HIDDEN TESTS": "#BEGIN HIDDEN TEST", "### END HIDDEN TESTS": "#END HIDDEN TEST"},
        {"### BEGIN HIDDEN TESTS": "### START HIDDEN", "### END HIDDEN TESTS": "### STOP HIDDEN"},
        {"### BEGIN HIDDEN TESTS\n": ""},
        {"back-answer, solution": "back-answer, soluton"},
        {"[samples]": "[sample]"},
        {"### RIGHT": "### RIGTH"},
        {'+++ {"nbgrader"': '+++ {"nbgrder"'},
        {'+++ {"nbgrader"': '++ {"nbgrader"'},
        {"code-cell} ipython3\n:nbgrader: {grade_id: back-": "code-cel}\n:nbgrader: {grade_id: back-"},
        {"```{code-cell} ipython3\n:tags": "```{code-cel} ipython3\n:tags"},
    ],
)
def test_a_slip_that_could_show_a_solution_is_refused(load, slips):
    text = TEXT
    for old, new in slips.items():
        assert old in text
        text = text.replace(old, new)
    with pytest.raises(InputError, match=r"demo\.md"):
        load(text)


def test_a_solution_copied_into_the_statement_is_refused(load):
    demo = load(TEXT.replace("A camera has", "T_cs = np.linalg.solve(back.T_sc, np.eye(4))\n\nA camera has"))
    with pytest.raises(InputError, match="students would see"):
        notebooks.student(demo)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_master_saved_on_windows_is_the_same(load, encoding):
    assert load(TEXT.replace("\n", "\r\n"), encoding) == load()


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("T_cs = np.linalg.solve(back.T_sc, np.eye(4))", "T_cs = np.eye(4)", "is right but gets"),
        ("T_cs = back.T_sc.T", "T_cs = np.linalg.inv(back.T_sc)", "is wrong but gets full marks"),
        ("def given(draw):", "def picture(given, lost): ...\n\ndef given(draw):", "has no picture"),
        ("WRONG: last row", "WRONG: degrees", "should be told 'degrees'"),
        ("draw.transform()", "np.eye(4)[[1, 2, 0, 3]] + np.outer([1, 0, 0, 0], [0, 0, 0, 1])", "classmate"),
    ],
)
def test_verification_finds_an_unfair_exercise(load, old, new, fault):
    demo = load(TEXT.replace(old, new))
    with pytest.raises(verify.Fault, match=fault):
        verify.verify(demo.graded[0], 12)


def test_rescaled_points_add_up_exactly(load):
    demo = scaled(load(TEXT.replace("points: 2", "points: 6")), AssignmentSettings(points=10))
    assert [demo.graded[0].points, demo.written[0].points] == [6.67, 3.33]


@pytest.fixture
def course(tmp_path):
    root = tmp_path / "my course [1]"
    (root / "masters" / "demo").mkdir(parents=True)
    (root / "masters" / "demo" / "demo.md").write_text(TEXT)
    Course.create(root)
    (root / "course.toml").write_text("[assignments.demo]\n")
    return Course.open(root)


def test_nbgrader_releases_the_same_notebook_and_keeps_the_hidden_part(course):
    demo = release.current(course, "demo")
    released = nbformat.read(course.notebook("release", "demo"), 4)
    assert [cell.source for cell in released.cells] == [c.source for c in notebooks.student(demo).cells]
    with course.gradebook() as gradebook:
        assert gradebook.find_assignment("demo").max_score == 5
        assert "enough places" in gradebook.find_source_cell("back", "demo", "demo").source


def test_an_edited_source_notebook_is_not_overwritten(course):
    demo = release.current(course, "demo")
    path = course.notebook("source", "demo")
    path.write_text(path.read_text().replace("A camera", "My camera"))
    with pytest.raises(InputError, match="was edited"):
        release.release(course, demo)
    assert "My camera" in path.read_text()


def test_samples_never_replace_a_real_submission(course):
    demo = release.current(course, "demo")
    real = course.folder("submitted", "s002", "demo") / "demo.ipynb"
    real.parent.mkdir(parents=True)
    real.write_text("{}")
    with pytest.raises(InputError, match="real submission"):
        sample.populate(course, demo, 3)
    assert real.read_text() == "{}"


def test_init_again_keeps_the_secret_and_the_settings(course):
    secret = course.secret("demo", "s001")
    assert Course.create(course.root).secret("demo", "S001") == secret != course.secret("demo", "s002")
    assert list(Course.open(course.root).settings.assignments) == ["demo"]
