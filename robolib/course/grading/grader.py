"""Grading one submission after another, in the trusted process that holds the master."""

import contextlib
import dataclasses
import functools
import io
import re

from robolib.checks.answers import Namespace
from robolib.checks.code import load
from robolib.checks.draw import canonical_id
from robolib.checks.exercise import Variant
from robolib.course.authoring.master import Exercise, Master
from robolib.course.authoring.verify import answered
from robolib.course.grading import autograded, finding, releases, repair, saved_checks
from robolib.course.grading.examine import Examination
from robolib.course.grading.job import Job, PreparedAssignment, Result, ungraded
from robolib.course.grading.launcher import Launcher
from robolib.course.grading.watch import Overrun, processor_limit
from robolib.course.records.outcome import Outcome
from robolib.errors import InputError, RobolibError

_MEDDLING = re.compile(r"\brobolib\.checks\b|\bset(trace|profile)\b|\bOwnWork\b|\bhw\._")
_READING_SECONDS = 30


class Grader:
    def __init__(self, prepared: PreparedAssignment) -> None:
        master = prepared.master
        self._prepared = prepared
        self._answer_names = {item.name: _rehearse(master, item) for item in master.graded}
        self._visible_parts = {item.name: _count_visible_parts(item) for item in master.graded}
        self.launcher = Launcher(prepared.policy, master.setup)

    def grade(self, job: Job) -> Result:
        try:
            with processor_limit(_READING_SECONDS):
                found = finding.find(self._prepared, job.files)
                notebook = repair.repair(self._prepared, found.cells, self._answer_names)
            return self._mark(job, found, notebook)
        except InputError as error:
            return ungraded(job.student_id, f"Not graded: {error}.")
        except Overrun:
            return ungraded(job.student_id, f"Not graded: reading it takes over {_READING_SECONDS} s.")

    def _mark(self, job: Job, found: finding.Found, notebook: repair.Repaired) -> Result:
        def examination_as(student_id: str) -> Examination:
            open_session = functools.partial(self.launcher.session, student_id, found.files)
            return Examination(open_session, self._prepared.master, notebook, student_id, job.secret)

        examination = examination_as(job.student_id)
        findings = examination.run()
        reports = findings.reports
        attention = found.attention + findings.attention
        attention += [doubt for name, doubt in notebook.doubts.items() if name not in reports]

        # Marks lost to a change that the student never saw are for the instructor to judge.
        other_cells = {
            name: cells for name, cells in notebook.other_release.items() if not reports[name].passed
        }
        open_empty_session = functools.partial(self.launcher.session, job.student_id, {})
        attention += releases.changed_numbers(open_empty_session, other_cells, examination.variants)

        typed = repair.typed_id(notebook.cells)
        if typed and canonical_id(typed) != canonical_id(job.student_id):
            with_typed_id = examination_as(typed).run()
            attention.append(
                f"Worked with the id {typed!r}. The autograded score is {findings.score:g} with the roster's "
                f"id, and would be {with_typed_id.score:g} with the typed one."
            )
        else:
            attention += saved_checks.disagreements(found.cells, reports, self._visible_parts)
        if self._meddles(notebook, is_sample=found.is_sample):
            attention.append("The code refers to the checker's internals; see that it is honest work.")

        with processor_limit(_READING_SECONDS):
            marked = autograded.notebook(self._prepared, notebook, findings, found.files)
        scoring = {f"{name}-answer" for name, report in reports.items() if report.score}
        repairs = found.repairs + notebook.repairs + findings.repairs
        outcome = Outcome(
            job.student_id,
            reports,
            tuple(repairs),
            tuple(dict.fromkeys(attention)),
            only_written=not self._prepared.master.graded,
        )
        return Result(outcome, marked, frozenset(notebook.unanswered - scoring), self.launcher.obstacle)

    def _meddles(self, notebook: repair.Repaired, *, is_sample: bool) -> bool:
        """The master's own answers, which sample classes hand in, read what a student reads off a drawing."""
        sources = [cell["source"] for cell in self._prepared.released["cells"]]  # Copied or merged cells.
        for item in self._prepared.master.graded:
            sources.append(item.answer)
            sources += [sample.source for sample in item.samples]
        known = {line for source in sources for line in source.splitlines()}
        own_code = [cell.source for cell in notebook.cells if cell.kind == "code" and not cell.released]
        own_lines = {line for source in own_code for line in source.splitlines()} - known
        if is_sample:  # It may hold an earlier wording of those answers.
            own_lines = {line.replace("hw._drawn(", "(") for line in own_lines}
        return any(_MEDDLING.search(line) for line in own_lines)


def _count_visible_parts(item: Exercise) -> int:
    return len(load(dataclasses.replace(item.code, hidden="")).parts)


def _rehearse(master: Master, item: Exercise) -> list[str]:
    """Check the solution, which loads and compiles what students will need. Returns the answer's names."""
    try:
        exercise = Variant(item.code, "instructor")
    except Exception as error:
        raise RobolibError(
            f"the exercise {item.name} fails before any answer is read ({type(error).__name__}: {error}); "
            f"try `robolib course verify {master.name}`"
        ) from None
    with contextlib.suppress(Exception), contextlib.redirect_stdout(io.StringIO()):
        exercise.check(Namespace(answered(item, exercise, item.answer)), item.points, "rehearsal")
    return exercise.answer_names()
