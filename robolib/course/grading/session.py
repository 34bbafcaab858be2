"""The worker's end of the line to one student's process. Nothing that arrives on it is trusted."""

import base64
import contextlib
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import psutil

from robolib.checks.answers import Callback
from robolib.checks.own_work import OwnWork
from robolib.checks.plain import Json
from robolib.checks.toolkit import Blank, Hint
from robolib.course.grading.inside.wire import MAX_OUTPUT_CHARACTERS, Wire
from robolib.course.grading.watch import Watch

_DIED = "ended the Python process"
_MAX_HINT_CHARACTERS = 400


@dataclass(frozen=True)
class Ran:
    """What a cell printed, and the fields of its `CellResult`. ``fatal`` is how it lost the process."""

    output: str = ""
    error: str = ""
    description: str = ""
    place: str = ""
    passed_over: str = ""
    fatal: str = ""

    @property
    def worked(self) -> bool:
        return not (self.error or self.passed_over or self.fatal)


class Session:
    """A `robolib.checks.answers.Student` in another process."""

    def __init__(self, wire: Wire, process: psutil.Process, memory: int, *, forked: bool) -> None:
        self._wire = wire
        self.watch = Watch(process, memory, forked=forked)

    def begin(self, student_id: str, folder: str, files: Mapping[str, bytes]) -> None:
        encoded = {name: base64.b64encode(content).decode() for name, content in files.items()}
        self._ask(("begin", student_id, folder, encoded))

    def run(
        self, source: str, seconds: float, keep: Sequence[str] = (), *, past_any_error: bool = False
    ) -> Ran:
        """Run a cell. The variables in ``keep`` retain the values that they already have."""
        self.watch.allow(seconds)
        with contextlib.suppress(Hint):
            match self._ask(("run", source, keep, past_any_error)):
                case [_, "MemoryError", *_]:
                    self.watch.end(self.watch.out_of_memory)
                case [str(output), str(error), str(description), str(place), str(passed_over)]:
                    return Ran(
                        output=_text(output, MAX_OUTPUT_CHARACTERS),
                        error=_text(error, 60),
                        description=_text(description, 500),
                        place=_text(place, 250),
                        passed_over=_text(passed_over, 200),
                    )
        self.watch.end(_DIED)
        return Ran(fatal=self.watch.reason)

    def given_numbers(self, exercise: str) -> dict[str, object] | None:
        """What `flattened` makes of the numbers of an exercise that was loaded there; None if none was."""
        with contextlib.suppress(Hint):
            match self._ask(("given_numbers", exercise)):
                case dict(numbers):
                    return {_text(name, 100): leaves for name, leaves in numbers.items()}
        return None

    def fetch(self, name: str) -> Json:
        return self._ask(("fetch", name))

    def call(self, handle: int, arguments: Json, callback: Callback, rule: OwnWork | None) -> Json:
        names = (rule.allow, rule.forbid) if rule else None
        return self._ask(("call", handle, arguments, names), callback)

    def close(self) -> None:
        self.watch.end("was ended")
        for stream in (self._wire.reader, self._wire.writer):
            with contextlib.suppress(OSError):
                stream.close()

    def _ask(self, message: tuple[Json, ...], callback: Callback | None = None) -> Json:
        while not self.watch.reason:
            match self._exchange(message):
                case ["value", value]:
                    return value
                case ["hint", "Your code raised MemoryError.", _]:  # What it took may still be held.
                    self.watch.end(self.watch.out_of_memory)
                case ["hint" | "blank" as kind, str(hint), str(detail)]:
                    failure = Hint if kind == "hint" else Blank
                    raise failure(_text(hint, _MAX_HINT_CHARACTERS), _text(detail, _MAX_HINT_CHARACTERS))
                case ["callback", int(handle), arguments] if callback:
                    try:
                        message = ("value", callback(handle, arguments))
                    except Hint as hint:
                        message = ("hint", hint.message, hint.detail)
                case ["compiling", bool(paused)]:
                    self.watch.pause(paused)
                    message = ()
                case _:
                    self.watch.end(_DIED)
        raise Hint(f"Your code {self.watch.reason}, and was stopped.")

    def _exchange(self, message: tuple[Json, ...]) -> Json:
        start = self.watch.waiting_since = time.monotonic()
        try:
            if message:
                self._wire.send(*message)
            return self._wire.receive()
        except (EOFError, OSError):
            return None
        finally:
            self.watch.waiting_since = None
            self.watch.waited += time.monotonic() - start


def _text(text: str, length: int) -> str:
    return text[:length].encode(errors="replace").decode()
