"""Changing what an assignment is worth, before and after marking."""

import random
import zipfile
from decimal import Decimal
from pathlib import Path

import pytest

from robolib.checks.report import Report, Verdict
from robolib.course import release
from robolib.course.authoring import notebooks, scaling
from robolib.course.directory import Course
from robolib.course.records import cells, marks
from robolib.course.settings import AssignmentSettings
from robolib.errors import InputError
from tests.course.grading import drill
from tests.course.grading.drill import NAME
from tests.course.marks import desk


def exact_sum(values):
    return float(sum(Decimal(str(value)) for value in values))


def test_the_marker_is_told_what_to_type_and_students_are_not():
    master = scaling.scaled(drill.MASTER, AssignmentSettings(points=25))
    rubric = drill.cell(notebooks.source(master), "why-rubric").source
    assert "| Sum by the rubric | 0 | 1 | 2 | 3 |" in rubric
    assert "| **0** | **2.5** | **5** | **7.5** |" in rubric
    assert "to type" not in drill.cell(notebooks.student(master), "why-rubric").source
    assert "to type" not in scaling.scaled(drill.MASTER, AssignmentSettings()).written[0].model


def test_parts_add_up():
    draw = random.Random(0)
    for _ in range(500):
        statuses = draw.choices(["right", "wrong", "blank"], k=draw.randint(1, 7))
        verdicts = tuple(Verdict("", draw.choice([0.5, 1, 1, 3]), status) for status in statuses)
        report = Report(draw.randint(1, 2000) / 100, verdicts)
        parts = marks.part_scores(report)
        assert exact_sum(part.points for part in parts) == report.points
        assert exact_sum(part.score for part in parts) == report.score
        for part in parts:
            fair = report.points * part.verdict.weight / sum(each.weight for each in verdicts)
            assert part.points == pytest.approx(fair, abs=0.0151)
            assert part.score == (part.points if part.verdict.status == "right" else 0)


@pytest.mark.parametrize("total", [0.04, 0.05, 1, 33.33, 100])
def test_every_exercise_is_worth_something_and_the_total_is_as_set(total):
    points = [
        item.points for item in scaling.scaled(drill.MASTER, AssignmentSettings(points=total)).exercises
    ]
    assert exact_sum(points) == total
    assert min(points) >= 0.01


def test_too_few_points_are_refused():
    with pytest.raises(InputError, match=r"points must be at least 0\.04"):
        scaling.scaled(drill.MASTER, AssignmentSettings(points=0.03))


def test_an_exercise_with_tiny_points(course, new_grader):
    desk.edit_master(course, "grade: true, points: 1}", "grade: true, points: 0.001}")
    drill.grade(course, new_grader(course.master(NAME)))
    assert desk.run(course, "feedback", "--no-pictures") == 0
    row = desk.sheet(course)["s1"]
    assert (row["add"], row["score"], row["max_score"]) == ("0.01", "9.01", "9.01")


def test_hand_marks_keep_their_share_and_raise_no_flag(course, new_grader):
    desk.mark(course, "s2", "measure", 1.5)
    course = desk.configure(course, "points = 3.33")
    summary = drill.grade(course, new_grader(course.master(NAME)))
    assert summary.attention == {}
    assert desk.by_hand(course, "s1", "why") == pytest.approx((2 / 3, 1 / 3, 1))
    assert desk.totals(course)["s1"] == 3.33
    release.current(desk.configure(course), NAME)
    assert desk.by_hand(course, "s1", "why") == (2, 1, 3)
    assert desk.by_hand(course, "s2", "measure") == (1.5, None, 2)


@pytest.mark.parametrize("step", [(cells, "_same_share"), (release.files, "write"), (release, "_generate")])
def test_an_interrupted_change_of_points_scales_the_marks_once(course, monkeypatch, step):
    def interrupt(*_):
        raise KeyboardInterrupt

    course = desk.configure(course, "points = 100")
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(*step, interrupt)
        release.current(course, NAME)
    assert desk.by_hand(course, "s1", "why") in [(2, 1, 3), (20, 10, 30)]
    release.current(course, NAME)
    assert desk.by_hand(course, "s1", "why") == (20, 10, 30)
    assert desk.totals(course) == {"s1": 100, "s2": 48}


@pytest.mark.slow
def test_a_stored_courses_hand_mark_keeps_its_share(tmp_path):
    with zipfile.ZipFile(Path(__file__).parents[2] / "stored" / "course-format-1.zip") as stored:
        stored.extractall(tmp_path)
    settings = tmp_path / "course.toml"
    settings.write_text(settings.read_text().replace("points = 100", "points = 10"))
    course = Course.open(tmp_path)
    release.current(course, "03-rigid-motions")
    late, marked = marks.results(course, "03-rigid-motions").standings
    assert [mark.score for mark in marked.marks if mark.by_hand] == [0.5]
    assert (marked.total, late.total) == pytest.approx((9.033, 6.96), abs=0.011)


def test_extra_credit_on_an_unmarked_answer_counts(course):
    desk.mark(course, "s2", "why", None, extra=1.5)
    row = desk.sheet(course)["s2"]
    assert (row["raw_score"], row["score"], row["status"]) == ("7.5", "6", "partly marked")
    assert "nbgrader's own totals leave it out" in row["notes"]


def test_a_sheet_that_is_left_behind_is_announced(course, capsys):
    desk.sheet(course)
    desk.run(course, "release")
    assert "have changed since" not in capsys.readouterr().err
    desk.run(desk.configure(course, "points = 20"), "release")
    assert f"{NAME}-grades.csv. Run `robolib course export" in capsys.readouterr().err
    assert desk.sheet(course)["s1"]["score"] == "20"
    assert "have changed since" not in capsys.readouterr().err
