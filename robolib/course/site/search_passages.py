"""Read a built page as the sections and passages that a search can find."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser
from itertools import accumulate
from typing import NamedTuple

from robolib.course.site.search_maths import readable

_HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6"}
_VOID = {"area", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"}
# What a reader does not see as text on opening the page. Folded solutions stay out, so none is given away.
_UNSEEN_TAGS = {"button", "details", "nav", "noscript", "script", "style", "svg", "template", "textarea"}
_UNSEEN_CLASSES = {"api-names", "book-links", "headerlink", "output", "toctree-wrapper"}
# Of an exercise, only the title and the statement are found, and only in its chapter.
_UNSEEN_CLASSES |= {"practice-facts", "practice-note", "robolib-bank", "rx-elsewhere", "rx-given", "rx-work"}


class Passage(NamedTuple):
    anchor: str
    kind: str  # "heading", "text" or "code"
    text: str
    defines: list[str]  # what it sets in bold, as the book does a term where it is defined


@dataclass
class Section:
    """A "section" under a heading, an "exercise", a "name" in the library or a "term" in the glossary."""

    kind: str
    title: str = ""
    passages: list[Passage] = field(default_factory=list)


@dataclass
class _Element:
    """An open element, and what is true of everything inside it."""

    tag: str
    classes: set[str]
    id: str = ""
    unseen: bool = False
    section: Section | None = None


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.sections: list[Section] = []
        self.new_anchors: list[tuple[int, int, str]] = []  # the line and column at which each id goes
        self._open = [_Element("", set())]
        self._passage: _Element | None = None
        self._kind = ""
        self._pieces: list[str] = []
        self._bold: list[str] = []
        self._count = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("br", "td", "th"):
            self._pieces.append(" " if tag == "br" else " · ")
        if tag in _VOID:
            return
        attributes = dict(attrs)
        classes = set((attributes.get("class") or "").split())
        parent = self._open[-1]
        element = _Element(tag, classes, attributes.get("id") or "", parent.unseen, parent.section)
        self._open.append(element)
        if "robolib-widget" in classes:
            # Its caption is seen, although it lies in a cell's output.
            element.unseen = any(outer.tag in _UNSEEN_TAGS for outer in self._open)
        is_displayed_maths = tag == "div" and "math" in classes
        is_unseen_tag = tag in _UNSEEN_TAGS and "practice-item" not in classes
        if is_unseen_tag or classes & _UNSEEN_CLASSES or "hidden" in attributes or is_displayed_maths:
            element.unseen = True
        if not element.unseen and self._passage is None:
            self._begin(element, parent)

    def _begin(self, element: _Element, parent: _Element) -> None:
        """Start the section or the passage that `element` opens, if any."""
        if element.tag == "section":
            element.section = self._new_section("section")
        elif "practice-item" in element.classes:
            element.section = self._new_section("exercise")
        elif "practice-title" in element.classes:
            self._begin_passage(element, "heading")
        elif element.tag == "dt" and parent.classes & {"py", "glossary"}:
            # The entry is the next sibling, so the section is the parent's from here on.
            kind = "name" if "py" in parent.classes else "term"
            element.section = parent.section = self._new_section(kind)
            self._begin_passage(element, "heading")
        elif element.section is None:
            return
        elif element.tag in _HEADINGS and not element.section.passages:
            element.id = element.id or parent.id
            self._begin_passage(element, "heading")
        elif "highlight" in element.classes:
            self._begin_passage(element, "code")
        elif element.tag in ("p", "tr", "dt") or "robolib-widget" in element.classes:
            self._begin_passage(element, "text")

    def _new_section(self, kind: str) -> Section:
        self.sections.append(Section(kind))
        return self.sections[-1]

    def _begin_passage(self, element: _Element, kind: str) -> None:
        self._passage = element
        self._kind = kind
        self._pieces = []
        self._bold = []
        self._count += 1
        if not element.id:
            element.id = f"passage-{self._count}"
            line, column = self.getpos()
            self.new_anchors.append((line, column + len(f"<{element.tag}"), element.id))

    def handle_data(self, data: str) -> None:
        element = self._open[-1]
        if self._passage is not None and not element.unseen:
            self._pieces.append(readable(data) if "math" in element.classes else data)
            if element.tag == "strong":
                self._bold.append(data)

    def handle_endtag(self, tag: str) -> None:
        if not any(element.tag == tag for element in reversed(self._open)):
            return
        while True:
            element = self._open.pop()
            if element is self._passage:
                self._end_passage(element)
            if element.tag == tag:
                return

    def _end_passage(self, element: _Element) -> None:
        self._passage = None
        text = " ".join("".join(self._pieces).split()).strip("· ")
        if not text or element.section is None:
            return
        element.section.passages.append(Passage(element.id, self._kind, text, self._bold))
        if self._kind == "heading":
            is_name = element.section.kind == "name"
            element.section.title = element.id.removeprefix("robolib.") if is_name else text


def read_page(html: str) -> tuple[str, list[Section]]:
    """The page with an ``id`` on every passage, and the sections of its article."""
    html = re.sub(r' id="passage-\d+"(?=[^<>]*>)', "", html)  # An earlier build may have counted otherwise.
    article = re.search(r'<article class="bd-article.*</article>', html, re.S)
    if article is None:
        return html, []
    reader = _Reader()
    reader.feed(article[0])
    line_starts = list(
        accumulate((len(line) + 1 for line in article[0].split("\n")), initial=article.start())
    )
    pieces = []
    done = 0
    for line, column, anchor in reader.new_anchors:
        position = line_starts[line - 1] + column
        pieces += [html[done:position], f' id="{anchor}"']
        done = position
    return "".join(pieces) + html[done:], [section for section in reader.sections if section.title]
