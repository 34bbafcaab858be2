"""An assignment as one course sets it: from its master, or from the list of exercises in its settings."""

import dataclasses
import json
import re
from pathlib import Path

from robolib.course import content, files
from robolib.course.authoring import mixing, reader, scaling
from robolib.course.authoring.bank import Bank
from robolib.course.authoring.entry import Entry
from robolib.course.authoring.master import Exercise, Master, Text
from robolib.course.settings import Settings
from robolib.course.spelling import known
from robolib.errors import InputError

NAMES_FORMAT = 1


def for_course(root: Path, settings: Settings, assignment: str, *, keep: bool = True) -> Master:
    """With the course's points, address and seed.

    With ``keep``, the course copies the exercises that it has not used before, and records their names.
    """
    chosen = settings.assignments[known(assignment, settings.assignments, "assignment in course.toml called")]
    names_path = root / "masters" / assignment / ".names.json"
    stored = files.read_stored(names_path, NAMES_FORMAT)
    earlier = stored["names"] if stored else {}
    bank = Bank(root, keep)
    if chosen.exercises:
        try:
            master = from_list(assignment, chosen.exercises, bank, earlier)
        except InputError as error:
            raise InputError(f"{root / 'course.toml'}, [assignments.{assignment}]: {error}") from None
    else:
        master = reader.load(_master_path(root, assignment), bank, earlier)
    if keep and {**earlier, **master.names} != earlier:
        record = {"format": NAMES_FORMAT, "names": {**earlier, **master.names}}
        files.write(names_path, json.dumps(record, indent=1))
    if chosen.title:
        master = _retitled(master, chosen.title)
    master = dataclasses.replace(master, url=settings.url, linked=master.cites(settings.chapters))
    return scaling.scaled(seeded(master, settings.seed), chosen)


def from_list(name: str, exercise_ids: tuple[str, ...], bank: Bank, earlier: mixing.Names) -> Master:
    """The master that would hold a title and one ``{bank}`` line for each id."""
    entries = [bank.load(exercise_id) for exercise_id in exercise_ids]
    return mixing.expand(Master(name, name, "", "", ()), [Text(f"# {name}"), *entries], earlier)


def alone(entry: Entry) -> Master:
    """An assignment of one exercise, practice or not, with the numbers of its chapter's standard one."""
    graded = dataclasses.replace(entry, about=dataclasses.replace(entry.about, use="graded"))
    return mixing.expand(
        Master(entry.chapter, entry.chapter, "", "", ()), [Text(f"# {entry.chapter}"), graded], {}
    )


def _master_path(root: Path, assignment: str) -> Path:
    paths = content.masters(root / "masters")
    if assignment not in paths:
        raise InputError(
            f"{assignment} needs `exercises = [...]` in course.toml, "
            f"or a master at {root / 'masters' / assignment / assignment}.md"
        )
    return paths[assignment]


def _retitled(master: Master, title: str) -> Master:
    opening, *rest = master.items
    assert isinstance(opening, Text)
    heading = re.sub(r"[\\`*_$<>\[\]&~]", r"\\\g<0>", title)  # The title is text, not Markdown.
    below_title = opening.source.partition("\n")[2]
    return dataclasses.replace(master, title=title, items=(Text(f"# {heading}\n{below_title}"), *rest))


def seeded(master: Master, seed: str) -> Master:
    """With every exercise's numbers drawn under ``seed``."""
    items = []
    for item in master.items:
        if isinstance(item, Exercise):
            item = dataclasses.replace(item, code=dataclasses.replace(item.code, seed=seed))
        items.append(item)
    return dataclasses.replace(master, items=tuple(items), seed=seed)
