"""The HTML around a chapter's code cells, which ``web/cells.js`` makes editable."""

from __future__ import annotations

import hashlib
import json
from collections import Counter
from html import escape
from typing import Any

from robolib.course.site import kit
from robolib.course.site.source import Code, Page

_NOT_SHOWN = {"remove-cell", "remove-input"}


def edges(page: Page, obstacles: list[dict[str, Any] | None]) -> dict[int, tuple[str, str]]:
    """The HTML before and after each shown cell, by its place among the page's code cells."""
    if not obstacles:
        return {}
    cells = [piece for piece in page.pieces if isinstance(piece, Code)]
    shown = [index for index, cell in enumerate(cells) if not _NOT_SHOWN & set(cell.tags)]
    first = next((index for index in shown if obstacles[index] is None), None)
    return {index: _edges(page, index, obstacles[index], is_first=index == first) for index in shown}


def _edges(page: Page, index: int, obstacle: dict[str, Any] | None, *, is_first: bool) -> tuple[str, str]:
    notebook = f'<a href="../kit/{escape(kit.chapter_path(page.name))}" download>the notebook</a>'
    if obstacle is not None:
        note = f'<div class="rc-note">{escape(_why_not(index, obstacle))} Run it in {notebook}.</div>'
        return f'<div class="rc-elsewhere" data-cell="{index}">', f"{note}</div>"
    notes = ""
    if is_first:
        notes = (
            '<div class="rc-note rc-from-disk">To edit and run the code here, open the book from a '
            f"web server, for example with <code>robolib book serve</code>. Or use {notebook}.</div>"
            '<div class="rc-note rc-absent">This site was built without Python for its pages. '
            f"To edit and run the code, use {notebook}.</div>"
        )
    return f'<div class="robolib-cell" data-cell="{index}">', f"{notes}</div>"


def data(page: Page) -> str:
    """An element that holds the text of every code cell, shown or not.

    A cell's ``id`` comes from its text. So a reader's edit follows a cell that moves, and is never taken
    for an edit of a cell that has been rewritten.
    """
    seen: Counter[str] = Counter()
    cells = []
    for cell in page.pieces:
        if isinstance(cell, Code):
            digest = hashlib.sha256(cell.text.encode()).hexdigest()[:12]
            seen[digest] += 1
            alt = " ".join(str(cell.options.get("alt", "")).split())
            cells.append({"id": f"{digest}-{seen[digest]}", "text": cell.text, "alt": alt})
    chapter = {"page": page.name, "notebook": f"../kit/{kit.chapter_path(page.name)}", "cells": cells}
    text = json.dumps(chapter).replace("<", "\\u003c")
    return f'<script type="application/json" id="robolib-cells">{text}</script>'


def _why_not(index: int, obstacle: dict[str, Any]) -> str:
    subject = "This cell" if obstacle["cell"] == index else "This cell needs an earlier one that"
    if obstacle["cause"] == "package":
        return f"{subject} uses {obstacle['package']}, which the page does not have."
    if obstacle["cause"] == "slow":
        return f"{subject} would take too long in the page."
    return f"{subject} cannot run in the page."
