"""Odd paths, and files that cannot be read or written."""

import dataclasses
import errno
import os
import shutil
import sqlite3
from pathlib import Path

import pytest
from sqlalchemy import text

from robolib.course import release
from robolib.course.directory import Course
from robolib.errors import RobolibError
from tests.course.grading import drill
from tests.course.grading.drill import NAME
from tests.course.marks import desk


def refusal(course, capsys, command):
    assert desk.run(course, command) == 2
    (line,) = capsys.readouterr().err.splitlines()
    return line


@pytest.mark.parametrize("name", ["Robots? v2", "100%41 #1 é"])
def test_the_gradebook_is_inside_the_course(tmp_path, name):
    course = drill.make_course(tmp_path / name)
    assert os.listdir(tmp_path) == [name]
    with sqlite3.connect(course.root / "gradebook.db") as database:
        assert database.execute("select name from assignment").fetchall() == [(NAME,)]


@pytest.mark.slow
def test_stock_nbgrader_finds_it_there(course, tmp_path):
    course = Course.open(shutil.move(course.root, tmp_path / "Robots? v2"))
    assert "s2" in drill.nbgrader(course, "db", "student", "list")
    assert os.listdir(tmp_path) == ["Robots? v2"]


@pytest.mark.parametrize("size", [0, 8192, 50_000])
def test_a_gradebook_cut_short(course, capsys, size):
    path = course.root / "gradebook.db"
    os.truncate(path, size)
    assert f"{path} is damaged or cut short" in refusal(course, capsys, "export")
    assert path.stat().st_size == size


@pytest.mark.slow
def test_a_locked_gradebook(course, capsys):
    other = sqlite3.connect(course.root / "gradebook.db", isolation_level=None)
    other.execute("begin immediate")
    try:
        assert "gradebook.db is locked" in refusal(desk.configure(course, "points = 5"), capsys, "release")
    finally:
        other.close()


def test_a_gradebook_that_cannot_grow(course):
    with course.gradebook() as gradebook, pytest.raises(RobolibError, match=r"gradebook\.db: .* is full"):
        gradebook.db.execute(text("pragma max_page_count = 1"))
        gradebook.add_student("s3", first_name="x" * 100_000)


def full_disk(*_, **__):
    raise OSError(errno.ENOSPC, "No space left on device")


def test_a_full_disk_names_the_file_and_keeps_the_old_one(course, capsys, monkeypatch):
    desk.sheet(course)
    path = course.root / "reports" / f"{NAME}-grades.csv"
    before = path.read_bytes()
    monkeypatch.setattr(Path, "write_bytes", full_disk)
    assert refusal(course, capsys, "export") == f"robolib: {path}: No space left on device"
    assert path.read_bytes() == before


def test_a_full_disk_under_nbgrader(course, capsys, monkeypatch):
    monkeypatch.setattr("nbconvert.writers.FilesWriter.write", full_disk)
    line = refusal(course, capsys, "release")
    assert drill.FILE in line and "No space left" in line


def test_an_exercises_files_are_released_beside_the_notebook(course):
    master = course.master(NAME)
    add = master.graded[0]
    code = dataclasses.replace(add.code, files={"lab.urdf": b"<robot/>"}, renamed={"lab.urdf": "lab2.urdf"})
    items = tuple(dataclasses.replace(add, code=code) if item is add else item for item in master.items)
    release.release(course, dataclasses.replace(master, items=items))
    for step in ("source", "release"):
        assert course.notebook(step, NAME).with_name("lab2.urdf").read_bytes() == b"<robot/>"
