"""Filling a worked solution in with one student's numbers. docs/exercises.md gives the format."""

import contextlib
import io
import re
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any

from robolib.checks.answers import Namespace
from robolib.checks.code import compiled
from robolib.checks.exercise import Variant
from robolib.checks.pictures import styled, to_png
from robolib.course.authoring import notation, renaming
from robolib.course.authoring.master import Exercise, Written
from robolib.course.authoring.trial import Fault, hints
from robolib.course.authoring.workspace import files_at_hand

_BLOCK = re.compile(r"^```(\{calculation\}|python)[ \t]*\n(.*?)^```[ \t]*$", re.DOTALL | re.MULTILINE)
_VALUE = re.compile(r"<<(.+?)(?:\|\s*(\d+)\s*)?>>")


@dataclass(frozen=True)
class Worked:
    """``markdown`` refers to the PNG image ``pictures[N]`` as ``picture:N``."""

    markdown: str
    pictures: tuple[bytes, ...] = ()


@dataclass
class Working:
    """A worked solution as far as it has been filled in. ``answers`` are by their names in the notebook."""

    passages: list[str] = field(default_factory=list)
    pictures: list[bytes] = field(default_factory=list)
    answers: dict[str, object] = field(default_factory=dict)

    def image(self, png: bytes, description: str) -> str:
        self.pictures.append(png)
        return f"![{description}](picture:{len(self.pictures) - 1})"


def solve(item: Exercise | Written, student_id: str) -> Worked | None:
    """One student's worked solution, whose answer has just passed their checks; None if there is none."""
    if isinstance(item, Written):
        return Worked(item.model.partition("**Rubric")[0].strip())
    if not item.worked:
        return None
    try:
        with files_at_hand(item), contextlib.redirect_stdout(io.StringIO()):
            variant = Variant(item.code, student_id)
            working = work_through(item, variant, draw=True)
            report = variant.check(Namespace(working.answers), item.points)
            picture = variant.picture(report)
    except Exception as error:
        raise Fault(f"{item.id}: the worked solution for {student_id} fails: {error}") from error
    if not report.passed:
        raise Fault(f"{item.id}: the worked solution for {student_id} gets {hints(report)}")
    if picture:
        working.passages.append(working.image(picture, "What this answer does"))
    return Worked("\n\n".join(working.passages), tuple(working.pictures))


def work_through(item: Exercise, variant: Variant, *, draw: bool) -> Working:
    """Run the blocks in order, put their values into the text, and end with the typed answers."""
    working = Working()
    variables: dict[str, Any] = {"__name__": "__main__"}
    exec(compiled(item.setup, "<setup>"), variables)
    variables[item.code.original_name] = variant.given(private=True)
    variables["checks"] = SimpleNamespace(**variant.loaded.names)
    variables["tex"] = notation.tex

    def in_text(match: re.Match[str]) -> str:
        expression = match[1].strip()
        value = styled(eval, expression, variables) if draw else eval(expression, variables)
        if notation.is_drawing(value):
            return working.image(to_png(value), "A drawing of this step") if draw else ""
        text = notation.tex(value, int(match[2]) if match[2] else None)
        is_factor = expression.startswith("(") and expression.endswith(")")
        return f"({text})" if is_factor and text.startswith("-") else text

    def add_text(text: str) -> None:
        filled = _VALUE.sub(in_text, text).strip("\n")
        if filled:
            working.passages.append(renaming.in_text(filled, item.code.renamed))

    printed: dict[str, object] = {}
    position = 0
    for block in _BLOCK.finditer(item.worked):
        add_text(item.worked[position : block.start()])
        position = block.end()
        if block[1] == "python":
            source = _VALUE.sub(lambda match: notation.code(eval(match[1].strip(), variables)), block[2])
            if re.search(rf"\b{item.code.original_name}\._|\bchecks\.", source):
                raise Fault(
                    "prints code that reads what a student does not have; put the value in with <<…>>"
                )
            before = dict(variables)
            exec(compile(source, "<printed code of worked.md>", "exec"), variables)
            printed |= {name: value for name, value in variables.items() if value is not before.get(name)}
            working.passages.append(f"```python\n{renaming.in_code(source, item.code.renamed)}```")
        else:
            exec(compiled(block[2], "<calculation of worked.md>"), variables)
    add_text(item.worked[position:])
    _conclude(working, variant, variables, printed)
    return working


def _conclude(
    working: Working, variant: Variant, variables: dict[str, Any], printed: dict[str, object]
) -> None:
    """Collect the answers, and print those that are typed: what the reader sees is what was checked."""
    originals = {new: old for old, new in variant.code.renamed.items()}
    lines = []
    for name in variant.answer_names():
        original = originals.get(name, name)
        if original not in variables:
            raise Fault(f"never gives `{original}` a value")
        value = working.answers[name] = variables[original]
        if notation.can_be_typed(value):
            lines.append(notation.assignment(name, value))
        elif printed.get(original) is not value:
            raise Fault(f"must make `{original}` in a ```python block, where the reader sees it")
    if lines:
        working.passages.append("**Answer.**\n\n```python\n" + "\n".join(lines) + "\n```")
