"""The parts of pages that follow from the edition: cards, download links and the table of assignments."""

from __future__ import annotations

import re
from html import escape
from urllib.parse import quote

from robolib.course.colab import colab_cell
from robolib.course.site import kit
from robolib.course.site.edition import Assignment, Edition
from robolib.course.site.source import Page


def placeholders(edition: Edition, parts: dict[str, list[Page]]) -> dict[str, str]:
    """What each ``{{ name }}`` in a page stands for."""
    chapters = [page for pages in parts.values() for page in pages if page.number]
    first = [(f"{chapters[0].docname}.html", "Start reading")] if chapters else []
    return {
        "title": literal(edition.title),
        "start_links": _links(
            [*first, ("book/assignments.html", "Assignments"), ("book/setup.html", "Set up")]
        ),
        "kit_links": _links(
            [(f"../kit/{kit.ZIP}", "Download the kit"), (f"../kit/{kit.WHEEL}", "The library alone")]
        ),
        "chapter_cards": "\n".join(_cards(caption, pages) for caption, pages in parts.items()),
        "assignment_table": _table(edition, {page.name: page for page in chapters}),
        "install_command": kit.INSTALL_COMMAND,
        "colab_cell": colab_cell(edition.url),
    }


def chapter_links(page: Page, edition: Edition) -> str:
    """The links under a chapter's title."""
    links = [(f"../kit/{kit.chapter_path(page.name)}", "Run this chapter (.ipynb)")] if kit.runs(page) else []
    for assignment in edition.assignments:
        if page.name in assignment.reading:
            title = assignment.title or assignment.name
            if title == page.name:
                title = "Assignment"
            due = f", due {assignment.due}" if assignment.due else ""
            links.append((_first_address(assignment), f"{title} ({points_in_words(assignment.points)}{due})"))
            if assignment.master is not None:
                links.append((_notebook_address(assignment), f"{title} as a notebook (.ipynb)"))
    return _links(links, lead=False) + "\n" if links else ""


def literal(text: str) -> str:
    """Markdown that shows `text` as it is."""
    return re.sub(r"[!-/:-@\[-`{-~]", lambda mark: f"&#{ord(mark[0])};", " ".join(text.split()))


def points_in_words(points: float) -> str:
    return "1 point" if points == 1 else f"{points:g} points"


def _first_address(assignment: Assignment) -> str:
    """Its page, if it has one."""
    return _notebook_address(assignment) if assignment.master is None else f"../{assignment.docname}.html"


def _notebook_address(assignment: Assignment) -> str:
    return f"../kit/{kit.assignment_path(assignment.name)}"


def link(address: str, text: str, attributes: str = "") -> str:
    download = " download" if address.startswith(("kit/", "../kit/")) else ""
    return f'<a href="{quote(address)}"{download}{attributes}>{escape(text)}</a>'


def _links(links: list[tuple[str, str]], lead: bool = True) -> str:
    anchors = (link(*pair, ' class="first"' if lead and i == 0 else "") for i, pair in enumerate(links))
    return f'<div class="book-links">{" ".join(anchors)}</div>'


def _cards(caption: str, pages: list[Page]) -> str:
    cards = [
        f'<a class="book-card" href="{page.docname}.html"><span class="number">{page.number}</span> '
        f'<strong>{escape(page.title)}</strong> <span class="about">{escape(page.description)}</span></a>'
        for page in pages
        if page.number
    ]
    heading = f'<h3 class="book-part">{escape(caption)}</h3>'
    return f'<div>{heading}<div class="book-cards">{"".join(cards)}</div></div>' if cards else ""


def _table(edition: Edition, chapters: dict[str, Page]) -> str:
    if not edition.assignments:
        return "This course has no assignments."
    columns = 4 if any(assignment.due for assignment in edition.assignments) else 3
    rows = [["Assignment", "Read first", "Points", "Due"], ["---", "---", "--:", "---"]]
    for each in edition.assignments:
        pages = [chapters[name] for name in each.reading if name in chapters]
        reading = "<br>".join(f"[{page.number}. {page.title}]({page.name}.md)" for page in pages)
        notebook = f'<a href="{quote(_notebook_address(each))}" download>'
        if each.master is None:
            lines = [f"{notebook}{literal(each.name)}</a>"]
            if each.title not in ("", each.name):
                lines.append(literal(each.title))
        else:
            lines = [
                f'<a href="{quote(_first_address(each))}">{literal(each.master.title)}</a>',
                f"<small>{notebook}{literal(each.name)}.ipynb</a></small>",
            ]
        rows.append(["<br>".join(lines), reading, f"{each.points:g}", literal(each.due)])
    return "\n".join("| " + " | ".join(row[:columns]) + " |" for row in rows)
