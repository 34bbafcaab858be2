"""A made-up class, with answers taken from the master, for trying a course out."""

import random
from collections.abc import Mapping

import nbformat

from robolib.course import files
from robolib.course.authoring import notebooks
from robolib.course.authoring.markers import SOLUTION
from robolib.course.authoring.master import Master
from robolib.course.directory import Course, student_key
from robolib.errors import InputError

MAX_STUDENTS = 5000


def filled(
    master: Master, student_id: str, answers: Mapping[str, str] | None = None
) -> nbformat.NotebookNode:
    """The student notebook with right answers, except where ``answers`` gives an exercise's cell."""
    return _fill(notebooks.student(master), master, student_id, answers or {})


def populate(course: Course, master: Master, count: int, *, mistakes: bool = False) -> list[str]:
    """Enrol s001, s002, … and hand in a notebook for each. With ``mistakes``, only the first is perfect."""
    if not 1 <= count <= MAX_STUDENTS:
        raise InputError(f"the number of students must be from 1 to {MAX_STUDENTS}; got {count}")
    ids = [f"s{number:03}" for number in range(1, count + 1)]
    paths = [course.folder("submitted", who, master.name) / f"{master.name}.ipynb" for who in ids]
    for path in paths:
        if any(not _is_sample(other.read_bytes()) for other in path.parent.glob("*") if other.is_file()):
            raise InputError(f"{path.parent} holds a real submission; make samples in a course of their own")
    notebook = notebooks.student(master)
    notebook.metadata.robolib["sample"] = _MARK
    for who, path in zip(ids, paths, strict=True):
        answers = _slips(master, who) if mistakes and who != ids[0] else {}
        files.write(path, nbformat.v4.writes(_fill(notebook, master, who, answers)))
    with course.gradebook() as gradebook:
        enrolled = {student.id for student in gradebook.students}
        for who in ids:
            if student_key(who) not in enrolled:
                gradebook.add_student(student_key(who), first_name="Sample", last_name=who)
    return ids


_MARK = "model-written sample submission"


def _is_sample(content: bytes) -> bool:
    return _MARK.encode() in content


def _slips(master: Master, student_id: str) -> dict[str, str]:
    chance = random.Random(student_id)
    slips = {}
    for item in master.graded:
        wrong = [sample.source for sample in item.samples if sample.hint]
        if wrong and chance.random() < 0.3:
            slips[item.name] = chance.choice(wrong[:1] + wrong)
    return slips


def _fill(
    notebook: nbformat.NotebookNode, master: Master, student_id: str, answers: Mapping[str, str]
) -> nbformat.NotebookNode:
    sources = {notebooks.ID_CELL: f"STUDENT_ID = {student_id!r}"}
    for item in master.graded:
        right = "\n".join(line for line in item.answer.splitlines() if line.strip() not in SOLUTION)
        sources[f"{item.name}-answer"] = answers.get(item.name, right)
    for written in master.written:
        sources[written.name] = answers.get(written.name, written.model.partition("**Rubric")[0].strip())
    for cell in notebook.cells:
        cell.source = sources.get(cell.id, cell.source)
    return notebook
