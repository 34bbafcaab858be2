"""What each label of the book is called, so that a reference still reads well where it cannot be a link."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from itertools import count

from robolib.course.site.source import LABEL, Code, Open, Page, Prose

EQUATION_LABEL = re.compile(r"\$\$[ \t]*\(([\w:.-]+)\)[ \t]*$", re.M)
_HEADING = re.compile(LABEL.pattern + r"(?=(?:\s*\([\w:.-]+\)=)*\s*^#+ +(.+))", re.M)
_ROLE = r"\{(?P<role>ref|eq|numref|doc)\}`(?:(?P<words>[^`]*?)\s*<(?P<named>[^`<>]+)>|(?P<bare>[^`]+))`"
_LINK = r"\[(?P<text>[^\[\]]*)\]\((?:(?P<file>[\w-]+)\.md)?(?:#(?P<anchor>[\w:.-]+))?(?<!\()\)"
_REFERENCE = re.compile(f"{_ROLE}|{_LINK}")


@dataclass(frozen=True)
class Target:
    page: Page
    anchor: str
    text: str


@dataclass(frozen=True)
class Reference:
    """A reference as written (`source`), its label or page name, and the words that it shows."""

    source: str
    label: str
    words: str
    target: Target | None


def problem_title(page: Page, position: int, title: str) -> str:
    return f"Problem {page.numbered(position)}" + (f": {title}" if title else "")


def index(pages: Iterable[Page]) -> dict[str, Target]:
    """Every label, and every page's name, with what it points at."""
    return {label: target for page in pages for label, target in _targets(page)}


def _targets(page: Page) -> Iterator[tuple[str, Target]]:
    equations, figures, problems = count(1), count(1), count(1)
    yield page.name, Target(page, "", page.title)
    for piece in page.pieces:
        if isinstance(piece, Prose):
            for label, heading in _HEADING.findall(piece.text):
                yield label, Target(page, label, heading.strip())
            for label in EQUATION_LABEL.findall(piece.text):
                yield label, Target(page, f"equation-{label}", f"({page.numbered(next(equations))})")
        elif isinstance(piece, Code) and piece.caption:
            label, text = piece.options.get("label", ""), f"Figure {page.numbered(next(figures))}"
            if label:
                yield label, Target(page, label, text)
        elif isinstance(piece, Open):
            text = f"Problem {page.numbered(next(problems))}" if piece.kind == "exercise" else piece.title
            if piece.label:
                yield piece.label, Target(page, piece.label, text)


def rewrite(text: str, targets: dict[str, Target], replace: Callable[[Reference], str]) -> str:
    """Replace each cross-reference in `text`, whether a role or a Markdown link."""

    def substitute(match: re.Match[str]) -> str:
        label = match["named"] or match["bare"] or match["anchor"] or match["file"]
        if match["role"] == "doc":
            label = label.rpartition("/")[2]
        target = targets.get(label)
        words = match["words"] or match["text"] or (target.text if target else _guess(label))
        if target and match["role"] == "numref":
            words = re.sub(r"%s|\{number\}", target.text.split()[-1], words)
        return replace(Reference(match[0], label, words, target))

    return _REFERENCE.sub(substitute, text)


def without_paragraphs_on(text: str, targets: dict[str, Target], pages: Collection[str]) -> str:
    """`text` with blank lines for each paragraph that refers to one of `pages`."""

    def mark(reference: Reference) -> str:
        return "" if reference.target and reference.target.page.name in pages else reference.source

    def kept(paragraph: str) -> str:
        return paragraph if rewrite(paragraph, targets, mark) == paragraph else "\n" * paragraph.count("\n")

    return "\n\n".join(map(kept, text.split("\n\n")))


def chapter_of(label: str) -> str:
    """The chapter number in a label (``ch07-loops``) or in a page's name (``07-closed-chains``)."""
    match = re.match(r"(?:ch)?0*(\d+)(?:-|$)", label)
    return match[1] if match else ""


def _guess(label: str) -> str:
    return f"Chapter {chapter_of(label)}" if chapter_of(label) else label
