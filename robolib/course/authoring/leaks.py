"""Finding a solution or a hidden test in what students receive."""

import re

from robolib.course.authoring.markers import SOLUTION, split
from robolib.course.authoring.master import Master
from robolib.errors import InputError

#: A passage of this many characters does not occur by chance. A whole secret counts from the shorter length.
_PASSAGE_LENGTH = 70
_SHORTEST_SECRET = 30
_LONG_IMPORT = re.compile(r"^from \S+ import \([^)]*\)$", re.MULTILINE)


def refuse_leaks(master: Master, text: str) -> None:
    """Raise an error if ``text``, which students will see, holds one of the master's secrets."""
    text = _squeezed(text)
    for secret in secrets(master):
        if secret in text:
            raise InputError(f"{master.name}: students would see this solution or hidden test: {secret}")


def secrets(master: Master) -> list[str]:
    """Passages that nothing given to students may hold. Compare with all white space removed."""
    private = [item.model for item in master.written]
    shown = [master.setup, master.helpers]
    for item in master.graded:
        stub, solution = split(item.answer, SOLUTION)
        private += [solution, _LONG_IMPORT.sub("", item.code.hidden)]
        private += [sample.source for sample in item.samples if sample.hint is None]
        shown += [stub, item.code.source, *(item.code.modules or {}).values()]
    # Signatures and shared set-up lines are repeated from what students see, and give nothing away.
    public = {_squeezed(line) for text in shown for line in text.splitlines() if _is_set_up(line)}
    return [passage for text in private for passage in _passages(text, public)]


def _squeezed(text: str) -> str:
    return "".join(text.split())


def _is_set_up(line: str) -> bool:
    return line.lstrip().startswith(("def ", "import ", "from ", '"""', "#", "@"))


def _passages(text: str, public: set[str]) -> list[str]:
    """Runs of whole lines, each long enough not to occur by chance."""
    lines = [line for line in map(_squeezed, text.splitlines()) if line and line not in public]
    passages, run = [], ""
    for line in lines:
        run += line
        if len(run) >= _PASSAGE_LENGTH:
            passages.append(run)
            run = ""
    if not passages and len(run) >= _SHORTEST_SECRET:
        return [run]
    return passages
