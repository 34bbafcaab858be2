"""Grading one submission after another, in the trusted process that holds the master."""

import contextlib
import io
import re

from robolib.checks.answers import Namespace
from robolib.checks.draw import canonical_id
from robolib.checks.exercise import Variant
from robolib.course.authoring.master import Exercise, Master
from robolib.course.authoring.verify import answered
from robolib.course.grading import autograded, finding, repair
from robolib.course.grading.examine import Examination, Findings
from robolib.course.grading.job import Job, Paper, Result, ungraded
from robolib.course.grading.launcher import Launcher
from robolib.course.grading.watch import Overrun, processor_limit
from robolib.course.records.outcome import Outcome
from robolib.errors import InputError, RobolibError

_MEDDLING = re.compile(r"\brobolib\.checks\b|\bsettrace\b|\bOwnWork\b|\bhw\._")
_READING_SECONDS = 30


class Grader:
    def __init__(self, paper: Paper) -> None:
        self._paper = paper
        self._answer_names = {item.name: _rehearse(paper.master, item) for item in paper.master.graded}
        self.launcher = Launcher(paper.policy, paper.master.setup)

    def grade(self, job: Job) -> Result:
        try:
            with processor_limit(_READING_SECONDS):
                found = finding.find(self._paper, job.files)
                notebook = repair.repair(self._paper, found.cells, self._answer_names)
            return self._mark(job, found, notebook)
        except InputError as error:
            return ungraded(job.student_id, f"Not graded: {error}.")
        except Overrun:
            return ungraded(job.student_id, f"Not graded: reading it takes over {_READING_SECONDS} s.")

    def _mark(self, job: Job, found: finding.Found, notebook: repair.Repaired) -> Result:
        def examine(student_id: str) -> Findings:
            master = self._paper.master
            return Examination(self.launcher, master, notebook, found.files, student_id, job.secret).run()

        findings = examine(job.student_id)
        attention = found.attention + findings.attention
        attention += [doubt for name, doubt in notebook.doubts.items() if name not in findings.reports]
        typed = repair.typed_id(notebook.cells)
        if typed and canonical_id(typed) != canonical_id(job.student_id):
            attention.append(
                f"Worked with the id {typed!r}. The autograded score is {findings.score:g} with the roster's "
                f"id, and would be {examine(typed).score:g} with the typed one."
            )
        if self._meddles(notebook):
            attention.append("The code refers to the checker's internals; see that it is honest work.")
        with processor_limit(_READING_SECONDS):
            marked = autograded.notebook(self._paper, notebook, findings, found.files)
        scoring = {f"{name}-answer" for name, r in findings.reports.items() if r.score}
        repairs = found.repairs + notebook.repairs + findings.repairs
        return Result(
            Outcome(job.student_id, findings.reports, tuple(repairs), tuple(dict.fromkeys(attention))),
            marked,
            frozenset(notebook.unanswered - scoring),
            self.launcher.obstacle,
        )

    def _meddles(self, notebook: repair.Repaired) -> bool:
        """The master's own answers, which sample classes hand in, read what a student reads off a drawing."""
        graded = self._paper.master.graded
        sources = [item.answer for item in graded] + [s.source for item in graded for s in item.samples]
        sources += [cell["source"] for cell in self._paper.released["cells"]]  # Copied or merged cells.
        known = {line for source in sources for line in source.splitlines()}
        code = [cell.source for cell in notebook.cells if cell.kind == "code" and not cell.released]
        return any(_MEDDLING.search(line) for text in code for line in set(text.splitlines()) - known)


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
