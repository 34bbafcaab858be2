"""Writing the pages. Pictures are slow, so they are drawn on every core and only for pages that changed."""

import hashlib
import multiprocessing
import os
import zipfile
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from tqdm import tqdm

from robolib.checks.exercise import ExerciseCode, Variant
from robolib.checks.report import Report
from robolib.course import files
from robolib.course.directory import Course
from robolib.course.feedback import pages
from robolib.course.platforms import export
from robolib.course.records import ledger
from robolib.course.records.marks import Results, Standing

FORMAT = 1
_PICTURES_PER_PROCESS = 20

_Job = tuple[str, list[tuple[ExerciseCode, Report]]]


@dataclass(frozen=True)
class Done:
    """``written`` of the ``pages`` were new or changed. ``bundle`` holds them all for a platform."""

    pages: int
    written: int
    class_page: Path
    bundle: Path | None
    faults: list[str]


def write(course: Course, results: Results, *, pictures: bool = True) -> Done:
    """Bring every student's page and the class page up to date."""
    name, stale, paths = results.master.name, [], {}
    for standing in results.standings:
        path = course.folder("feedback", standing.person.id, name) / f"{name}.html"
        if not pages.has_page(standing):
            if _stamp_of(path):  # Ours, and of work that is no longer theirs.
                path.unlink()
            continue
        paths[standing.person.id] = path
        job = _job(results, standing) if pictures else (standing.person.id, [])
        inputs = pages.student_page(course, results, standing, {}) + repr(job)
        digest = hashlib.sha256(inputs.encode(errors="replace")).hexdigest()
        stamp = f"<!-- robolib feedback {FORMAT} {digest} -->"
        if _stamp_of(path) != stamp:
            stale.append((standing, stamp, job))

    faults: dict[str, str] = {}
    drawings = tqdm(_drawn([job for *_, job in stale]), "Feedback", len(stale), leave=False, disable=None)
    for (standing, stamp, _), (images, failed) in zip(stale, drawings, strict=True):
        _save(paths[standing.person.id], f"{stamp}\n{pages.student_page(course, results, standing, images)}")
        faults |= failed
    class_page = export.report(course, name, "class.html")
    _save(class_page, pages.class_page(course, results))
    return Done(len(paths), len(stale), class_page, _bundle(course, name, paths), list(faults.values()))


def _save(path: Path, page: str) -> None:
    files.write(path, page.encode(errors="replace"))  # A hint can quote any text that an answer made.


def _stamp_of(path: Path) -> str:
    if not path.exists():
        return ""
    with path.open(encoding="utf-8", errors="replace") as file:
        line = file.readline(200).strip()
    return line if line.startswith("<!-- robolib feedback") else ""


def _job(results: Results, standing: Standing) -> _Job:
    reports = standing.found.reports if standing.found else {}
    graded = [(item.code, reports[item.name]) for item in results.master.graded if item.name in reports]
    return standing.person.id, [pair for pair in graded if pair[1].seen is not None]


def _drawn(jobs: list[_Job]) -> Iterator[tuple[dict[str, bytes], dict[str, str]]]:
    workers = min(os.cpu_count() or 1, 8, sum(len(wanted) for _, wanted in jobs) // _PICTURES_PER_PROCESS)
    if workers < 2:
        yield from map(_draw, jobs)
        return
    with ProcessPoolExecutor(workers, multiprocessing.get_context("spawn")) as pool:
        yield from pool.map(_draw, jobs)


def _draw(job: _Job) -> tuple[dict[str, bytes], dict[str, str]]:
    """One student's pictures, and what went wrong, both by exercise."""
    who, wanted = job
    images, faults = {}, {}
    for definition, report in wanted:
        try:
            if image := Variant(definition, who).picture(report):
                images[definition.name] = image
        except Exception as error:  # The master's own code: its fault must not cost the class its feedback.
            faults[definition.name] = (
                f"The picture of {definition.name} could not be drawn for {who}: {error!r}"
            )
    return images, faults


def _bundle(course: Course, assignment: str, paths: dict[str, Path]) -> Path | None:
    """The pages under the names by which Canvas or Moodle returns each to its student."""
    book = ledger.load(course, assignment)
    replies = {
        r.reply: paths[who] for who, r in book.latest(book.platform).items() if r.reply and who in paths
    }
    if not replies:
        return None
    target = export.report(course, assignment, "feedback.zip")
    draft = target.with_suffix(".tmp")
    with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as bundle:
        for reply, path in replies.items():
            bundle.write(path, reply)
    return draft.replace(target)
