"""Checking each exercise of a repaired notebook, and giving those that lost marks their further chances."""

import collections
import contextlib
import dataclasses
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from robolib.checks.exercise import Variant
from robolib.checks.report import Report, Verdict
from robolib.course.authoring.master import Master
from robolib.course.grading import reading, running
from robolib.course.grading.repair import INSTALL_CELL, SUMMARY_CELL, Repaired
from robolib.course.grading.session import Ran
from robolib.course.grading.watch import Overrun, processor_limit

#: How often the cells are gone through again. A chain in exactly the wrong order needs one for each link.
MAX_ROUNDS = 30
#: How often a cell that works is run again. Two cells may each set what the other reads.
MAX_REPEATS = 3

_NOT_RUN = (INSTALL_CELL, SUMMARY_CELL)
_SYNTAX_ERRORS = ("SyntaxError", "IndentationError", "TabError")
_ERROR_OF_PLACE = re.compile(
    r"Your code raised (ModuleNotFound|Import|FileNotFound|Permission|OS|URL|EOF)Error"
)


@dataclass
class Findings:
    """``ran`` is by the cell's position in the repaired notebook."""

    reports: dict[str, Report] = field(default_factory=dict)
    ran: dict[int, Ran] = field(default_factory=dict)
    repairs: list[str] = field(default_factory=list)
    attention: list[str] = field(default_factory=list)

    @property
    def score(self) -> float:
        return round(sum(report.score for report in self.reports.values()), 2)


