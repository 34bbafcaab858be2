"""Read a page of the book into prose, code cells and the edges of boxes (see docs/chapters.md)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import takewhile
from pathlib import Path
from typing import Any

import yaml

from robolib.course.site import markup
from robolib.errors import InputError

OPTION = re.compile(r":([\w-]+):(.*)")
_NOTES = ("note", "tip", "hint", "warning", "important", "caution")
_BOXES = ("admonition", "exercise", "solution", *_NOTES)
LABEL = re.compile(r"^\(([\w:.-]+)\)=[ \t]*$", re.M)


@dataclass(frozen=True)
class Prose:
    line: int
    text: str


@dataclass(frozen=True)
class Code:
    line: int
    text: str
    options: dict[str, Any] = field(default_factory=dict)

    @property
    def caption(self) -> str:
        return " ".join(str(self.options.get("caption", "")).split())

    @property
    def tags(self) -> list[str]:
        tags = self.options.get("tags", [])
        return [tags] if isinstance(tags, str) else list(tags)


@dataclass(frozen=True)
class Open:
    """The start of a box: an ``admonition``, an ``exercise`` or a ``solution``."""

    line: int
    kind: str
    title: str
    label: str = ""


@dataclass(frozen=True)
class Close:
    line: int
    kind: str


Piece = Prose | Code | Open | Close


@dataclass(frozen=True)
class Page:
    path: Path
    description: str
    pieces: tuple[Piece, ...]

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def number(self) -> str:
        """``"3"`` for 03-rigid-motions, ``"A"`` for a-notation, and empty for an unnumbered page."""
        prefix = re.match(r"(\d+|[a-zA-Z])-", self.name)
        return prefix[1].lstrip("0").upper() if prefix else ""

    @property
    def title(self) -> str:
        for piece in self.pieces:
            if isinstance(piece, Prose) and (heading := re.search(r"^# +(.+)", piece.text, re.M)):
                return heading[1].strip()
        return self.name

    @property
    def docname(self) -> str:
        """The page's address in the site, without ``.html``."""
        return "index" if self.name == "index" else f"book/{self.name}"

    def numbered(self, count: int) -> str:
        """The number of this page's `count`-th equation, figure or problem."""
        return f"{self.number}.{count}" if self.number else str(count)

    def where(self, line: int) -> str:
        return f"book/{self.path.name}:{line}"


def read(path: Path) -> Page:
    """Parse a page. A fault in its structure raises `InputError` with the file and line."""
    try:
        lines = path.read_text("utf-8-sig").splitlines()
        front, start = _options(lines, 1)
        pieces = tuple(_pieces(lines[start:], start + 1))
    except (_Fault, UnicodeDecodeError) as fault:
        raise InputError(f"book/{path.name}:{fault}") from None
    return Page(path, " ".join(str(front.get("description", "")).split()), pieces)


class _Fault(Exception):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(f"{line}: {message}")


def _options(lines: list[str], line: int) -> tuple[dict[str, Any], int]:
    """The options that open `lines`, between ``---`` or as ``:key: value``, and how many lines they take."""
    if lines and lines[0].rstrip() == "---":
        first = markup.blocks(lines)[0]
        if first.kind != "front_matter":
            raise _Fault(line, "the options that start with --- never end")
        text, count = first.content, first.end
    else:
        pairs = list(takewhile(OPTION.fullmatch, lines))
        text, count = "\n".join(pair.removeprefix(":") for pair in pairs), len(pairs)
    try:
        options = yaml.safe_load(text) or {}
    except yaml.YAMLError as error:
        raise _Fault(line, f"the options are not YAML (put text with a colon after `>`): {error}") from None
    if not isinstance(options, dict):
        raise _Fault(line, "the options must be `key: value` pairs")
    return options, count


def _pieces(lines: list[str], first_line: int, inside: Open | None = None) -> Iterator[Piece]:
    """The pieces of a page or of the box `inside`, whose `lines` start at `first_line` of the file."""
    lines = list(lines)
    done = 0
    for block in markup.blocks(lines):
        line = first_line + block.start
        is_box = block.kind == "colon_fence" and block.name in _BOXES
        if is_box and inside:
            raise _Fault(line, f"boxes do not nest: close the {inside.kind} of line {inside.line} with :::")
        if block.is_fence and not block.is_closed:
            what = f"{block.name} is never closed with :::" if is_box else f"{block.marks} is never closed"
            raise _Fault(line, f"this {what}")

        if block.kind == "myst_block_break":
            lines[block.start] = ""
        elif block.name == "code-cell":
            yield from _prose(lines[done : block.start], first_line + done)
            yield _code(block, line)
            done = block.end
        elif is_box:
            before = lines[done : block.start]
            label = LABEL.fullmatch(before[-1]) if before else None
            yield from _prose(before[:-1] if label else before, first_line + done)
            yield from _box(block, line, label[1] if label else "")
            done = block.end
    yield from _prose(lines[done:], first_line + done)


def _prose(lines: list[str], first_line: int) -> Iterator[Prose]:
    text = "\n".join(lines)
    if text.strip():
        blank_lines = len(text) - len(text.lstrip("\n"))
        yield Prose(first_line + blank_lines, text.strip("\n"))


def _code(block: markup.Block, line: int) -> Code:
    options, count = _options(block.body, line)
    if "caption" in options and not options.get("alt"):
        raise _Fault(line, "a figure needs `alt`, a description for readers who cannot see it")
    return Code(line, "\n".join(block.body[count:]).strip("\n"), options)


def _box(block: markup.Block, line: int, label: str) -> Iterator[Piece]:
    options, count = _options(block.body, line)
    kind, title = block.name, block.argument
    if kind in _NOTES:
        kind, title = "admonition", title or kind.capitalize()
    box = Open(line, kind, title, label or options.get("label", ""))
    yield box
    yield from _pieces(block.body[count:], line + 1 + count, inside=box)
    yield Close(line + 1 + len(block.body), kind)
