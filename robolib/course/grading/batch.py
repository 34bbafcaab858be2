"""Grading a whole class: which submissions need it, running them, and the closing report."""

import contextlib
import hashlib
import itertools
import sys
from collections.abc import Callable, Generator, Iterator, Mapping
from dataclasses import dataclass, field

from tqdm import tqdm

import robolib
from robolib.course import release
from robolib.course.authoring.master import Exercise
from robolib.course.directory import Course
from robolib.course.grading import finding, sandbox
from robolib.course.grading.job import Job, Policy, PreparedAssignment, Result, prepare_assignment, ungraded
from robolib.course.grading.record import Recorder
from robolib.course.records import marks, roster
from robolib.course.records.marks import Results
from robolib.course.records.people import Person
from robolib.errors import InputError

Pool = Callable[[PreparedAssignment, Iterator[Job]], Generator[Result, None, None]]


@dataclass
class Summary:
    """All by student id. ``scores`` are the autograded ones, before manual marks and penalties.

    The latest attempt could not be graded for those in ``ungraded``, who have no mark, and for those in
    ``unread``, whose earlier marks stand. ``notes`` concern the whole class.
    """

    out_of: float = 0
    scores: dict[str, float] = field(default_factory=dict)
    repairs: dict[str, tuple[str, ...]] = field(default_factory=dict)
    attention: dict[str, list[str]] = field(default_factory=dict)
    ungraded: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    unchanged: int = 0
    to_mark: int = 0
    obstacles: set[str] = field(default_factory=set)
    notes: tuple[str, ...] = ()

    def text(self, *, scores: bool) -> str:
        opening = f"Graded: {len(self.scores)}"
        if self.unchanged:
            opening += f" ({self.unchanged} unchanged since the last run)"
        if self.scores:
            mean = sum(self.scores.values()) / len(self.scores)
            opening += f", with a mean autograded score of {mean:.1f} of {self.out_of:g}"
        lines = [opening]
        if scores:
            lines += [f"  {who}: {score:g}" for who, score in sorted(self.scores.items())]
        for title, notes in (("Repaired", self.repairs), ("Needs a look", self.attention)):
            lines.append(f"{title}: {len(notes)}")
            lines += [f"  {who}: {note}" for who in sorted(notes) for note in notes[who]]
        groups = [("Not graded, so without a mark", self.ungraded), ("Missing", self.missing)]
        if self.unread:
            groups.insert(0, ("Not graded, so the marks of an earlier attempt stand", self.unread))
        for title, ids in groups:
            lines += [f"{title}: {len(ids)}", *(f"  {who}" for who in sorted(ids))]
        if self.to_mark:
            lines.append(f"Answers to mark in the formgrader: {self.to_mark}")
        lines += self.notes
        lines += [sandbox.UNPROTECTED.format(reason=reason) for reason in sorted(self.obstacles)]
        # Ids and file names come from students, and must not steer the terminal.
        return "\n".join("".join(c if c.isprintable() else "?" for c in line) for line in lines)


def grade(course: Course, assignment: str, policy: Policy, pool: Pool, *, force: bool = False) -> Summary:
    """Grade what is new or changed. The caller holds the course's lock."""
    master = release.current(course, assignment)
    prepared, digest = prepare_assignment(master, policy), master.digest
    summary = Summary()
    students = _submitted(course, assignment)
    enrolled = set(roster.enrolled(course))
    strangers = set(students) - enrolled
    if strangers and roster.is_open(course):
        roster.save(course, map(Person, sorted(strangers)))
        strangers = set()
    roster.add_strangers(course, strangers)
    pace = 0.2 if sys.stderr.isatty() else 10
    fingerprints: dict[str, str] = {}
    with (
        course.gradebook() as gradebook,
        tqdm(desc="Grading", total=len(students), mininterval=pace, miniters=1, leave=False) as progress,
    ):
        recorder = Recorder(course, gradebook, master)

        def jobs() -> Iterator[Job]:
            for who in students:
                secret = course.secret(assignment, who)
                try:
                    files = finding.read_folder(course.folder("submitted", who, assignment))
                except (InputError, OSError) as error:
                    recorder.write(ungraded(who, f"Not graded: {error}."), "")
                    progress.update()
                    continue
                fingerprints[who] = _fingerprint(f"{digest} {secret} {policy.memory}", files)
                if not force and (earlier := recorder.stored(who, fingerprints[who])):
                    if earlier.is_of_latest_attempt:
                        summary.unchanged += 1
                    progress.update()
                else:
                    yield Job(who, secret, files)

        pending = jobs()
        if first := next(pending, None):
            with contextlib.closing(pool(prepared, itertools.chain([first], pending))) as results:
                for result in results:
                    summary.obstacles |= {result.obstacle} - {""}
                    recorder.write(result, fingerprints[result.outcome.student_id])
                    progress.update()
    _tally(summary, marks.results(course, assignment, master))
    return summary


def _submitted(course: Course, assignment: str) -> list[str]:
    present = marks.handed_in(course, assignment)
    if not present:
        raise InputError(f"nothing is handed in for {assignment}; run `robolib course collect` first")
    return [who for who in dict.fromkeys(present) if course.folder("submitted", who, assignment).is_dir()]


def _fingerprint(settings: str, files: Mapping[str, bytes]) -> str:
    contents = [(name, hashlib.sha256(content).hexdigest()) for name, content in files.items()]
    return hashlib.sha256(ascii((robolib.__version__, settings, contents)).encode()).hexdigest()


def _tally(summary: Summary, results: Results) -> None:
    """The report says what the class page and the grade sheet do, since all are made from the results."""
    summary.out_of = round(sum(item.points for item in results.master.graded), 2)
    summary.attention, summary.notes = results.flags, results.notes
    for standing in results.standings:
        who, found = standing.person.id, standing.found
        if standing.status == "missing":
            summary.missing.append(who)
        elif standing.status != "graded":
            summary.ungraded.append(who)
        elif found and not found.is_of_latest_attempt:
            summary.unread.append(who)
        else:
            checked = [mark.automatic for mark in standing.marks if isinstance(mark.item, Exercise)]
            summary.scores[who] = round(sum(checked), 2)
        summary.to_mark += len(standing.unmarked)
        if found and found.repairs:
            summary.repairs[who] = found.repairs
