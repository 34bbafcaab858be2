"""A small course for the grading tests. Its exercises are worth 1, 2 and 4, so a total says which passed."""

import copy
import functools
import json
import subprocess
import sys
from pathlib import Path

import pytest

from robolib.course import files, release, sample
from robolib.course.authoring import notebooks, reader
from robolib.course.directory import Course
from robolib.course.grading import batch, sandbox
from robolib.course.grading.job import Job, Policy

NAME = "99-drill"
FILE = f"{NAME}.ipynb"
PATH = Path(__file__).with_name(f"{NAME}.md")
MASTER = reader.load(PATH)
POLICY = Policy(memory=300_000_000)
FULL = 7
PLANAR = "def length(v):\n    return np.hypot(v[0], v[1])"

needs_sandbox = pytest.mark.skipif(bool(sandbox.obstacle()), reason=sandbox.obstacle())


@functools.cache
def _filled(who):
    return json.loads(json.dumps(sample.filled(MASTER, who)))


def notebook(who="s1", **answers):
    """A right notebook, but for the answer cells given by exercise."""
    book = copy.deepcopy(_filled(who))
    for name, source in answers.items():
        cell(book, name if name == "why" else f"{name}-answer")["source"] = source
    return book


def blank():
    return json.loads(json.dumps(notebooks.student(MASTER)))


def cell(book, name):
    return next(entry for entry in book["cells"] if entry.get("id") == name)


def stub(name):
    return cell(blank(), name)["source"]


def insert(book, source, *, after, kind="code"):
    place = book["cells"].index(cell(book, after)) + 1
    book["cells"].insert(place, {"cell_type": kind, "metadata": {}, "source": source})
    return book


def encoded(book):
    return json.dumps(book).encode()


def job(book, who="s1"):
    """``book`` is a notebook, or files by name."""
    return Job(who, "secret", {FILE: encoded(book)} if "cells" in book else book)


def score(result):
    assert result.outcome.reports, result.outcome.attention
    return sum(report.score for report in result.outcome.reports.values())


def said(result):
    return " ".join((*result.outcome.repairs, *result.outcome.attention))


def make_course(root):
    files.write(root / "course.toml", f"[assignments.{NAME}]\n")
    files.write(root / "course.secret", "a secret for tests")
    files.write(root / "masters" / NAME / PATH.name, PATH.read_text())
    course = Course.create(root)
    release.current(course, NAME)
    return course


def hand_in(course, who, book=None):
    path = course.folder("submitted", who, NAME) / FILE
    files.write(path, book if isinstance(book, bytes) else encoded(book or notebook(who)))
    return path


def grade(course, grader, **options):
    """The whole batch, with a grader that is already warm."""
    return batch.grade(course, NAME, POLICY, lambda _, jobs: (grader.grade(job) for job in jobs), **options)


def marks(course):
    with course.gradebook() as gradebook:
        return {
            (submission.student_id, grade.name): (
                grade.auto_score,
                grade.manual_score,
                grade.needs_manual_grade,
            )
            for submission in gradebook.assignment_submissions(NAME)
            for grade in submission.notebooks[0].grades
        }


def command(course, *arguments, name="grade"):
    return [sys.executable, "-m", "robolib", "course", name, NAME, "--course", str(course.root), *arguments]


def nbgrader(course, *arguments):
    done = subprocess.run(
        [sys.executable, "-m", "nbgrader", *arguments], cwd=course.root, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout
