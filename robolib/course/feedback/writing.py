"""Writing the feedback. Pictures are slow, so they are drawn on every core, for pages that changed."""

from dataclasses import dataclass
from pathlib import Path

from robolib.checks.code import ExerciseCode
from robolib.checks.exercise import Variant
from robolib.checks.report import Report
from robolib.course import givens
from robolib.course.directory import Course
from robolib.course.feedback import batch, pages
from robolib.course.feedback.pages import Drawn
from robolib.course.platforms import export
from robolib.course.records.marks import Results, Standing

FORMAT = 2
_PICTURES_PER_PROCESS = 20


@dataclass(frozen=True)
class Done:
    """``written`` of the ``pages`` were new or changed."""

    pages: int
    written: int
    class_page: Path
    faults: list[str]


@dataclass(frozen=True)
class _Job:
    """What one student's numbers and pictures are made from. An exercise not checked has no report."""

    student_id: str
    exercises: list[tuple[ExerciseCode, Report | None]]
    pictures: bool
    root: Path


def write(course: Course, results: Results, *, pictures: bool = True) -> Done:
    """Bring every student's page and the class page up to date."""
    name = results.master.name

    # Find the pages that are out of date.
    paths: dict[str, Path] = {}
    stale: list[tuple[Standing, str]] = []
    jobs: list[_Job] = []
    for standing in results.standings:
        path = course.folder("feedback", standing.person.id, name) / f"{name}.html"
        if not pages.has_page(standing):
            if batch.stamp_of(path):  # Ours, and of work that is no longer theirs.
                path.unlink()
            continue
        paths[standing.person.id] = path
        job = _job(course, results, standing, pictures)
        text = pages.student_page(course, results, standing, Drawn())
        stamp = batch.stamp("feedback", FORMAT, text + repr((job.exercises, job.pictures)))
        if batch.stamp_of(path) != stamp:
            stale.append((standing, stamp))
            jobs.append(job)

    # Draw and save them.
    faults: dict[str, str] = {}
    processes = sum(len(job.exercises) for job in jobs) // _PICTURES_PER_PROCESS if pictures else 1
    drawings = batch.in_parallel(_draw, jobs, "Feedback", processes)
    for (standing, stamp), drawn in zip(stale, drawings, strict=True):
        page = pages.student_page(course, results, standing, drawn)
        batch.save(paths[standing.person.id], f"{stamp}\n{page}")
        faults |= drawn.faults

    class_page = export.report(course, name, "class.html")
    batch.save(class_page, pages.class_page(course, results))
    return Done(len(paths), len(stale), class_page, list(faults.values()))


def _job(course: Course, results: Results, standing: Standing, pictures: bool) -> _Job:
    reports = standing.found.reports if standing.found else {}
    shown = results.master.graded if standing.marks else []
    exercises = [(item.code, reports.get(item.name)) for item in shown]
    return _Job(standing.person.id, exercises, pictures and bool(exercises), course.root)


def _draw(job: _Job) -> Drawn:
    drawn, who = Drawn(), job.student_id
    for code, report in job.exercises:
        try:
            drawn.numbers[code.name] = givens.to_html(job.root, code, who, drawing=job.pictures)
            if job.pictures and report and (picture := Variant(code, who).picture(report)):
                drawn.pictures[code.name] = picture
        except Exception as error:  # The master's own code: its fault must not cost the class its feedback.
            drawn.faults[code.name] = f"The picture of {code.name} could not be drawn for {who}: {error!r}"
    return drawn
