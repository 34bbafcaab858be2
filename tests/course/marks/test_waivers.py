"""`drop` and `full_marks`, and adding and removing exercises after marking."""

import pickle
import zipfile

import pytest

from robolib.course import release
from robolib.course.grading.gradescope.run import SETTINGS
from robolib.course.records import marks
from robolib.errors import InputError
from tests.course.grading import drill
from tests.course.grading.drill import NAME
from tests.course.marks import desk

EXTRA = """\
## Negate

Give minus one.

```{code-cell} ipython3
:nbgrader: {grade_id: negate, grade: true, points: 5}

@part("Minus one")
def _(minus):
    require(minus == -1, "That is not minus one.")
```

```{code-cell} ipython3
:nbgrader: {grade_id: negate-answer, solution: true}

minus = ...
### BEGIN SOLUTION
minus = -1
### END SOLUTION
```

"""
ESSAY = """\
## Reflect

What did you learn?

+++ {"nbgrader": {"grade_id": "reflect", "grade": true, "solution": true, "points": 5}}

Anything sincere. **Rubric.** Five points for sincerity.

+++

"""


@pytest.mark.parametrize(
    ("setting", "out_of", "first", "second"),
    [
        ('drop = ["measure"]', "8", "8", "4"),
        (f'drop = ["{NAME}/why"]', "7", "7", "4.8"),
        ('full_marks = ["measure"]', "10", "10", "5.6"),
        ('full_marks = ["why"]', "10", "11", "7.2"),
    ],
)
def test_it_needs_no_regrade_and_can_be_undone(course, setting, out_of, first, second):
    before, stored = desk.sheet(course), drill.marks(course)
    rows = desk.sheet(desk.configure(course, setting))
    assert (rows["s1"]["max_score"], rows["s1"]["score"], rows["s2"]["score"]) == (out_of, first, second)
    summary = drill.grade(desk.configure(course, setting), None)
    assert summary.unchanged == 2
    assert "still show the marks as they were earned" in summary.text(scores=False)
    assert desk.sheet(desk.configure(course)) == before
    assert drill.marks(course) == stored
    assert desk.standing(course, "s1").marks[2].comment == "Nearly."


def test_the_total_stays_as_set_and_the_rest_are_scaled_up(course):
    release.current(desk.configure(course, "points = 90"), NAME)
    course = desk.configure(course, "points = 90", 'drop = ["add"]')
    late = desk.standing(course, "s2")
    assert [(mark.number, mark.score, mark.item.points) for mark in late.marks] == [
        (2, 10, 20),
        (3, None, 30),
        (4, 40, 40),
    ]
    assert [(part.score, part.points) for part in late.marks[0].parts] == [(10, 10), (0, 10)]
    assert desk.totals(course) == {"s1": 90, "s2": 40}
    assert desk.run(course, "export", "--format", "canvas") == 0
    lines = (course.root / "reports" / f"{NAME}-canvas.csv").read_text().splitlines()
    assert [line.rpartition(",")[2] for line in lines[1:]] == ["90", "90", "40"]
    assert desk.run(course, "feedback", "--no-pictures") == 0


def test_a_dropped_exercise_raises_no_flag_and_waits_for_no_marker(course, grader):
    book = drill.notebook("s1", why="On second thoughts…", repeat="import os; os._exit(1)")
    desk.hand_in(course, "s1", book, desk.ON_TIME)
    summary = drill.grade(course, grader)
    assert (len(summary.attention["s1"]), summary.to_mark) == (2, 1)
    summary = drill.grade(desk.configure(course, 'drop = ["why", "repeat"]'), None)
    assert (summary.attention, summary.to_mark, summary.out_of) == ({}, 0, 3)
    assert drill.marks(course)["s2", "why"] == (None, None, False)


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (['drop = ["add"]', f'full_marks = ["{NAME}/add"]'], "in both drop and full_marks"),
        (['drop = ["add", "measure", "why", "repeat"]'], "lists every exercise"),
        (['drop = ["mesure"]'], "did you mean 'measure'"),
    ],
)
def test_refusals(course, capsys, lines, words):
    assert desk.run(desk.configure(course, *lines), "export") == 2
    assert words in capsys.readouterr().err


def test_gradescope_agrees(course, new_grader, capsys):
    course = desk.configure(course, "points = 12", 'drop = ["repeat"]', 'full_marks = ["measure"]')
    assert desk.run(course, "gradescope") == 0
    said = capsys.readouterr().out
    assert "Autograder (6 points" in said and "Explain (6 points)" in said
    with zipfile.ZipFile(course.root / "gradescope" / f"{NAME}-autograder.zip") as bundle:
        master = pickle.loads(bundle.read(SETTINGS)).prepared.master
    book = drill.notebook("s2", measure="length = 1 / 0")
    reports = new_grader(master).grade(drill.job(book, "s2")).outcome.reports
    assert {name: report.score for name, report in reports.items()} == {"add": 2, "measure": 4, "repeat": 0}


@pytest.mark.parametrize("before", ["## Add", "## Explain", "## Repeat"])
def test_an_exercise_is_added_after_marking(course, new_grader, before):
    desk.hand_in(course, "s3", drill.notebook("s3", why=drill.stub("why")), desk.ON_TIME)
    desk.edit_master(course, before, EXTRA + before)
    release.current(course, NAME)
    assert {each.status for each in marks.results(course, NAME).standings} == {"not graded yet"}
    summary = drill.grade(course, new_grader(course.master(NAME)))
    assert summary.scores == {"s1": 7, "s2": 6, "s3": 7}
    for notes in summary.attention.values():
        assert notes == ["negate is not in the notebook, which may be an earlier release."]
    assert len(summary.attention) == 3
    assert drill.marks(course)["s3", "why"] == (0, None, False)
    (written,) = [mark for mark in desk.standing(course, "s1").marks if mark.by_hand]
    assert (written.score, written.comment) == (3, "Nearly.")


def test_a_written_exercise_is_added_after_marking(course, new_grader):
    desk.edit_master(course, "## Explain", ESSAY + "## Explain")
    desk.edit_master(course, "## Add", "A preface.\n\n+++\n\n## Add")
    summary = drill.grade(course, new_grader(course.master(NAME)))
    assert summary.attention["s1"] == ["reflect is not in the notebook, which may be an earlier release."]
    assert desk.totals(course) == {"s1": 10, "s2": 4.8}
    desk.mark(course, "s1", "reflect", 4, comment="Good.")
    assert desk.totals(course)["s1"] == 14


def test_only_an_exercise_without_marks_can_be_removed(course):
    desk.edit_master(course, "## Add", EXTRA + "## Add")
    release.current(course, NAME)
    desk.edit_master(course, EXTRA, "")
    release.current(course, NAME)
    assert desk.totals(course) == {"s1": 10, "s2": 4.8}
    stored = drill.marks(course)
    desk.edit_master(course, '"grade_id": "why"', '"grade_id": "because"')
    with pytest.raises(InputError, match=r'drop = \["why"\]'):
        release.current(course, NAME)
    assert drill.marks(course) == stored
