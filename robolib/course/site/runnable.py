"""A chapter as an ordinary notebook: Markdown that JupyterLab and Colab show with no extension."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import count, dropwhile
from typing import Any

from robolib.course.site import claims, markup, references
from robolib.course.site.execute import evaluated_text
from robolib.course.site.render import code_cell, markdown_cell, notebook
from robolib.course.site.source import LABEL, OPTION, Close, Code, Open, Page, Prose

_CODE = re.compile(r"(?<![`\\])(`+)(?!`)(?:(?!\n\n).)+?(?<!`)\1(?!`)", re.S)
_MATHS = re.compile(r"(?<!\\)(\$\$?).+?(?<!\\)\1", re.S)
# With code and mathematics blanked: a role, a definition, a substitution or a footnote.
_MYST_ONLY = re.compile(r"\{[\w:-]+\}`|^: .*|\{\{ .*? \}\}|\[\^\w+\]", re.M)
_WRAPPERS = ("div", "container")


def plain(text: str, targets: dict[str, references.Target], macros: Mapping[str, str]) -> str:
    """Text with its labels dropped, and its references, equation numbers and macros written out."""

    def tag(label: re.Match[str]) -> str:
        return rf"\tag{{{targets[label[1]].text.strip('()')}}}" + "\n$$" if label[1] in targets else "$$"

    def expand(command: re.Match[str]) -> str:
        return macros.get(command[1], command[0])

    text = references.rewrite(text, targets, lambda reference: reference.words)
    text = references.EQUATION_LABEL.sub(tag, LABEL.sub("", text))
    text = re.sub(r"\\([A-Za-z]+|\\)", expand, text)
    return separate_code_from_maths("\n".join(_unwrapped(text.split("\n")))).strip("\n")


def _unwrapped(lines: list[str]) -> list[str]:
    """`lines` without MyST's comments, and without the directives that only give their content a style."""
    lines = list(lines)
    for block in reversed(markup.blocks(lines)):
        if block.kind == "myst_line_comment":
            lines[block.start : block.end] = []
        elif block.name in _WRAPPERS:
            content = list(dropwhile(OPTION.fullmatch, block.body))
            lines[block.start : block.end] = ["", *_unwrapped(content), ""]
    return lines


def separate_code_from_maths(text: str) -> str:
    """Put a space where a ``$`` touches code in backticks. JupyterLab would take it as part of the code."""

    def spaced(code: re.Match[str]) -> str:
        before = " " if text.endswith("$", 0, code.start()) else ""
        after = " " if text.startswith("$", code.end()) else ""
        return before + code[0] + after

    return _CODE.sub(spaced, text)


def faults(page: Page) -> Iterator[str]:
    """What would spoil the notebook of a page whose text is `plain`."""
    for piece in page.pieces:
        where = page.where(piece.line)
        if isinstance(piece, Code) and claims.crowded(piece.text):
            yield f"{where}: put each assert of this cell on a line of its own"
        for syntax in _myst_only(evaluated_text(piece)):
            yield f"{where}: the chapter's notebook would show this MyST as raw text: {syntax}"


def _myst_only(text: str) -> Iterator[str]:
    lines = text.split("\n")
    for block in markup.blocks(lines):
        if block.name or block.kind == "colon_fence":
            yield lines[block.start].strip()
        elif block.kind == "inline":
            yield from _MYST_ONLY.findall(_MATHS.sub("$", _CODE.sub("`", block.content)))


def for_reader(page: Page, setup: str) -> dict[str, Any]:
    """The unexecuted notebook of a page whose text is `plain`. `setup` is the code of its first cell."""
    cells: list[dict[str, Any]] = []
    figures = count(1)
    box = None
    heading = ""
    for piece in page.pieces:
        if isinstance(piece, Open):
            box, heading = piece.kind, piece.title
        elif isinstance(piece, Close):
            box, heading = None, ""
        elif isinstance(piece, Prose):
            text = re.sub(r"^# ", f"# {page.number}. ", piece.text, count=1) if not cells else piece.text
            cells.append(markdown_cell(_boxed(text, box, heading)))
            heading = ""
        elif isinstance(piece, Code):
            if heading and box != "solution":
                cells.append(markdown_cell(_boxed("", box, heading)))
                heading = ""
            folded = (
                box == "solution" or piece.caption or any(t.endswith(("-input", "-cell")) for t in piece.tags)
            )
            metadata: dict[str, Any] = {"jupyter": {"source_hidden": True}} if folded else {}
            if "raises-exception" in piece.tags:
                metadata["tags"] = ["raises-exception"]
            code = piece.text if "raises-exception" in piece.tags else claims.as_warnings(piece.text)
            cells.append(code_cell(code, metadata, []))
            if piece.caption:
                cells.append(markdown_cell(f"**Figure {page.numbered(next(figures))}.** {piece.caption}"))
    return notebook([code_cell(setup, {}, []), *cells])


def _boxed(text: str, box: str | None, heading: str) -> str:
    if box == "solution":
        return f"<details><summary><b>Solution</b></summary>\n\n{text}\n\n</details>"
    if not heading:
        return text
    # Not a block quote: Jupyter would take its ">" marks into a displayed equation.
    return f"#### {heading}\n\n{text}" if box == "exercise" else f"**{heading}**\n\n{text}"
