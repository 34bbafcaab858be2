"""Reading an assignment's master: a MyST text notebook. docs/exercises.md gives its format.

Anything unexpected is an error, since a slip in a marker or in metadata would hand out a solution.
"""

import dataclasses
import keyword
import re
from pathlib import Path
from typing import Any

from robolib.checks.code import ExerciseCode
from robolib.checks.own_work import OwnWork
from robolib.course import files
from robolib.course.authoring.markers import HIDDEN, SOLUTION, refuse_stray_markers, split
from robolib.course.authoring.master import Exercise, Item, Master, Sample, Text, Written
from robolib.course.spelling import known
from robolib.errors import InputError

_SAMPLE = re.compile(r"^### (?:RIGHT|WRONG: *(\S.*?))[ \t]*$", re.MULTILINE)
_OPTIONS = ["nbgrader", "tags", "section", "allow", "forbid", "seconds", "variants"]
_FLAGS = ["grade_id", "grade", "solution", "locked", "points", "task", "schema_version"]


def load(path: Path) -> Master:
    """Read and check a master; an error names the file and the cell."""
    import jupytext

    text = files.read_text(path)
    try:
        cells = jupytext.reads(text, fmt="md:myst").cells
    except Exception as error:
        raise InputError(f"{path} is not a MyST text notebook: {error}") from None
    reader = _Reader(path.stem)
    for cell in cells:
        try:
            reader.add(cell.cell_type, cell.source.strip("\n"), dict(cell.metadata))
        except (InputError, SyntaxError) as error:
            start = cell.source.strip().partition("\n")[0]
            raise InputError(f"{path}, in the cell that begins {start!r:.60}: {error}") from None
    try:
        return reader.finish()
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


