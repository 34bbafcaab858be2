"""Reading an exercise's ``answers.py``: the student's imports, the answer cell and the sample answers."""

import re
from dataclasses import dataclass

from robolib.course.authoring.markers import SOLUTION, refuse_stray_markers, split
from robolib.course.authoring.master import Sample
from robolib.errors import InputError

_CELL = re.compile(r"^# ?%%(.*)$", re.MULTILINE)
_TITLES = "`setup`, `numbers`, `answer`, `right` or `wrong: words of the hint`"


@dataclass(frozen=True)
class Answers:
    """``answer`` is the stub, with the solution between its markers."""

    setup: str
    answer: str
    samples: tuple[Sample, ...]


def read(text: str) -> Answers:
    """The ``numbers`` cell only lets an editor run the file, and is left out."""
    try:
        compile(text, "answers.py", "exec")
    except SyntaxError as error:
        raise InputError(f"line {error.lineno}: {error.msg}") from None
    _, *pieces = _CELL.split(text)
    single: dict[str, str] = {}
    samples = []
    for title, body in zip(pieces[::2], pieces[1::2], strict=True):
        kind, _, hint = (word.strip() for word in title.partition(":"))
        source = body.strip("\n")
        refuse_stray_markers(source, SOLUTION if kind == "answer" else ())
        if kind == "right":
            samples.append(Sample(source))
        elif kind == "wrong" and hint:
            samples.append(Sample(source, hint))
        elif kind in single:
            raise InputError(f"it has two cells `# %% {kind}`")
        elif kind in ("setup", "numbers", "answer"):
            single[kind] = source
        else:
            raise InputError(f"`# %%{title}` must be followed by {_TITLES}")
    answer = single.get("answer", "")
    if not split(answer, SOLUTION)[1]:
        raise InputError(f"it needs a cell `# %% answer`, with the solution between {' and '.join(SOLUTION)}")
    return Answers(single.get("setup", ""), answer, tuple(samples))


def with_drawing(name: str, source: str) -> str:
    """Let a solution read ``name._key``, which the student's own ``name`` does not hold."""
    return re.sub(rf"(?<![\w.]){name}\._(?!_)", f'hw._drawn("{name}")._', source)