class Examination:
    """One run of a notebook, as the variant of ``student_id``."""

    def __init__(
        self,
        open_session: running.OpenSession,
        master: Master,
        notebook: Repaired,
        student_id: str,
        secret: str,
    ) -> None:
        self._notebook = notebook
        self._secret = secret
        self._setup = master.setup
        self._exercises = {item.name: item for item in master.graded}
        self.variants = {item.name: Variant(item.code, student_id) for item in master.graded}
        answer_names = {name: variant.answer_names() for name, variant in self.variants.items()}
        self._runner = running.Runner(open_session, master, notebook, answer_names)
        self._found = Findings(ran=self._runner.ran)
        #: Why an exercise's check lost the student's process.
        self._stopped: dict[str, str] = {}
        #: The student's own code, by position.
        self._own = {
            index: cell.source
            for index, cell in enumerate(notebook.cells)
            if cell.kind == "code" and not cell.released
        }

    def run(self) -> Findings:
        found = self._found
        with contextlib.closing(self._runner):
            self._run_in_order()
            if self._open_exercises():
                self._run_out_of_order()
                self._run_with_names_restored()
                self._try_past_errors()
        self._note_lines_passed_over()
        for name in self._exercises:
            if not found.reports[name].passed:
                self._flag(name)
                self._explain(name)
        found.reports = {name: found.reports[name] for name in self._exercises}
        if self._runner.skipped_cells:
            found.attention.append(
                "Added cells ran too long or failed too often, so later ones were skipped."
            )
        return found

    def _run_in_order(self) -> None:
        for index, cell in enumerate(self._notebook.cells):
            if cell.name in self._exercises:
                self._found.reports[cell.name] = self._check(cell.name)
            elif cell.kind == "code" and cell.name not in _NOT_RUN:
                self._runner.run(index)

    def _open_exercises(self) -> list[str]:
        """Those that lost marks, and can be checked again without losing the process."""
        reports = self._found.reports
        return [name for name in self._exercises if not reports[name].passed and name not in self._stopped]

    def _run_out_of_order(self) -> None:
        """Students run cells in any order, so an answer or what it needs may come after its test."""
        any_cell_mended = self._rerun_cells_that_ran_early()
        for name in self._open_exercises():
            worth_checking = any_cell_mended or self._may_be_completed_later(name)
            if worth_checking and self._recheck_and_keep_better(name):
                self._found.repairs.append(
                    f"Checked {name} at the end, as it is completed after its test cell."
                )

    def _rerun_cells_that_ran_early(self) -> bool:
        """Run again the cells that failed or read what a later one sets, until nothing changes."""
        ran = self._found.ran
        uses = {index: reading.name_use(source) for index, source in self._own.items() if index in ran}
        outdated = reading.cells_that_read_ahead(uses)
        repeats: collections.Counter[int] = collections.Counter()
        any_progress = False
        for _ in range(MAX_ROUNDS):
            progress = False
            for index, use in uses.items():
                before = ran[index]
                is_due = _failed(before) or (index in outdated and repeats[index] < MAX_REPEATS)
                if not is_due or before.fatal or self._runner.exhausted:
                    continue
                outdated.discard(index)
                self._runner.run(index)
                after = ran[index]
                if _failed(after) and _failure(after) == _failure(before):
                    continue
                progress = True
                repeats[index] += 1
                outdated |= {other for other in uses if use.sets & uses[other].reads}
            if not progress:
                break
            any_progress = True
        return any_progress

    def _may_be_completed_later(self, name: str) -> bool:
        cells = self._notebook.cells
        test = next(index for index, cell in enumerate(cells) if cell.name == name)
        later = [cells[index] for index in self._own if index > test]
        if not later:
            return False
        if any(part.hint.startswith("Your code raised") for part in self._found.reports[name].parts):
            return True
        answers = re.compile(rf"\b({'|'.join(self.variants[name].answer_names())})\b")
        return any(not cell.name or answers.search(cell.source) for cell in later)

    def _run_with_names_restored(self) -> None:
        """``np = 6`` or ``max = 2`` in one exercise must not cost the others, perhaps done on another day."""
        shadowed = reading.shadowed_names(self._setup, self._own.values())
        if not shadowed:
            return
        restore = reading.code_to_restore_builtins(shadowed) + self._setup
        mended = []
        for name in self._open_exercises():
            section = self._section(name)
            if self._fatal_fault(name) or self._own.keys().isdisjoint(section):
                continue
            self._runner.session().run(restore, running.COURSE_SECONDS)
            for index in section:
                self._runner.run(index)
            if self._recheck_and_keep_better(name):
                mended.append(name)
        if mended:
            words = ["the names that `import *` replaced" if name == "*" else name for name in shadowed]
            self._found.repairs.append(
                f"Ran again with the usual meaning of {', '.join(words)}: {', '.join(mended)}."
            )

    def _try_past_errors(self) -> None:
        """A line that fails here may have worked for the student. Whether it did is for a person to judge."""
        failed = {index: ran for index, ran in self._found.ran.items() if index in self._own and _ended(ran)}
        if not failed or not self._open_exercises():
            return
        for index in failed:
            self._runner.try_past_errors(index)
        for name in self._open_exercises():
            if self._runner.exhausted:
                return
            score = self._check(name).score
            self._stopped.pop(name, None)  # What happens in this trial is not the student's result.
            if score > self._found.reports[name].score:
                causes = [failed[index] for index in self._section(name) if index in failed]
                cause = (causes or list(failed.values()))[0]
                self._found.attention.append(
                    f"{name} would score {score:g} if its code went on past the {_error_in_words(cause)}."
                )

    def _section(self, name: str) -> list[int]:
        """The positions of an exercise's cells that were run."""
        return [index for index in sorted(self._found.ran) if self._notebook.sections[index] == name]

    def _runs(self, name: str) -> list[Ran]:
        return [self._found.ran[index] for index in self._section(name)]

    def _fatal_fault(self, name: str) -> str:
        faults = [self._stopped.get(name, ""), *(ran.fatal for ran in self._runs(name))]
        return next((fault for fault in faults if fault), "")

    def _recheck_and_keep_better(self, name: str) -> bool:
        first = self._found.reports[name]
        second = self._check(name)
        is_better = second.score > first.score or (first.blank and not second.blank)
        if is_better:
            self._found.reports[name] = second
        return is_better

    def _check(self, name: str) -> Report:
        exercise = self._exercises[name]
        session = self._runner.session()
        session.watch.allow(exercise.seconds)
        try:
            with processor_limit(running.COURSE_SECONDS + 10 * exercise.seconds):
                report = self.variants[name].check(session, exercise.points, self._secret)
        except Overrun:
            session.watch.end("gave an answer that took too long to check")
            verdict = Verdict(exercise.title, 1, "error", "This answer took too long to check.")
            report = Report(exercise.points, (verdict,))
        if session.watch.reason:
            self._stopped[name] = session.watch.reason
        return report

    def _note_lines_passed_over(self) -> None:
        reasons = list(dict.fromkeys(ran.passed_over for ran in self._found.ran.values() if ran.passed_over))
        if reasons:
            self._found.repairs.append(f"Passed over lines that cannot work here: {'; '.join(reasons[:3])}.")

    def _flag(self, name: str) -> None:
        """Note each reason why the marks that this exercise lost may not be the student's fault."""
        attention = self._found.attention
        if fault := self._fatal_fault(name):
            attention.append(f"{name}: the code {fault}.")
        if name in self._notebook.doubts:
            attention.append(self._notebook.doubts[name])
        for reason in self._lines_missed_by(name):
            attention.append(f"{name} lost marks, and a line cannot work here: {reason}")
        for index in self._section(name):
            ran = self._found.ran[index]
            if ran.error and self._notebook.cells[index].ran_cleanly and self._found.reports[name].blank:
                attention.append(
                    f"{name}: a cell ran for the student, but here it raised {_error_in_words(ran)}."
                )
        for part in self._found.reports[name].parts:
            if part.status == "error":
                attention.append(f"{name}: the check failed on this answer. {part.detail}".strip())
            elif _ERROR_OF_PLACE.match(part.hint):
                attention.append(f"{name}: the code needs a file, a package or an input that it lacks here.")

    def _lines_missed_by(self, name: str) -> list[str]:
        """What was passed over in this exercise's cells, or anywhere if it then lacked a name."""
        runs = self._runs(name)
        if self._own.keys().isdisjoint(self._section(name)) and self._found.reports[name].blank:
            return []
        hints = [part.hint for part in self._found.reports[name].parts]
        if self._found.reports[name].blank or any("NameError" in hint for hint in hints):
            runs = list(self._found.ran.values())
        return [ran.passed_over for ran in runs if ran.passed_over]

    def _explain(self, name: str) -> None:
        """Where an answer is missing because its cell failed, tell the student so."""
        cause = _cause(self._fatal_fault(name), self._runs(name))
        if not cause:
            return
        report = self._found.reports[name]
        parts = [
            dataclasses.replace(part, status="wrong", hint=cause) if part.status == "blank" else part
            for part in report.parts
        ]
        self._found.reports[name] = dataclasses.replace(report, parts=tuple(parts))


