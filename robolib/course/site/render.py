"""Turn an executed page into the notebook that Sphinx sets for the site."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import count
from typing import Any

from robolib.course.site import cells as editable
from robolib.course.site.execute import EVAL, Result, evaluated_text
from robolib.course.site.references import problem_title
from robolib.course.site.source import Close, Code, Open, Page, Prose

_KERNEL = {
    "kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}
_BOX_CLASSES = {"try this": "try-this", "(the )?usual mistake": "mistake"}
_LIVE_WIDGET = "application/vnd.jupyter.widget-view+json"


def filled(page: Page, result: Result, edit: Callable[[str], str]) -> Page:
    """The page with its ``{eval}`` values in place, problems numbered and `edit` applied to all text."""
    pieces = []
    problems = count(1)
    for piece, values in zip(page.pieces, result.values, strict=True):
        around = EVAL.split(evaluated_text(piece))[::2]
        text = edit("".join(a + b for a, b in zip(around, [*values, ""], strict=True)))
        if isinstance(piece, Prose):
            piece = replace(piece, text=text)
        elif isinstance(piece, Code) and text:
            piece = replace(piece, options={**piece.options, "caption": text})
        elif isinstance(piece, Open):
            title = problem_title(page, next(problems), text) if piece.kind == "exercise" else text
            piece = replace(piece, title=title)
        pieces.append(piece)
    return replace(page, pieces=tuple(pieces))


def output_faults(page: Page, result: Result) -> Iterator[str]:
    """Outputs that must not reach a reader."""
    for piece, outputs in zip(page.pieces, result.outputs, strict=True):
        where = page.where(piece.line)
        for output in outputs:
            if output.get("name") == "stderr":
                yield f"{where}: this cell wrote to stderr: {output['text'].strip()[:600]}"
            if _LIVE_WIDGET in output.get("data", {}):
                yield f"{where}: this widget needs a kernel and would be dead in the site; use robolib.viz"
        if isinstance(piece, Code) and piece.caption and sum(map(_is_image, outputs)) != 1:
            yield f"{where}: a cell with a caption must draw exactly one figure"


def notebook(cells: list[dict[str, Any]], **metadata: Any) -> dict[str, Any]:
    numbered = [{**cell, "id": f"cell-{i}"} for i, cell in enumerate(cells)]
    return {"nbformat": 4, "nbformat_minor": 5, "metadata": {**_KERNEL, **metadata}, "cells": numbered}


def markdown_cell(text: str) -> dict[str, Any]:
    return {"cell_type": "markdown", "metadata": {}, "source": text}


def code_cell(text: str, metadata: dict[str, Any], outputs: list[dict[str, Any]]) -> dict[str, Any]:
    cell = {"cell_type": "code", "execution_count": None, "source": text}
    return {**cell, "metadata": metadata, "outputs": outputs}


def for_sphinx(page: Page, result: Result, under_title: str) -> dict[str, Any]:
    """The executed notebook of a `filled` page, with the HTML `under_title` after its first heading."""
    cells: list[dict[str, Any]] = []
    lines: list[int] = []
    edges = editable.edges(page, result.obstacles)
    code_cells = count()
    for piece, outputs in zip(page.pieces, result.outputs, strict=True):
        if isinstance(piece, Code):
            if around := edges.get(next(code_cells)):
                cells += [markdown_cell(around[0]), _code(piece, outputs), markdown_cell(around[1])]
            else:
                cells.append(_code(piece, outputs))
        elif isinstance(piece, Prose):
            text = piece.text
            if under_title and (title := re.search(r"^# .+", text, re.M)):
                text, under_title = f"{text[: title.end()]}\n{under_title}\n{text[title.end() :]}", ""
            cells.append(markdown_cell(text))
        else:
            cells.append(markdown_cell(_edge(piece)))
        lines += [piece.line - 2] * (len(cells) - len(lines))
    if edges:
        cells.append(markdown_cell(editable.data(page)))
        lines.append(lines[-1])
    # With a source map, Sphinx reports the lines of the text notebook.
    return notebook(cells, source_map=lines)


def _is_image(output: dict[str, Any]) -> bool:
    return any(kind.startswith("image/") for kind in output.get("data", {}))


def _code(piece: Code, outputs: list[dict[str, Any]]) -> dict[str, Any]:
    tags = set(piece.tags)
    settings = dict(piece.options.get("mystnb", {}))
    shown = [
        out for out in outputs if out.get("name") != "stderr" and _LIVE_WIDGET not in out.get("data", {})
    ]
    if "alt" in piece.options:
        settings["image"] = {"alt": " ".join(str(piece.options["alt"]).split())}
    if piece.caption:
        label = {"name": piece.options["label"]} if "label" in piece.options else {}
        settings["figure"] = {"caption": piece.caption, **label}
        tags |= set() if "remove-input" in tags else {"hide-input"}
        shown = list(filter(_is_image, shown))
    return code_cell(piece.text, {"tags": sorted(tags), "mystnb": settings}, shown)


def _edge(piece: Open | Close) -> str:
    """Boxes open and close in raw HTML, so that code cells can lie between their edges."""
    if isinstance(piece, Close):
        return "</div></details>" if piece.kind == "solution" else "</div>"
    if piece.kind == "solution":
        return '<details class="solution"><summary>Solution</summary><div>'
    style = next(
        (name for start, name in _BOX_CLASSES.items() if re.match(start, piece.title, re.I)), "plain"
    )
    name = f":name: {piece.label}\n" if piece.label else ""
    classes = "problem" if piece.kind == "exercise" else style
    return f'<div class="box {classes}">\n\n:::{{rubric}} {piece.title or "Note"}\n{name}:::'
