"""Running a reader's code: what it prints, and which of its lines failed."""

import contextlib
import io
import linecache
import traceback
from collections.abc import Iterator

MAX_OUTPUT_CHARACTERS = 20_000
_MAX_ERROR_CHARACTERS = 1000


class Output(io.StringIO):
    """Keeps the start of what is printed, so that printing in a loop cannot fill the memory."""

    def __init__(self) -> None:
        super().__init__()
        self._is_cut = False

    def write(self, text: str) -> int:
        room = MAX_OUTPUT_CHARACTERS - self.tell()
        super().write(text[:room])
        if len(text) > room:
            self._is_cut = True
        return len(text)

    def text(self) -> str:
        ending = "\n… (the rest is not shown)" if self._is_cut else ""
        return self.getvalue() + ending


@contextlib.contextmanager
def captured() -> Iterator[Output]:
    output = Output()
    with contextlib.redirect_stdout(output), contextlib.redirect_stderr(output):
        yield output


def run(source: str, label: str, variables: dict[str, object]) -> str:
    """Run ``source`` as the file ``label``. Returns its error in words, or nothing if there was none."""
    remember(source, label)
    try:
        exec(compile(source, label, "exec"), variables)
    except BaseException as error:  # SystemExit too
        return described(error, label)
    return ""


def remember(source: str, label: str) -> None:
    """Let tracebacks quote the lines of code that is in no file."""
    linecache.cache[label] = (len(source), None, source.splitlines(keepends=True), label)


def described(error: BaseException, label: str) -> str:
    """The error, and the last line of the reader's own code that led to it."""
    message = f"{type(error).__name__}: {error}"
    frames = traceback.extract_tb(error.__traceback__)
    numbers = [frame.lineno for frame in frames if frame.filename == label]
    if isinstance(error, SyntaxError) and error.filename == label:
        message = f"{type(error).__name__}: {error.msg}"
        numbers = [error.lineno]
    if isinstance(error, ModuleNotFoundError):
        message += ". The page has only NumPy and robolib; for other packages, use the notebook."
    message = message[:_MAX_ERROR_CHARACTERS]
    if not numbers or numbers[-1] is None:
        return message
    line = linecache.getline(label, numbers[-1]).strip()[:200]
    return f"Line {numbers[-1]}: {line}\n{message}"
