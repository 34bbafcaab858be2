"""Practice in the book: each exercise folded in its chapter, and the files that its panel fetches."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

from robolib.course.site import kit, practice_list, practice_panels, practice_places
from robolib.course.site.edition import Assignment, Edition
from robolib.course.site.fragments import literal
from robolib.course.site.practice_choice import Offer
from robolib.course.site.practice_panels import Panel
from robolib.course.site.practice_places import Place
from robolib.course.site.render import markdown_cell
from robolib.course.site.source import Page


@dataclass(frozen=True)
class Prepared:
    """``folds`` is MyST by exercise id, ``table`` the list's HTML, and ``files`` are by path in the site."""

    places: list[Place]
    folds: dict[str, str]
    table: str
    files: dict[str, bytes]

    def put_into(self, notebook: dict[str, Any], page: Page) -> dict[str, Any]:
        """The page's notebook for Sphinx, with its exercises."""
        here = [place for place in self.places if place.page == page.name]
        return practice_places.insert(notebook, self.folds, here)


def prepare(
    edition: Edition,
    pages: Mapping[str, Page],
    built: Collection[str],
    cache: Path,
    say: Callable[[str], None],
) -> Prepared:
    """Make the exercises of the pages that are ``built``, or fetch them from the folder ``cache``."""
    places = practice_places.places(edition.practice, pages)
    wanted = [place for place in places if place.page in built]
    library = practice_panels.library_digest() if wanted else ""
    folds = {}
    files: dict[str, bytes] = {}
    announced: set[str] = set()
    for place in wanted:
        offer = place.offer
        holder = _assignment_with(offer, edition)
        panel, is_new = practice_panels.cached(
            offer, cache, library, with_notebook=holder is None, url=edition.url
        )
        if is_new and place.page not in announced:
            announced.add(place.page)
            say(f"Preparing the exercises of {place.page}")
        folds[offer.id] = _fold(offer, panel, holder)
        files |= {path: text.encode() for path, text in panel.files.items()}
    return Prepared(places, folds, practice_list.table(places, pages, built), files)


def with_assignment_links(notebook: dict[str, Any], page: Page, edition: Edition) -> dict[str, Any]:
    """A chapter's own notebook holds no exercise. It ends with links to the assignments that do."""
    links = [
        f"[{literal(each.title or each.name)}](../{quote(kit.assignment_path(each.name))})"
        for each in edition.assignments
        if page.name in each.reading
    ]
    if not links:
        return notebook
    cell = markdown_cell(f"**Exercises that check your answers** are in the kit: {', '.join(links)}.")
    return {**notebook, "cells": [*notebook["cells"], {**cell, "id": "assignments"}]}


def _assignment_with(offer: Offer, edition: Edition) -> Assignment | None:
    for assignment in edition.assignments:
        if assignment.master is not None and offer.id in [item.id for item in assignment.master.exercises]:
            return assignment
    return None


def _fold(offer: Offer, panel: Panel, holder: Assignment | None) -> str:
    about = offer.about
    facts = [practice_list.kind(about)]
    if about.level == "advanced":
        facts.append("advanced")
    if about.minutes:
        facts.append(f"{about.minutes} min")
    opening = (
        f'<details class="practice-item" id="{escape(offer.anchor)}" data-id="{escape(offer.id)}"><summary>'
        f'<span class="practice-title">Exercise: {escape(about.title)}</span> '
        f'<span class="practice-facts">{" · ".join(facts)}</span> <span class="practice-progress"></span>'
        '</summary><div class="practice-body">'
    )
    return "\n\n".join([opening, panel.markdown, _notebook_note(panel, holder), "</div></details>"])


def _notebook_note(panel: Panel, holder: Assignment | None) -> str:
    if holder is not None:
        page = f'<a href="../{quote(holder.docname)}.html">{escape(holder.title or holder.name)}</a>'
        notebook = f'<a href="../kit/{quote(kit.assignment_path(holder.name))}" download>notebook</a>'
        note = f"Nothing here is handed in. For marks, do it in the assignment {page}, or in its {notebook}."
        return f'<p class="practice-note">{note}</p>'
    if panel.notebook:
        link = f'<a href="../{quote(panel.notebook)}" download>its notebook (.ipynb)</a>'
        return f'<p class="practice-note">To do this exercise in Jupyter, download {link}.</p>'
    return ""
