"""How long a student's code takes in their own notebook, to warn them of grading's time limit."""

import collections
import contextlib
import functools
import re
import sys
import time
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from robolib.checks.answers import Callback, Student
from robolib.checks.own_work import OwnWork
from robolib.checks.plain import Json

if TYPE_CHECKING:
    from IPython.core.interactiveshell import ExecutionInfo, InteractiveShell

#: The share of the limit at which the self-check warns. Grading tries more cases, on another computer.
WARNING_SHARE = 0.5


class Stopwatch:
    """Adds up the time in which it runs, less the time of compiling, which grading does not count either."""

    def __init__(self) -> None:
        self.seconds = 0.0

    @contextlib.contextmanager
    def running(self) -> Iterator[None]:
        start = time.perf_counter()
        try:
            with contextlib.ExitStack() as stack:
                if compiler_events := sys.modules.get("numba.core.event"):
                    stack.enter_context(compiler_events.install_timer("numba:compiler_lock", self._excuse))
                yield
        finally:
            self.seconds += time.perf_counter() - start

    def _excuse(self, seconds: float) -> None:
        self.seconds -= seconds


class TimedStudent:
    """Times the calls to a student's functions, less the time of the check's functions that they call."""

    def __init__(self, student: Student) -> None:
        self._student = student
        self._calls = Stopwatch()
        self._callbacks = Stopwatch()

    @property
    def seconds(self) -> float:
        return self._calls.seconds - self._callbacks.seconds

    def fetch(self, name: str) -> Json:
        return self._student.fetch(name)

    def call(self, handle: int, arguments: Json, callback: Callback, rule: OwnWork | None) -> Json:
        def timed_callback(handle: int, arguments: Json) -> Json:
            with self._callbacks.running():
                return callback(handle, arguments)

        with self._calls.running():
            return self._student.call(handle, arguments, timed_callback, rule)


class CellTimes:
    """The running times of a notebook's latest cells."""

    def __init__(self) -> None:
        self._cells: collections.deque[tuple[str, Stopwatch]] = collections.deque(maxlen=200)
        self._current = contextlib.ExitStack()

    def start(self, info: "ExecutionInfo") -> None:
        self._current.close()
        stopwatch = Stopwatch()
        self._cells.append((info.raw_cell or "", stopwatch))
        self._current.enter_context(stopwatch.running())

    def stop(self, result: object) -> None:
        self._current.close()

    def of_answer(self, variables: Sequence[str]) -> float:
        """The seconds of the slowest among the cells that last gave these variables a value."""
        return max((self._of_variable(name) for name in variables), default=0.0)

    def _of_variable(self, name: str) -> float:
        # A function of that name, or an assignment to it, alone or in a tuple.
        targets = rf"\(?(\w+, *)*{name}(, *\w+)*\)?"
        definition = re.compile(rf"(^|[;:])[ \t]*(def {name}\b|{targets} *=(?!=))", re.MULTILINE)
        for source, stopwatch in reversed(self._cells):
            if definition.search(source):
                return stopwatch.seconds
        return 0.0


def cell_times() -> CellTimes:
    """Start timing the notebook's cells, if that has not begun. Outside IPython there are none."""
    ipython = sys.modules.get("IPython")
    shell = ipython.get_ipython() if ipython else None
    return _cell_times_of(shell) if shell else CellTimes()


@functools.cache
def _cell_times_of(shell: "InteractiveShell") -> CellTimes:
    times = CellTimes()
    shell.events.register("pre_run_cell", times.start)
    shell.events.register("post_run_cell", times.stop)
    return times


def warning(cell_seconds: float, call_seconds: float, limit: float) -> str:
    """What to tell a student whose answer cell, or the calls to whose functions, took so long."""
    slowest = max(cell_seconds, call_seconds)
    if slowest < WARNING_SHARE * limit:
        return ""
    if call_seconds >= cell_seconds:
        measured = f"Your code took {call_seconds:.1f} s in these checks, and grading tries further cases."
        advice = "Move work that is the same in every call out of your function."
    else:
        measured = f"Your answer cell took {cell_seconds:.1f} s."
        advice = "Make it faster, and move plots and experiments to another cell."
    return f"{measured} Grading stops it at the time limit of {limit:g} s, and its marks are lost. {advice}"
