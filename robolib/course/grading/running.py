"""Running the cells of a repaired notebook in a student's process, which is replaced whenever it is lost."""

import contextlib
from collections.abc import Callable, Mapping, Sequence

from robolib.course.authoring.master import Master
from robolib.course.grading.cells import Cell
from robolib.course.grading.repair import LOAD_CELL, Repaired
from robolib.course.grading.session import Ran, Session

#: For the course's own cells, and for a check's own work over and above ten times the student's limit.
COURSE_SECONDS = 60
#: For an added cell outside any graded exercise.
CELL_SECONDS = 10
MAX_RESTARTS = 10

OpenSession = Callable[[], contextlib.AbstractContextManager[Session]]


class Runner:
    """``ran`` holds each cell's latest result by its position, unless only an earlier run of it worked."""

    def __init__(
        self,
        open_session: OpenSession,
        master: Master,
        notebook: Repaired,
        answer_names: Mapping[str, Sequence[str]],
    ) -> None:
        self.ran: dict[int, Ran] = {}
        self.skipped_cells = False
        self._open_session = open_session
        self._notebook = notebook
        self._answer_names = answer_names
        self._limits = {item.name: item.seconds for item in master.graded}
        self._seconds_left = COURSE_SECONDS + 3 * sum(self._limits.values())
        self._stack = contextlib.ExitStack()
        self._session: Session | None = None
        self._history: list[int] = []
        self._restarts = 0

    def close(self) -> None:
        self._stack.close()

    @property
    def exhausted(self) -> bool:
        """Whether the allowance for added cells, and for running cells again, is used up."""
        return self._seconds_left < 0 or self._restarts > MAX_RESTARTS

    def session(self) -> Session:
        """The student's process. If the last one was lost, a new one that has run the cells that finished."""
        while self._session is None or self._session.watch.reason:
            self._stack.close()
            if self._session is not None:
                self._restarts += 1
            self._session = self._stack.enter_context(self._open_session())
            self._replay(self._session)
        return self._session

    def run(self, index: int) -> None:
        if self._skips(index):
            return
        session = self.session()
        earlier = self.ran.get(index)
        ran = self._execute(session, index)
        if earlier and self._notebook.cells[index].name:
            self._seconds_left -= session.watch.spent()
        if ran.worked or earlier is None or not earlier.worked:
            self.ran[index] = ran
        if not ran.fatal:
            self._history.append(index)

    def try_past_errors(self, index: int) -> None:
        """Run every statement of a cell, whichever of them fail, and keep no record of it."""
        if not self.exhausted:
            self._execute(self.session(), index, past_any_error=True)

    def _replay(self, session: Session) -> None:
        for index in list(self._history):
            if self._skips(index):
                continue
            ran = self._execute(session, index)
            if ran.fatal:
                self.ran[index] = ran
                self._history.remove(index)
                return

    def _skips(self, index: int) -> bool:
        is_added = not self._notebook.cells[index].name
        if is_added and self.exhausted:
            self.skipped_cells = True
            return True
        return False

    def _execute(self, session: Session, index: int, *, past_any_error: bool = False) -> Ran:
        cell = self._notebook.cells[index]
        exercise = self._notebook.sections[index]
        keep: Sequence[str] = ()
        if cell.released and cell.name.endswith("-answer"):
            keep = self._names_of_only(exercise)  # An untouched stub must not undo an answer typed above it.
        seconds = COURSE_SECONDS if cell.released else self._limits.get(exercise, CELL_SECONDS)
        ran = session.run(self._source(cell), seconds, keep, past_any_error=past_any_error)
        if not cell.name:
            self._seconds_left -= session.watch.spent()
        return ran

    def _source(self, cell: Cell) -> str:
        if not cell.name.endswith("-given"):
            return cell.source
        # The student may have used the name `hw` for something else.
        load = next(other for other in self._notebook.cells if other.name == LOAD_CELL)
        return f"{load.source}\n{cell.source}"

    def _names_of_only(self, exercise: str) -> list[str]:
        """The answer variables that this exercise shares with no other."""
        names = set(self._answer_names.get(exercise, ()))
        for other, variables in self._answer_names.items():
            if other != exercise:
                names.difference_update(variables)
        return sorted(names)