class _Reader:
    def __init__(self, name: str) -> None:
        self.name = name
        self.shared = {"setup": "", "helpers": ""}
        self.items: list[Item] = []
        self.heading = ""

    def add(self, kind: str, source: str, options: dict[str, Any]) -> None:
        for key in options:
            known(key, _OPTIONS, "cell option")
        flags = options.get("nbgrader", {})
        if not isinstance(flags, dict):
            raise InputError("`nbgrader` must be a table such as {grade_id: name, solution: true}")
        for key in flags:
            known(key, _FLAGS, "nbgrader field")
        name = str(flags.get("grade_id", ""))
        if kind == "markdown" and not flags:
            refuse_stray_markers(source, (), code=False)
            if re.search(r"^(### (RIGHT|WRONG)|:(nbgrader|tags):)", source, re.MULTILINE):
                raise InputError("this text holds a code cell whose ```{code-cell} line is not valid")
            if "**Rubric" in source or re.search(r"^\s*\+\+|\"grade_id\"", source, re.MULTILINE):
                raise InputError("this looks like a written answer, but its `+++ {...}` line is not valid")
            self.heading = ([self.heading, *re.findall(r"^## +(.+)$", source, re.MULTILINE)])[-1]
            self.items.append(Text(source))
        elif kind == "markdown" and flags.get("grade") and flags.get("solution"):
            refuse_stray_markers(source, (), code=False)
            if "**Rubric" not in source or re.search(r"^## ", source, re.MULTILINE):
                raise InputError(
                    "a written answer holds its model solution and **Rubric**, and ends at `+++`"
                )
            self.items.append(
                Written(
                    name, *self._claim(name, flags), source, options.get("section", ""), f"{self.name}/{name}"
                )
            )
        elif kind == "code" and name in self.shared:
            refuse_stray_markers(source, ())
            if any(isinstance(item, Exercise) for item in self.items):
                raise InputError(f"the {name} cell must come before the first exercise")
            self.shared[name] = source
        elif kind == "code" and flags.get("grade") and not flags.get("solution"):
            self.items.append(self._graded(name, source, flags, options))
        elif kind == "code" and flags.get("solution") and not flags.get("grade"):
            self._answer(name, source)
        elif kind == "code" and options.get("tags") == ["samples"]:
            self._samples(source)
        else:
            raise InputError("this is not a setup, helpers, exercise, answer, samples or written-answer cell")

    def finish(self) -> Master:
        first = self.items[0] if self.items else None
        title = re.match(r"# +(.+)", first.source) if isinstance(first, Text) else None
        if title is None:
            raise InputError("a master begins with its title, as `# Title`")
        master = Master(self.name, title[1], self.shared["setup"], self.shared["helpers"], tuple(self.items))
        for item in master.graded:
            if not item.answer:
                raise InputError(f"the exercise {item.name} has no cell {item.name}-answer")
        if not master.graded:
            raise InputError("it has no autograded exercise")
        return master

    def _claim(self, name: str, flags: dict[str, Any]) -> tuple[str, float]:
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name) or keyword.iskeyword(name) or name == "hw":
            raise InputError(f"grade_id must be a Python name of at most 40 characters; got {name!r}")
        if any(not isinstance(item, Text) and item.name == name for item in self.items):
            raise InputError(f"grade_id {name!r} is used twice")
        points = flags.get("points")
        if not isinstance(points, int | float) or not 0 < points < 1e6:
            raise InputError(f"points must be a number above zero; got {points!r}")
        if not self.heading:
            raise InputError("each exercise needs a `## Heading` of its own above it")
        title, self.heading = self.heading, ""
        return title, float(points)

    def _graded(self, name: str, source: str, flags: dict[str, Any], options: dict[str, Any]) -> Exercise:
        refuse_stray_markers(source, HIDDEN)
        visible, hidden = split(source, HIDDEN)
        for code in (visible, hidden):
            compile(code, name, "exec")
        for key in ("allow", "forbid"):
            if not isinstance(options.get(key, []), list):
                raise InputError(f"{key} must be a list in [brackets]")
        rule = None
        if "allow" in options or "forbid" in options:
            rule = OwnWork(tuple(options.get("allow", ())), tuple(options.get("forbid", ())))
        limits = {key: options[key] for key in ("seconds", "variants") if key in options}
        if not all(isinstance(value, int) and value > 0 for value in limits.values()):
            raise InputError("seconds and variants must be whole numbers above zero")
        definition = ExerciseCode(self.name, name, visible, self.shared["helpers"], hidden, rule)
        return Exercise(
            name,
            *self._claim(name, flags),
            definition,
            str(options.get("section", "")),
            id=f"{self.name}/{name}",
            setup=self.shared["setup"],
            **limits,
        )

    def _answer(self, name: str, source: str) -> None:
        exercise = self._last()
        if name != f"{exercise.name}-answer" or exercise.answer:
            raise InputError(f"an exercise has one answer cell, here with grade_id {exercise.name}-answer")
        refuse_stray_markers(source, SOLUTION)
        if not split(source, SOLUTION)[1]:
            raise InputError(f"an answer cell needs its solution between {SOLUTION[0]} and {SOLUTION[1]}")
        compile(source, name, "exec")
        self.items[-1] = dataclasses.replace(exercise, answer=_with_drawing(exercise, source))

    def _samples(self, source: str) -> None:
        lead, *rest = _SAMPLE.split(_with_drawing(self._last(), source))
        if lead.strip():
            raise InputError("each sample begins with `### RIGHT` or `### WRONG: words of the hint`")
        samples = [Sample(code.strip("\n"), hint) for hint, code in zip(rest[::2], rest[1::2], strict=True)]
        for sample in samples:
            refuse_stray_markers(sample.source, ())
        exercise = self._last()
        self.items[-1] = dataclasses.replace(exercise, samples=(*exercise.samples, *samples))

    def _last(self) -> Exercise:
        if not self.items or not isinstance(self.items[-1], Exercise):
            raise InputError("answer and samples cells come straight after their exercise's cell")
        return self.items[-1]


def _with_drawing(exercise: Exercise, source: str) -> str:
    """Let a solution read ``name._key``, which the student's own ``name`` does not hold."""
    return re.sub(rf"(?<![\w.]){exercise.name}\._(?!_)", f'hw._drawn("{exercise.name}")._', source)
