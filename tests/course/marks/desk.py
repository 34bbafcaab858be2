"""What an instructor does to the drill's course, and what they then read."""

import csv

from robolib.course import cli, files
from robolib.course.directory import Course
from robolib.course.records import marks
from tests.course.grading import drill
from tests.course.grading.drill import NAME

DUE = "due = 2027-02-12"
ON_TIME = "2027-02-12 09:00:00 UTC"
TWO_DAYS_LATE = "2027-02-14 09:00:00 UTC"


def configure(course, *lines, due=DUE):
    text = "\n".join(["[late]", "percent_per_day = 10", f"[assignments.{NAME}]", due, *lines])
    files.write(course.root / "course.toml", text)
    return Course.open(course.root)


def edit_master(course, old, new):
    path = course.root / "masters" / NAME / drill.PATH.name
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def hand_in(course, who, book, time):
    drill.hand_in(course, who, book).with_name("timestamp.txt").write_text(time)


def mark(course, who, name, score, extra=None, comment=None):
    """As the formgrader stores it."""
    with course.gradebook() as gradebook:
        grade = gradebook.find_grade(name, NAME, NAME, who)
        grade.manual_score, grade.extra_credit = score, extra
        grade.needs_manual_grade = score is None and grade.auto_score is None
        if comment:
            gradebook.find_comment(name, NAME, NAME, who).manual_comment = comment
        gradebook.db.commit()


def by_hand(course, who, name):
    with course.gradebook() as gradebook:
        grade = gradebook.find_grade(name, NAME, NAME, who)
        return grade.manual_score, grade.extra_credit, grade.max_score


def standing(course, who):
    return next(each for each in marks.results(course, NAME).standings if each.person.id == who)


def totals(course):
    return {each.person.id: each.total for each in marks.results(course, NAME).standings}


def run(course, name, *options):
    return cli.main(["course", name, NAME, *options, "--course", str(course.root)])


def sheet(course):
    assert run(course, "export") == 0
    with (course.root / "reports" / f"{NAME}-grades.csv").open(encoding="utf-8-sig") as file:
        return {row["student_id"]: row for row in csv.DictReader(file)}
