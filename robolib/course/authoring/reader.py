"""Reading an assignment's master: a MyST text notebook. docs/exercises.md gives its format.

Anything unexpected is an error, since a slip in a marker or in metadata would hand out a solution.
"""

import dataclasses
import keyword
import re
from pathlib import Path
from typing import Any

from robolib.checks.code import ExerciseCode
from robolib.course import files
from robolib.course.authoring import front_matter, mixing
from robolib.course.authoring.answers_file import with_drawing
from robolib.course.authoring.bank import Bank
from robolib.course.authoring.entry import Entry
from robolib.course.authoring.markers import HIDDEN, SOLUTION, refuse_stray_markers, split
from robolib.course.authoring.master import Exercise, Item, Master, Sample, Text, Written
from robolib.course.spelling import known
from robolib.errors import InputError

_SAMPLE = re.compile(r"^### (?:RIGHT|WRONG: *(\S.*?))[ \t]*$", re.MULTILINE)
_OPTIONS = ["nbgrader", "tags", "section", "allow", "forbid", "seconds", "variants", "exempt"]
_BANK = re.compile(r"^(?:```|:::)\{bank\} +(\S+)[ \t]*\n((?::\w+:.*\n)*)\s*(?:```|:::)[ \t]*$", re.MULTILINE)
_FLAGS = ["grade_id", "grade", "solution", "locked", "points", "task", "schema_version"]


def load(path: Path, bank: Bank | None = None, earlier: mixing.Names | None = None) -> Master:
    """Read and check a master; an error names the file and the cell.

    ``{bank}`` lines are looked up in ``bank``, by default robolib's. For ``earlier``, see `mixing.expand`.
    """
    import jupytext

    text = files.read_text(path)
    try:
        cells = jupytext.reads(text, fmt="md:myst").cells
    except Exception as error:
        raise InputError(f"{path} is not a MyST text notebook: {error}") from None
    reader = _Reader(path.stem, bank or Bank())
    for cell in cells:
        try:
            reader.add(cell.cell_type, cell.source.strip("\n"), dict(cell.metadata))
        except (InputError, SyntaxError) as error:
            start = cell.source.strip().partition("\n")[0]
            raise InputError(f"{path}, in the cell that begins {start!r:.60}: {error}") from None
    try:
        return reader.finish(earlier or {})
    except (InputError, SyntaxError) as error:
        raise InputError(f"{path}: {error}") from None


class _Reader:
    def __init__(self, name: str, bank: Bank) -> None:
        self.name = name
        self.bank = bank
        self.shared = {"setup": "", "helpers": ""}
        self.items: list[Item | Entry] = []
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
            self._markdown(source)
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

    def _markdown(self, source: str) -> None:
        first, *rest = _BANK.split(source)
        if not rest:
            self._text(source)
            return
        if first.strip():
            self._text(first.strip("\n"))
        for exercise_id, options, text in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
            self.items.append(_with_options(self.bank.load(exercise_id), options))
            self.heading = ""
            if text.strip():
                self._text(text.strip("\n"))

    def _text(self, source: str) -> None:
        if re.search(r"^\s*(`{2,}|:::)\s*\{\s*bank\b", source, re.MULTILINE):
            raise InputError(
                "write an exercise of the bank as a line ```{bank} ID, with ``` on the next line"
            )
        headings = re.findall(r"^## +(.+)$", source, re.MULTILINE)
        if headings:
            self.heading = headings[-1]
        self.items.append(Text(source))

    def finish(self, earlier: mixing.Names) -> Master:
        first = self.items[0] if self.items else None
        title = re.match(r"# +(.+)", first.source) if isinstance(first, Text) else None
        if title is None:
            raise InputError("a master begins with its title, as `# Title`")
        master = Master(self.name, title[1], self.shared["setup"], self.shared["helpers"], ())
        master = mixing.expand(master, self.items, earlier)
        for item in master.graded:
            if not item.answer:
                raise InputError(f"the exercise {item.name} has no cell {item.name}-answer")
        if not master.exercises:
            raise InputError("it has no exercise")
        return master

    def _claim(self, name: str, flags: dict[str, Any]) -> tuple[str, float]:
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name) or keyword.iskeyword(name) or name == "hw":
            raise InputError(f"grade_id must be a Python name of at most 40 characters; got {name!r}")
        if any(isinstance(item, Exercise | Written) and item.name == name for item in self.items):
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
        front_matter.check_options({key: options[key] for key in options if key not in ("nbgrader", "tags")})
        rule = front_matter.rule(options.get("allow"), options.get("forbid"))
        title, points = self._claim(name, flags)
        return Exercise(
            name=name,
            title=title,
            points=points,
            code=ExerciseCode(self.name, name, visible, self.shared["helpers"], hidden, rule),
            section=options.get("section", ""),
            id=f"{self.name}/{name}",
            setup=self.shared["setup"],
            **{key: options[key] for key in ("seconds", "variants", "exempt") if key in options},
        )

    def _answer(self, name: str, source: str) -> None:
        exercise = self._last()
        if name != f"{exercise.name}-answer" or exercise.answer:
            raise InputError(f"an exercise has one answer cell, here with grade_id {exercise.name}-answer")
        refuse_stray_markers(source, SOLUTION)
        if not split(source, SOLUTION)[1]:
            raise InputError(f"an answer cell needs its solution between {SOLUTION[0]} and {SOLUTION[1]}")
        compile(source, name, "exec")
        self.items[-1] = dataclasses.replace(exercise, answer=with_drawing(exercise.name, source))

    def _samples(self, source: str) -> None:
        lead, *rest = _SAMPLE.split(with_drawing(self._last().name, source))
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


def _with_options(entry: Entry, lines: str) -> Entry:
    """An assignment may set an exercise's points."""
    for name, value in re.findall(r"^:(\w+):(.*)$", lines, re.MULTILINE):
        known(name, ["points"], "option of {bank} called")
        try:
            points = float(value)
        except ValueError:
            raise InputError(f"points must be a number above zero; got {value.strip()!r}") from None
        front_matter.check_options({"points": points})
        entry = dataclasses.replace(entry, item=dataclasses.replace(entry.item, points=points))
    return entry
