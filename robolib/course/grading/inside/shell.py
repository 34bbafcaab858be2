"""IPython for a notebook that nobody watches: nothing blocks, installs or draws, and output is capped."""

import dis
import io
import re
import subprocess
import sys
import traceback
from types import CodeType
from typing import NamedTuple

from IPython.core.error import UsageError
from IPython.core.interactiveshell import ExecutionResult, InteractiveShell
from traitlets.config import Config

from robolib.course.grading.inside import stand_ins
from robolib.course.grading.inside.wire import MAX_OUTPUT_CHARACTERS

#: These would install, wait, draw or forget. `%timeit` defines nothing.
_IGNORED_MAGICS = (
    "pip conda mamba micromamba uv matplotlib gui reset load_ext reload_ext autoreload debug pdb timeit"
)
#: These run their cell's code as it stands, and only measure it or hide its output.
_WRAPPING_MAGIC = re.compile(r"\A(\s*)%%(?:time|prun|capture|debug|memit|snakeviz)\b")
#: Errors that come of where the code runs: another computer's files, packages, keyboard or network.
_ERRORS_OF_PLACE = (OSError, ImportError, EOFError, UsageError, subprocess.SubprocessError)
#: A statement that uses one of these speaks to the student's own kernel or system.
_NAMES_OF_PLACE = frozenset({"get_ipython", "environ", "getenv", "userdata", "set_trace"})


class CellResult(NamedTuple):
    """``error`` is the kind of the error that ended the cell, and ``place`` the line that raised it.

    ``passed_over`` describes the first statement that failed without ending the cell.
    """

    error: str = ""
    description: str = ""
    place: str = ""
    passed_over: str = ""


class Output(io.TextIOBase):
    """Keeps the start of what is printed."""

    encoding = "utf-8"

    def __init__(self) -> None:
        self._text = ""

    def write(self, text: str) -> int:
        if len(self._text) < MAX_OUTPUT_CHARACTERS:
            self._text += text[:MAX_OUTPUT_CHARACTERS]
        return len(text)

    def take(self) -> str:
        text = self._text[:MAX_OUTPUT_CHARACTERS]
        self._text = ""
        return text


class Shell(InteractiveShell):
    """A statement that works only on the student's computer is passed over, and its cell goes on."""

    _past_any_error = False
    _passed_over: BaseException | None = None
    #: The variables that statements passed over would have set. What needs them is passed over too.
    _never_set: frozenset[str] = frozenset()

    def system(self, command: str) -> None:
        print("Shell commands are not run in grading.")

    def ask_exit(self) -> None:
        raise SystemExit

    def enable_gui(self, gui: str | None = None) -> None:
        """There is no screen."""

    def showtraceback(self, *arguments: object, **options: object) -> None:
        """`run` reports the error, without the cost of IPython's formatting."""

    showsyntaxerror = showtraceback

    def run_line_magic(self, magic_name: str, line: str, _stack_depth: int = 1) -> object:
        """A magic that is unknown here belongs to the student's kernel, or to one of its extensions."""
        if magic_name in _IGNORED_MAGICS.split() or self.find_line_magic(magic_name) is None:
            return None
        return super().run_line_magic(magic_name, line, _stack_depth + 1)

    async def run_code(
        self, code_obj: CodeType, result: ExecutionResult | None = None, *, async_: bool = False
    ) -> bool:
        """IPython calls this for each statement of a cell, and ends the cell if it returns True."""
        failed: bool = await super().run_code(code_obj, result, async_=async_)
        if not failed or result is None or result.error_in_exec is None:
            return failed
        if not self._can_pass_over(code_obj, result.error_in_exec):
            return True
        self._passed_over = self._passed_over or result.error_in_exec
        self._never_set |= _names_set_by(code_obj)
        result.error_in_exec = None
        return False

    def run(self, source: str, *, past_any_error: bool = False) -> CellResult:
        self._past_any_error = past_any_error
        self._passed_over = None
        result = self.run_cell(_WRAPPING_MAGIC.sub(r"\1# ", source))
        if "matplotlib.pyplot" in sys.modules:
            sys.modules["matplotlib.pyplot"].close("all")
        passed_over = _description(self._passed_over) if self._passed_over else ""
        error = result.error_before_exec or result.error_in_exec
        if error is None:
            return CellResult(passed_over=passed_over)
        kind = "MemoryError" if isinstance(error, MemoryError) else type(error).__name__
        return CellResult(kind, _description(error), self._place(error, source), passed_over)

    def _can_pass_over(self, statement: CodeType, error: BaseException) -> bool:
        if isinstance(error, MemoryError):
            return False
        if self._past_any_error or isinstance(error, _ERRORS_OF_PLACE):
            return True
        if isinstance(error, NameError):
            return error.name in self._never_set
        return not _NAMES_OF_PLACE.isdisjoint(statement.co_names)

    def _place(self, error: BaseException, source: str) -> str:
        """The last line of the notebook's that ran, in words: "line 3, `x = y`"."""
        number, text = 0, ""
        if isinstance(error, SyntaxError):
            number, text = error.lineno or 0, error.text or ""
        frames = [frame for frame, _ in traceback.walk_tb(error.__traceback__)]
        for frame, entry in zip(frames, traceback.extract_tb(error.__traceback__), strict=False):
            if frame.f_globals is self.user_global_ns and entry.line:
                number, text = entry.lineno or 0, entry.line
        text = text.strip()
        if not text:
            return ""
        lines = [line.strip() for line in source.split("\n")]
        number += next((count for count, line in enumerate(lines) if line), 0)  # IPython drops blank ones.
        if lines[number - 1 : number] == [text]:
            return f"line {number}, `{text:.200}`"
        return f"the line `{text:.200}`"


def _description(error: BaseException) -> str:
    return "".join(traceback.format_exception_only(error)).strip()[-500:]


def _names_set_by(statement: CodeType) -> set[str]:
    steps = dis.get_instructions(statement)
    return {step.argval for step in steps if step.opname in ("STORE_NAME", "STORE_GLOBAL")}


def start() -> Shell:
    stand_ins.install()
    config = Config()
    config.HistoryManager.enabled = False
    config.InteractiveShell.cache_size = 0
    shell = Shell.instance(config=config)
    assert shell.display_formatter is not None
    shell.display_formatter.active_types = ["text/plain"]
    shell.display_formatter.mimebundle_formatter.enabled = False
    shell.ast_transformers.append(stand_ins.WithoutPauses())
    shell.register_magic_function(lambda line, cell: None, "cell", "timeit")
    return shell
