"""Putting exercises of the bank into one assignment, whichever chapters and names they have."""

import ast
import dataclasses
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import PurePosixPath

from robolib.course.authoring import imports, renaming
from robolib.course.authoring.answers_file import with_drawing
from robolib.course.authoring.entry import Entry
from robolib.course.authoring.markers import SOLUTION, split
from robolib.course.authoring.master import Exercise, Item, Master, Sample, Text, Written
from robolib.errors import InputError

#: By exercise id, what each of its names is called in one assignment.
Names = Mapping[str, Mapping[str, str]]


def expand(master: Master, items: Sequence[Item | Entry], earlier: Names) -> Master:
    """Replace each entry among ``items`` by its statement and its exercise.

    A name that is taken gets the chapter's number, as in ``boom_05``. An exercise keeps the names that it
    had in an ``earlier`` release, since students' notebooks and the gradebook hold them.
    """
    entries = [item for item in items if isinstance(item, Entry)]
    in_cells = [item for item in items if isinstance(item, Exercise | Written)]
    _refuse_unfit(entries)
    setups = {master.name: master.setup}
    setups |= {each.item.id: each.item.setup for each in entries if isinstance(each.item, Exercise)}
    setup = imports.merged(setups) if entries else master.setup
    taken = {"hw", "summary", "STUDENT_ID", *renaming.bound_names(ast.parse(setup))} if entries else set()
    for item in in_cells if entries else ():
        taken.update(_variables(item))
    names = _choose_names(entries, taken, earlier)
    expanded: list[Item] = []
    for each in items:
        if isinstance(each, Entry):
            expanded += _placed(each, master.name, names[each.item.id])
        else:
            expanded.append(each)
    return dataclasses.replace(
        master, setup=setup, items=tuple(expanded), conventions=_conventions(items), names=names
    )


def _refuse_unfit(entries: Sequence[Entry]) -> None:
    ids = [each.item.id for each in entries]
    for each in entries:
        if ids.count(each.item.id) > 1:
            raise InputError(f"{each.item.id} is in it twice")
        if each.about.use == "practice":
            raise InputError(
                f"{each.item.id} is for practice: its solution is public, so it cannot be graded"
            )


def _variables(item: Exercise | Written) -> list[str]:
    """The exercise's name, and those that its stub defines."""
    if isinstance(item, Written):
        return [item.name]
    stub = split(item.answer, SOLUTION)[0]
    defined = re.findall(r"^def (\w+)", stub, re.MULTILINE)
    for targets in re.findall(r"^(\w+(?: *, *\w+)*) *(?::[^=\n]+)?=(?!=)", stub, re.MULTILINE):
        defined += re.findall(r"\w+", targets)
    return list(dict.fromkeys([item.name, *defined]))


def _choose_names(entries: Sequence[Entry], taken: set[str], earlier: Names) -> dict[str, dict[str, str]]:
    names: dict[str, dict[str, str]] = {}
    contents: dict[str, bytes] = {}
    released_first = sorted(entries, key=lambda each: each.item.id not in earlier)
    held = {name for each in entries for name in earlier.get(each.item.id, {}).values()}
    for each in released_first:
        item = each.item
        before = earlier.get(item.id, {})
        chosen = names[item.id] = {}
        for name in _variables(item):
            if name in before and before[name] in taken:
                raise InputError(
                    f"{item.id} was released with the name `{before[name]}`, "
                    "which the imports of another exercise would now overwrite"
                )
            chosen[name] = before.get(name) or _free(name, each.chapter, taken | held)
            taken.add(chosen[name])
        for name, content in item.code.files.items() if isinstance(item, Exercise) else ():
            different = [other for other in contents if contents[other] != content]
            chosen[name] = before.get(name) or _free(name, each.chapter, different)
            contents[chosen[name]] = content
    return names


def _free(name: str, chapter: str, taken: Iterable[str]) -> str:
    path = PurePosixPath(name)
    number = chapter[:2] if chapter[:2].isdecimal() else "2"
    used = set(taken)
    candidate = name
    attempt = 1
    while candidate in used:
        suffix = f"_{number}" if attempt == 1 else f"_{number}_{attempt}"
        candidate = str(path.with_stem(path.stem + suffix))
        attempt += 1
    return candidate


def _placed(entry: Entry, assignment: str, names: Mapping[str, str]) -> tuple[Text, Exercise | Written]:
    item = entry.item
    name = names[item.name]
    renamed = {old: new for old, new in names.items() if old != new}
    statement = f"## {item.title}\n\n{renaming.in_text(entry.statement, renamed)}"
    if isinstance(item, Written):
        return Text(f"## {item.title}\n\n{entry.statement}"), dataclasses.replace(item, name=name)
    in_hints = [f"`{new}` as `{old}`" for old, new in renamed.items() if old != item.name]
    if in_hints:
        statement += f"\n\n*Hints and drawings may refer to {', '.join(in_hints)}.*"

    def adapted(source: str) -> str:
        return with_drawing(name, renaming.in_code(source, renamed))

    return Text(statement), dataclasses.replace(
        item,
        name=name,
        code=dataclasses.replace(item.code, assignment=assignment, name=name, renamed=renamed),
        answer=adapted(item.answer),
        samples=tuple(Sample(adapted(sample.source), sample.hint) for sample in item.samples),
    )


def _conventions(items: Sequence[Item | Entry]) -> tuple[str, ...]:
    """Each chapter's conventions once. Unless they hold for every exercise, they say for which."""
    exercises = [item for item in items if not isinstance(item, Text)]
    texts: dict[str, str] = {}
    numbers: dict[str, list[int]] = {}
    for number, each in enumerate(exercises, 1):
        if isinstance(each, Entry) and each.conventions:
            texts.setdefault(each.chapter, each.conventions)
            numbers.setdefault(each.chapter, []).append(number)
    paragraphs = []
    for chapter, text in texts.items():
        *others, last = numbers[chapter]
        if len(numbers[chapter]) == len(exercises):
            paragraphs.append(text)
        elif others:
            paragraphs.append(f"**In exercises {', '.join(map(str, others))} and {last}.** {text}")
        else:
            paragraphs.append(f"**In exercise {last}.** {text}")
    return tuple(paragraphs)
