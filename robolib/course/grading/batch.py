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
from robolib.course.directory import Course, student_id, student_key
from robolib.course.grading import finding, sandbox
from robolib.course.grading.job import Job, Paper, Policy, Result, make_paper, ungraded
from robolib.course.grading.record import Recorder
from robolib.course.records import late, roster
from robolib.course.records.outcome import Outcome
from robolib.course.records.people import Person
from robolib.errors import InputError

Pool = Callable[[Paper, Iterator[Job]], Generator[Result, None, None]]


@dataclass
class Summary:
    """All by student id. ``scores`` are the autograded ones, before manual marks and penalties."""

    out_of: float
    scores: dict[str, float] = field(default_factory=dict)
    repairs: dict[str, tuple[str, ...]] = field(default_factory=dict)
    attention: dict[str, list[str]] = field(default_factory=dict)
    ungraded: list[str] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    unchanged: int = 0
    to_mark: int = 0
    obstacles: set[str] = field(default_factory=set)

    def text(self, *, scores: bool) -> str:
        kept = f" ({self.unchanged} unchanged since the last run)" * (self.unchanged > 0)
        mean = sum(self.scores.values()) / max(1, len(self.scores))
        lines = [f"Graded: {len(self.scores)}{kept}"]
        lines[0] += f", with a mean autograded score of {mean:.1f} of {self.out_of:g}" * bool(self.scores)
        lines += [f"  {who}: {score:g}" for who, score in sorted(self.scores.items()) if scores]
        for title, notes in (("Repaired", self.repairs), ("Needs a look", self.attention)):
            lines.append(f"{title}: {len(notes)}")
            lines += [f"  {who}: {note}" for who in sorted(notes) for note in notes[who]]
        for title, ids in (("Not graded, so without a mark", self.ungraded), ("Missing", self.missing)):
            lines += [f"{title}: {len(ids)}", *(f"  {who}" for who in sorted(ids))]
        lines += [f"Answers to mark in the formgrader: {self.to_mark}"] * (self.to_mark > 0)
        lines += [sandbox.UNPROTECTED.format(reason=reason) for reason in sorted(self.obstacles)]
        # Ids and file names come from students, and must not steer the terminal.
        return "\n".join("".join(c if c.isprintable() else "?" for c in line) for line in lines)


def grade(course: Course, assignment: str, policy: Policy, pool: Pool, *, force: bool = False) -> Summary:
    """Grade what is new or changed. The caller holds the course's lock."""
    master = release.current(course, assignment)
    paper, digest = make_paper(master, policy), master.digest
    summary = Summary(round(sum(item.points for item in master.graded), 2))
    students = _submitted(course, assignment, summary)
    enrolled = set(roster.enrolled(course))
    summary.missing = sorted(enrolled - set(students))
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
                    finish(recorder.write(ungraded(who, f"Not graded: {error}."), ""))
                    continue
                fingerprints[who] = _fingerprint(f"{digest} {secret} {policy.memory}", files)
                if not force and (earlier := recorder.stored(who, fingerprints[who])):
                    summary.unchanged += bool(earlier.reports)
                    finish(earlier)
                else:
                    yield Job(who, secret, files)

        def finish(outcome: Outcome) -> None:
            _tally(summary, recorder, outcome)
            progress.update()

        pending = jobs()
        if first := next(pending, None):
            with contextlib.closing(pool(paper, itertools.chain([first], pending))) as results:
                for result in results:
                    summary.obstacles |= {result.obstacle} - {""}
                    finish(recorder.write(result, fingerprints[result.outcome.student_id]))
        for who, doubt in late.apply(course, gradebook, assignment).items():
            summary.attention.setdefault(who, []).append(doubt)
    for who in strangers:
        summary.attention.setdefault(who, []).append(roster.STRANGER)
    return summary


def _submitted(course: Course, assignment: str, summary: Summary) -> list[str]:
    students = []
    for folder in sorted((course.root / "submitted").glob("*")):
        if (folder / assignment).is_dir():
            who = student_id(folder.name)
            if student_key(who) == folder.name:
                students.append(who)
            else:
                summary.ungraded.append(who)
                summary.attention[who] = [f"Not graded: rename its folder to submitted/{student_key(who)}."]
    if not students and not summary.ungraded:
        raise InputError(f"nothing is handed in for {assignment}; run `robolib course collect` first")
    return students


def _fingerprint(settings: str, files: Mapping[str, bytes]) -> str:
    contents = [(name, hashlib.sha256(content).hexdigest()) for name, content in files.items()]
    return hashlib.sha256(ascii((robolib.__version__, settings, contents)).encode()).hexdigest()


def _tally(summary: Summary, recorder: Recorder, outcome: Outcome) -> None:
    who, notes = outcome.student_id, list(outcome.attention)
    if outcome.reports:
        summary.scores[who] = round(sum(report.score for report in outcome.reports.values()), 2)
        recorder.stamp(who)
        waiting, stale = recorder.to_mark(who)
        summary.to_mark += waiting
        notes += [
            f"The manual mark for {name} stands, but its answer or check has changed." for name in stale
        ]
    else:
        summary.ungraded.append(who)
    if outcome.repairs:
        summary.repairs[who] = outcome.repairs
    if notes:
        summary.attention[who] = notes
