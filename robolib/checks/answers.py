"""The boundary between a check and a student's code. Only what `plain` encodes crosses it."""

import dis
import inspect
import traceback
from collections.abc import Callable, Mapping
from typing import Any, Protocol

from robolib.checks import plain
from robolib.checks.own_work import OwnWork, unwatched
from robolib.checks.plain import Json
from robolib.checks.toolkit import Blank, Function, Hint

Callback = Callable[[int, Json], Json]


class Student(Protocol):
    """Where answers come from: this process, or another one. Both methods fail by raising `Hint`."""

    def fetch(self, name: str) -> Json:
        """The encoded value of a variable."""

    def call(self, handle: int, arguments: Json, callback: Callback, rule: OwnWork | None) -> Json:
        """Call a fetched function with encoded ``(args, kwargs)``; ``callback`` runs functions among them."""


class Namespace:
    """The student's side of the boundary: the variables of their notebook."""

    def __init__(self, variables: Mapping[str, object]) -> None:
        self._variables = variables
        self._functions = _Handles()
        self._callback: Callback

    def fetch(self, name: str) -> Json:
        value = self._variables.get(name, ...)
        if value is ...:
            raise Blank(f"`{name}` has no value yet. Fill in the answer cell and run it.")
        if _has_no_body(value):
            raise Blank("The function is not written yet.")
        return _blaming_student(lambda: plain.encode(value, self._functions.add))

    def call(self, handle: int, arguments: Json, callback: Callback, rule: OwnWork | None) -> Json:
        self._callback = callback
        function = self._functions[handle]
        args, kwargs = plain.decode(arguments, self._proxy)

        def run() -> Json:
            result = rule.call(function, args, kwargs) if rule else function(*args, **kwargs)
            return plain.encode(result, self._functions.add)

        return _blaming_student(run)

    def _proxy(self, handle: int) -> Function:
        def given_function(*args: object, **kwargs: object) -> object:
            with unwatched():
                arguments = plain.encode((args, kwargs), self._functions.add)
                reply = self._callback(handle, arguments)
                return plain.decode(reply, self._proxy)

        return given_function


class Answers:
    """The check's side of the boundary: copies of the student's values, and stand-ins for their functions."""

    def __init__(self, student: Student, rule: OwnWork | None) -> None:
        self._student = student
        self._rule = rule
        self._functions = _Handles()

    def __getitem__(self, name: str) -> Any:
        value = plain.decode(self._student.fetch(name), self._proxy)
        if inspect.isfunction(value):
            value.__name__ = name
        return value

    def _proxy(self, handle: int) -> Function:
        def student_function(*args: object, **kwargs: object) -> object:
            arguments = plain.encode((args, kwargs), self._functions.add)
            reply = self._student.call(handle, arguments, self._serve, self._rule)
            return plain.decode(reply, self._proxy)

        return student_function

    def _serve(self, handle: int, arguments: Json) -> Json:
        try:
            args, kwargs = plain.decode(arguments, self._proxy)
            result = self._functions[handle](*args, **kwargs)
        except Hint:
            raise
        except Exception as error:
            raise Hint(
                "Your function called a function that it was given with arguments that do not fit.",
                f"{type(error).__name__}: {error!s:.300}",
            ) from None
        return plain.encode(result, self._functions.add)


class _Handles(dict[int, Function]):
    def add(self, function: Function) -> int:
        self[len(self)] = function
        return len(self) - 1


def _has_no_body(value: object) -> bool:
    """Whether this is a function as its stub left it: a docstring, comments, `pass` or `...` at most."""
    if not inspect.isfunction(value) or len(value.__code__.co_code) > 20:
        return False
    steps = [step for step in dis.get_instructions(value) if step.opname not in ("RESUME", "NOP")]
    returns_none = ("LOAD_CONST", "RETURN_VALUE", "RETURN_CONST")
    return all(step.opname in returns_none and step.argval is None for step in steps)


def _blaming_student(run: Callable[[], Json]) -> Json:
    try:
        return run()
    except (Hint, KeyboardInterrupt):
        raise
    except NotImplementedError:
        raise Blank("The function is not written yet.") from None
    except BaseException as error:  # SystemExit too
        raise _hint_for(error) from None


def _hint_for(error: BaseException) -> Hint:
    """Grading shows only the message, so it holds nothing that could come from a hidden case."""
    line = _students_line(error)
    where = f" in the line `{line}`" if line else ""
    if isinstance(error, ValueError) and "inhomogeneous shape" in str(error):
        return Hint(f"An array is ragged{where}: its rows differ in length, or one entry is itself an array.")
    if isinstance(error, NameError) and error.name:
        return Hint(f"Your code raised NameError{where}: `{error.name}` is not defined.")
    return Hint(f"Your code raised {type(error).__name__}.", f"{error!s:.300}{where}")


def _students_line(error: BaseException) -> str:
    """The last line of the student's own that ran before the error."""
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        in_library = "-packages" in frame.filename or "robolib" in frame.filename
        if frame.line and not in_library:
            return frame.line[:200]
    return ""
