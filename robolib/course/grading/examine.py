"""Running a repaired notebook in a student's process, and checking each exercise from this one."""

import builtins
import contextlib
import dataclasses
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from robolib.checks.exercise import Variant
from robolib.checks.report import Report, Verdict
from robolib.course.authoring.master import Exercise, Master
from robolib.course.grading.launcher import Launcher
from robolib.course.grading.reading import displaced
from robolib.course.grading.repair import INSTALL_CELL, LOAD_CELL, SUMMARY_CELL, Repaired
from robolib.course.grading.session import Ran, Session
from robolib.course.grading.watch import Overrun, processor_limit

#: For the course's own cells, and for a check's own work over and above ten times the student's limit.
COURSE_SECONDS = 60
#: For an added cell outside any graded exercise.
CELL_SECONDS = 10
MAX_RESTARTS = 10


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
        launcher: Launcher,
        master: Master,
        notebook: Repaired,
        files: Mapping[str, bytes],
        student_id: str,
        secret: str,
    ) -> None:
        self._open = lambda: launcher.session(student_id, files)
        self._notebook, self._secret, self._setup = notebook, secret, master.setup
        self._items = {item.name: item for item in master.graded}
        self._exercises = {item.name: Variant(item.code, student_id) for item in master.graded}
        self._found = Findings()
        self._stack = contextlib.ExitStack()
        self._session: Session | None = None
        self._history: list[int] = []
        self._stopped: dict[str, str] = {}
        self._restarts = 0
        self._seconds_left = COURSE_SECONDS + 3 * sum(item.seconds for item in master.graded)
        self._skipped = False

    def run(self) -> Findings:
        cells, found = self._notebook.cells, self._found
        with self._stack:
            for index, cell in enumerate(cells):
                if cell.name in self._items:
                    found.reports[cell.name] = self._check(self._items[cell.name])
                elif cell.kind == "code" and cell.name not in (INSTALL_CELL, SUMMARY_CELL):
                    self._run(index)
            if not all(report.passed for report in found.reports.values()):
                self._second_look()
                self._with_names_restored()
        found.reports = {name: self._explained(name) for name in self._items}
        if self._skipped:
            found.attention.append(
                "Added cells ran too long or failed too often, so later ones were skipped."
            )
        return found

    def _second_look(self) -> None:
        """Students run cells in any order, so an answer or what it needs may come after its test."""
        cells, found = self._notebook.cells, self._found
        early = [index for index, ran in found.ran.items() if ran.error == "NameError"]
        for index in early:
            self._run(index)
        mended = any(not found.ran[index].error for index in early)
        for position, test in enumerate(cells):
            name = test.name
            if name not in self._items or found.reports[name].passed or name in self._stopped:
                continue
            first = found.reports[name]
            words = re.compile(rf"\b({'|'.join(self._exercises[name].answer_names())})\b")
            later = [cell for cell in cells[position:] if cell.kind == "code" and not cell.released]
            unknown = any("NameError" in part.hint for part in first.parts)
            hopeful = mended or any(unknown or not cell.name or words.search(cell.source) for cell in later)
            if hopeful and self._improves(name):
                found.repairs.append(f"Checked {name} at the end, as it is completed after its test cell.")

    def _with_names_restored(self) -> None:
        """``np = 6`` or ``max = 2`` in one exercise must not cost the others, perhaps done on another day."""
        cells, found = self._notebook.cells, self._found
        code = {index: cell for index, cell in enumerate(cells) if cell.kind == "code"}
        own = [index for index, cell in code.items() if not cell.released]
        names = displaced(self._setup, [cells[index].source for index in own])
        forget = "".join(f"{name} = None; del {name}\n" for name in names if hasattr(builtins, name))
        mended = []
        for name in self._items if names else ():
            section = [i for i in code if self._notebook.sections[i] == name and cells[i].name != name]
            fatal = name in self._stopped or any(found.ran.get(index, Ran()).fatal for index in section)
            if found.reports[name].passed or fatal or set(section).isdisjoint(own):
                continue
            self._live().run(forget + self._setup, COURSE_SECONDS)
            for index in section:
                if cells[index].name != INSTALL_CELL:
                    self._run(index)
            mended += [name] * self._improves(name)
        if mended:
            found.repairs.append(
                f"Ran again with the usual meaning of {', '.join(names)}: {', '.join(mended)}."
            )

    def _improves(self, name: str) -> bool:
        """Check an exercise again, and keep the new report if it is the better one."""
        first, second = self._found.reports[name], self._check(self._items[name])
        better = second.score > first.score or (_is_blank(first) and not _is_blank(second))
        if better:
            self._found.reports[name] = second
        return better

    def _live(self) -> Session:
        """The student's process. If the last one was lost, a new one that has run the cells that finished."""
        while self._session is None or self._session.watch.reason:
            self._stack.close()
            self._restarts += self._session is not None
            self._session = self._stack.enter_context(self._open())
            for index in list(self._history):
                if not self._is_skipped(index) and (ran := self._execute(self._session, index)).fatal:
                    self._found.ran[index] = ran
                    self._history.remove(index)
                    break
        return self._session

    def _run(self, index: int) -> None:
        if self._is_skipped(index):
            return
        ran = self._found.ran[index] = self._execute(self._live(), index)
        if not ran.fatal:
            self._history.append(index)

    def _is_skipped(self, index: int) -> bool:
        skip = not self._notebook.cells[index].name and (
            self._seconds_left < 0 or self._restarts > MAX_RESTARTS
        )
        self._skipped |= skip
        return skip

    def _execute(self, session: Session, index: int) -> Ran:
        cells = self._notebook.cells
        cell, item = cells[index], self._items.get(self._notebook.sections[index])
        source = cell.source
        keep: Sequence[str] = ()
        if cell.name.endswith("-given"):  # The student may have used the name `hw` for something else.
            source = next(other.source for other in cells if other.name == LOAD_CELL) + "\n" + source
        elif cell.released and cell.name.endswith("-answer") and item:
            keep = self._own_names(item.name)  # An untouched stub must not undo an answer typed above it.
        seconds = COURSE_SECONDS if cell.released else item.seconds if item else CELL_SECONDS
        ran = session.run(source, seconds, keep)
        if not cell.name:
            self._seconds_left -= session.watch.spent()
        return ran

    def _own_names(self, name: str) -> Sequence[str]:
        others = {n for key, other in self._exercises.items() if key != name for n in other.answer_names()}
        return [variable for variable in self._exercises[name].answer_names() if variable not in others]

    def _check(self, item: Exercise) -> Report:
        session = self._live()
        session.watch.allow(item.seconds)
        try:
            with processor_limit(COURSE_SECONDS + 10 * item.seconds):
                report = self._exercises[item.name].check(session, item.points, self._secret)
        except Overrun:
            session.watch.end("gave an answer that took too long to check")
            verdict = Verdict(item.title, 1, "error", "This answer took too long to check.")
            report = Report(item.points, (verdict,))
        if session.watch.reason:
            self._stopped[item.name] = session.watch.reason
        return report

    def _explained(self, name: str) -> Report:
        """The report, saying why an answer is missing; and a note if a person should look at it."""
        found, notebook = self._found, self._notebook
        report = found.reports[name]
        if report.passed:
            return report
        runs = [ran for index, ran in found.ran.items() if notebook.sections[index] == name]
        fatal = self._stopped.get(name) or next((ran.fatal for ran in runs if ran.fatal), "")
        error = next((ran.error for ran in runs if ran.error not in ("", "NotImplementedError")), "")
        if fatal:
            found.attention.append(f"{name}: the code {fatal}.")
        if name in notebook.doubts:
            found.attention.append(notebook.doubts[name])
        missing = [ran.description for ran in found.ran.values() if ran.error == "ModuleNotFoundError"]
        found.attention += [f"A cell needs a package that is not installed here: {text}" for text in missing]
        for part in report.parts:
            if part.status == "error":
                found.attention.append(f"{name}: the check failed on this answer. {part.detail}".strip())
        cause = f"Your code {fatal}, and was stopped." if fatal else error and f"Your cell raised {error}."
        parts = [
            dataclasses.replace(part, status="wrong", hint=cause)
            if cause and part.status == "blank"
            else part
            for part in report.parts
        ]
        return dataclasses.replace(report, parts=tuple(parts))


def _is_blank(report: Report) -> bool:
    return all(part.status == "blank" for part in report.parts)
