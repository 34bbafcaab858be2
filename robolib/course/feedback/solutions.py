"""Each student's worked solutions: the statements, their own numbers and drawings, and the working."""

from dataclasses import dataclass
from pathlib import Path

import robolib
from robolib.course import givens
from robolib.course.authoring import worked
from robolib.course.authoring.master import Exercise, Master, Written
from robolib.course.directory import Course, student_key
from robolib.course.feedback import batch, embargo, markup, pages
from robolib.course.platforms import replies
from robolib.course.records import marks, roster
from robolib.errors import InputError

FORMAT = 1
_EXERCISES_PER_PROCESS = 10


@dataclass(frozen=True)
class Done:
    """``written`` of the ``pages`` were new or changed. ``bundle`` holds them for a platform."""

    pages: int
    written: int
    bundle: Path | None
    remarks: list[str]
    faults: list[str]


@dataclass(frozen=True)
class _Job:
    root: Path
    master: Master
    student_id: str


@dataclass(frozen=True)
class _Solved:
    """One exercise for one student, as HTML. ``working`` is empty if there is none, or after a ``fault``."""

    item: Exercise | Written
    statement: str
    numbers: str = ""
    working: str = ""
    fault: str = ""


def write(course: Course, assignment: str, *, force: bool = False) -> Done:
    """Bring every enrolled student's page up to date. Unless forced, refuse while any deadline is open."""
    master = course.master(assignment)
    people = roster.load(course).people
    if not people:
        raise InputError("nobody is enrolled; give a class list to `robolib course init --roster`")
    if not force:
        embargo.refuse_while_open(course, assignment, people)

    # Find the pages that are out of date.
    paths = {who: course.root / "solutions" / student_key(who) / f"{assignment}.html" for who in people}
    sources = repr([robolib.__version__, master.digest, *(item.worked for item in master.graded)])
    stamps = {}
    for who, person in people.items():
        frame = pages.render("solutions.html", course, master, person=person, exercises=[])
        stamps[who] = batch.stamp("solutions", FORMAT, sources + frame)
    stale = [who for who in sorted(people) if batch.stamp_of(paths[who]) != stamps[who]]

    # Work them out, saving each as it comes so that an interrupted run loses nothing.
    jobs = [_Job(course.root, master, who) for who in stale]
    processes = len(jobs) * len(master.exercises) // _EXERCISES_PER_PROCESS
    faults: dict[str, str] = {}
    unworked: dict[str, str] = {}
    for who, solved in zip(stale, batch.in_parallel(_solve, jobs, "Solutions", processes), strict=True):
        page = pages.render("solutions.html", course, master, person=people[who], exercises=solved)
        failed = {one.item.name: one.fault for one in solved if one.fault}
        batch.save(paths[who], page if failed else f"{stamps[who]}\n{page}")  # With no stamp it is redone.
        faults |= failed
        unworked |= {one.item.name: one.item.title for one in solved if not (one.working or one.fault)}

    remarks = _late_work_remarks(course, assignment, sorted(people))
    if unworked:
        remarks.append(f"These have no worked solution, and the pages say so: {'; '.join(unworked.values())}")
    bundle = replies.bundle(course, assignment, paths, "solutions")
    if bundle.left_out:
        left_out = embargo.listed(bundle.left_out)
        remarks.append(f"The platform cannot hand these pages back, so send them yourself: {left_out}")
    return Done(len(paths), len(stale), bundle.path, remarks, list(faults.values()))


def _solve(job: _Job) -> list[_Solved]:
    solved = []
    for item in job.master.exercises:
        statement = markup.to_html(job.master.statement(item))
        try:
            numbers = (
                givens.to_html(job.root, item.code, job.student_id) if isinstance(item, Exercise) else ""
            )
            solved.append(_Solved(item, statement, numbers, _working(item, job.student_id)))
        except Exception as error:  # The exercise's own code: its fault must not cost the class the others.
            fault = f"The solution of {item.name} could not be worked out for {job.student_id}: {error!r}"
            solved.append(_Solved(item, statement, fault=fault))
    return solved


def _working(item: Exercise | Written, student_id: str) -> str:
    solution = worked.solve(item, student_id)
    if solution is None:
        return ""
    pictures = {f"picture:{index}": png for index, png in enumerate(solution.pictures)}
    return markup.to_html(solution.markdown, pictures)


def _late_work_remarks(course: Course, assignment: str, enrolled: list[str]) -> list[str]:
    present = set(marks.handed_in(course, assignment))
    absent = [who for who in enrolled if who not in present]
    if not absent:
        return []
    return [
        f"Nothing collected yet, so hold these pages back if you take late work: {embargo.listed(absent)}"
    ]
