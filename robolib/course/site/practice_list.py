"""The table of a site's exercises. bank.js adds the filters and the reader's progress."""

from collections.abc import Collection, Mapping
from html import escape
from itertools import groupby
from urllib.parse import quote

from robolib.course.authoring.front_matter import FrontMatter
from robolib.course.site import references
from robolib.course.site.practice_places import LIST_PAGE, Place
from robolib.course.site.source import Page

_KINDS = {"numeric": "calculation", "function": "code"}


def kind(about: FrontMatter) -> str:
    """The kind of an exercise, in a reader's word."""
    return _KINDS.get(about.kind, about.kind)


def table(places: list[Place], pages: Mapping[str, Page], built: Collection[str]) -> str:
    """HTML with no empty line in it. An exercise whose page is not ``built`` has no link."""
    if not places:
        return "This site has no exercises for practice."
    targets = references.index(pages.values())
    headings = "".join(f'<th scope="col">{name}</th>' for name in ("Exercise", "Kind", "Minutes"))
    lines = ['<div class="robolib-bank"><table>', f"<thead><tr>{headings}</tr></thead>"]
    for name, group in groupby(places, key=lambda place: place.page):
        title = "Other exercises" if name == LIST_PAGE else f"{pages[name].number}. {pages[name].title}"
        lines.append(f'<tbody data-chapter="{escape(title)}">')
        lines.append(f'<tr><th scope="rowgroup" colspan="3">{escape(title)}</th></tr>')
        for place in group:
            section = targets[place.section].text if place.section in targets else ""
            lines.append(_row(place, section, is_linked=name in built))
        lines.append("</tbody>")
    return "\n".join([*lines, "</table></div>"])


def _row(place: Place, section: str, *, is_linked: bool) -> str:
    offer, about = place.offer, place.offer.about
    title = escape(about.title)
    if is_linked:
        title = f'<a href="{quote(place.page)}.html#{quote(offer.anchor)}">{title}</a>'
    remarks = ["advanced"] if about.level == "advanced" else []
    if about.kind != "written" and not about.runs_in_page:
        remarks.append("in a notebook")
    data = {
        "id": offer.id,
        "kind": kind(about),
        "level": about.level,
        "in-page": "yes" if about.runs_in_page else "no",
    }
    attributes = " ".join(f'data-{name}="{escape(value)}"' for name, value in data.items())
    plain_section = section.replace("`", "").replace("$", "").replace("\\", "")
    cells = [
        f"{title}<small>{escape(plain_section)}</small>",
        f"{kind(about)}<small>{', '.join(remarks)}</small>",
        str(about.minutes or ""),
    ]
    return f"<tr {attributes}>{''.join(f'<td>{cell}</td>' for cell in cells)}</tr>"
