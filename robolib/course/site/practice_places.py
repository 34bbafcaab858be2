"""Where in the book each exercise goes: at its ``{bank}`` line, or at the end of its section."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from robolib.course.site import markup, references
from robolib.course.site.practice_choice import Offer, Practice
from robolib.course.site.render import markdown_cell
from robolib.course.site.source import LABEL, Page, Prose
from robolib.course.spelling import known
from robolib.errors import InputError

#: This page lists the exercises, and holds those that name no section of the book.
LIST_PAGE = "exercises"


@dataclass(frozen=True)
class Place:
    """With ``by_line``, a ``{bank}`` line of the page says where. ``section`` is a label, or empty."""

    offer: Offer
    page: str
    section: str = ""
    by_line: bool = False


def places(practice: Practice, pages: Mapping[str, Page]) -> list[Place]:
    """The place of each exercise that is shown, in the order of the pages and their sections."""
    ids = [offer.id for offer in practice.offers]
    by_line = _bank_lines(pages.values(), [*ids, *practice.withheld])
    targets = references.index(page for page in pages.values() if page.number)
    found = []
    for offer in practice.offers:
        section = offer.about.section
        if offer.id in by_line:
            page, section = by_line[offer.id]
            found.append(Place(offer, page, section, by_line=True))
        elif section in targets:
            found.append(Place(offer, targets[section].page.name, section))
        elif LIST_PAGE in pages:
            found.append(Place(offer, LIST_PAGE))
    order = {label: position for position, label in enumerate(targets)}
    shown = [place for place in found if place.page not in practice.bare]
    return sorted(shown, key=lambda place: (place.page, order.get(place.section, 0)))


def _bank_lines(pages: Iterable[Page], ids: list[str]) -> dict[str, tuple[str, str]]:
    """By exercise id, the page of its ``{bank}`` line and the label of the last heading above it."""
    found: dict[str, tuple[str, str]] = {}
    for page in pages:
        section = ""
        for piece in page.pieces:
            if not isinstance(piece, Prose) or not re.search(r"\{bank\}|\)=", piece.text):
                continue
            lines = piece.text.split("\n")
            for block in markup.blocks(lines):
                if block.kind == "heading_open":
                    section = next(iter(_labels_above(lines, block.start)[1]), section)
                elif block.name == "bank":
                    try:
                        _check_line(block, page, ids, found)
                    except InputError as error:
                        raise InputError(f"{page.where(piece.line + block.start)}: {error}") from None
                    found[block.argument] = (page.name, section)
    return found


def _check_line(
    block: markup.Block, page: Page, ids: list[str], found: Mapping[str, tuple[str, str]]
) -> None:
    known(block.argument, ids, "exercise")
    if not page.number:
        raise InputError("{bank} works in chapters and appendices only")
    if block.content.strip():
        raise InputError("in a chapter, {bank} takes an exercise's id and nothing else")
    if block.argument in found:
        raise InputError(f"{block.argument} is already placed in book/{found[block.argument][0]}.md")


def _labels_above(lines: list[str], heading: int) -> tuple[int, list[str]]:
    """The line on which a heading's labels begin, and the labels."""
    start = heading
    labels = []
    for position in reversed(range(heading)):
        if label := LABEL.fullmatch(lines[position]):
            start = position
            labels.append(label[1])
        elif lines[position].strip():
            break
    return start, labels


def without_bank_lines(text: str) -> str:
    if "{bank}" not in text:
        return text
    lines = text.split("\n")
    for block in reversed(markup.blocks(lines)):
        if block.name == "bank":
            lines[block.start : block.end] = [""]
    return "\n".join(lines)


def insert(notebook: dict[str, Any], folds: Mapping[str, str], here: list[Place]) -> dict[str, Any]:
    """A page's notebook for Sphinx, with the MyST that ``folds`` has for each id put in its place."""
    waiting = _Waiting(here)
    cells: list[dict[str, Any]] = []
    first_lines: list[int] = []

    def add(cell: dict[str, Any], line: int) -> None:
        cells.append({"id": f"practice-{len(cells)}", **cell})
        first_lines.append(line)

    def add_exercises(ids: list[str], line: int) -> None:
        if ids:
            group = ['<div class="robolib-practice">', *(folds[each] for each in ids), "</div>"]
            add(markdown_cell("\n\n".join(group)), line)

    line = 0
    for cell, line in zip(notebook["cells"], notebook["metadata"]["source_map"], strict=True):
        if cell["cell_type"] != "markdown":
            add(cell, line)
            continue
        lines = cell["source"].split("\n")
        done = 0
        for start, end, ids in waiting.cuts(lines):
            add(markdown_cell("\n".join(lines[done:start])), line + done)
            add_exercises(ids, line + start)
            done = end
        add({**cell, "source": "\n".join(lines[done:])}, line + done)
    add_exercises(waiting.rest(), line)
    return {**notebook, "cells": cells, "metadata": {**notebook["metadata"], "source_map": first_lines}}


class _Waiting:
    """The exercises of one page that have not been placed yet, as the page is read from the top."""

    def __init__(self, here: list[Place]) -> None:
        self._by_line = {place.offer.id for place in here if place.by_line}
        self._by_section = [place for place in here if not place.by_line]
        self._open: list[tuple[int, list[str]]] = []  # the depth and labels of each heading that we are under

    def cuts(self, lines: list[str]) -> Iterator[tuple[int, int, list[str]]]:
        """Each range of ``lines`` that exercises replace, with their ids. The range may be empty."""
        for block in markup.blocks(lines):
            if block.name == "bank":
                yield block.start, block.end, [block.argument] if block.argument in self._by_line else []
            elif block.kind == "heading_open":
                depth = len(block.marks)
                start, labels = _labels_above(lines, block.start)
                if ids := self._close(depth):
                    yield start, start, ids
                self._open.append((depth, labels))

    def _close(self, depth: int) -> list[str]:
        """The exercises of the sections that a heading of this depth ends, the innermost first."""
        ended: list[Place] = []
        while self._open and self._open[-1][0] >= depth:
            labels = self._open.pop()[1]
            ended += [place for place in self._by_section if place.section in labels]
        self._by_section = [place for place in self._by_section if place not in ended]
        return [place.offer.id for place in ended]

    def rest(self) -> list[str]:
        """At the end of the page: the exercises of its last sections, and those that name no heading."""
        last = self._close(1)
        return last + [place.offer.id for place in self._by_section]