def _ended(ran: Ran) -> bool:
    """Whether an error ended the cell part of the way through."""
    return ran.error not in ("", "NotImplementedError", *_SYNTAX_ERRORS)


def _failed(ran: Ran) -> bool:
    return _ended(ran) or bool(ran.passed_over)


def _failure(ran: Ran) -> tuple[str, str, str]:
    return ran.error, ran.place, ran.passed_over


def _error_in_words(ran: Ran) -> str:
    """For example: NameError in line 2, `y = x`: `x` is not defined."""
    words = f"{ran.error} in {ran.place}" if ran.place else ran.error
    if undefined := re.search(r"NameError: name '(\w+)' is not defined", ran.description):
        return f"{words}: `{undefined[1]}` is not defined"
    if "inhomogeneous shape" in ran.description:
        return f"{words}: the rows of an array differ in length, or one entry is itself an array"
    return words


def _cause(fatal_fault: str, runs: Sequence[Ran]) -> str:
    if fatal_fault:
        return f"Your code {fatal_fault}, and was stopped."
    for ran in runs:
        if ran.error not in ("", "NotImplementedError"):
            return f"Your cell raised {_error_in_words(ran)}."
    for ran in runs:
        if ran.passed_over:
            return f"A line of your cell cannot work in grading: {ran.passed_over}"
    return ""
