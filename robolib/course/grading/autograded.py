"""The notebook that the formgrader shows. It renders HTML as it finds it, so none of a student's is kept."""

import base64
import re
from collections.abc import Mapping
from urllib.parse import unquote

from robolib.checks.plain import Json
from robolib.checks.report import Report, SelfCheck
from robolib.course.grading.cells import Cell
from robolib.course.grading.examine import Findings
from robolib.course.grading.inside.wire import MAX_OUTPUT_CHARACTERS
from robolib.course.grading.job import Notebook, PreparedAssignment
from robolib.course.grading.repair import Repaired
from robolib.course.grading.session import Ran

_IMAGE = re.compile(
    r"""!\[[^\]\n]{0,200}\]\(([^)\n]+)\)|<img\b[^<>]{0,500}?\bsrc=["']([^"']+)["'][^<>]{0,500}>"""
)
_REFERENCE = re.compile(r"^ {0,3}\[([^\]\n]{1,200})\]: *<?(attachment:[^\s<>]+)>?.*$", re.MULTILINE)
_SIGNATURES = {
    "image/png": rb"\x89PNG",
    "image/jpeg": rb"\xff\xd8\xff",
    "image/gif": rb"GIF8",
    "image/webp": rb"RIFF....WEBP",
}

#: A picture in base64, under its media type.
_Bundle = dict[str, str]


def notebook(
    prepared: PreparedAssignment, repaired: Repaired, found: Findings, files: Mapping[str, bytes]
) -> Notebook:
    """The repaired notebook with this run's output, the hints, and the hidden tests and rubrics put back."""
    released = {cell["id"]: cell for cell in prepared.released["cells"]}
    source = {cell["id"]: cell["source"] for cell in prepared.source["cells"]}
    cells = []
    for index, cell in enumerate(repaired.cells):
        metadata = released[cell.name]["metadata"] if cell.name else {}
        entry: dict[str, Json] = {"id": cell.name or f"added-{index}", "metadata": metadata}
        entry["cell_type"] = "code" if cell.kind == "code" else "markdown"
        if cell.released:
            is_locked = metadata.get("nbgrader", {}).get("locked")
            entry["source"] = source[cell.name] if is_locked else cell.source
        elif cell.kind == "code":
            entry["source"] = _without_markers(cell.source)
        else:
            entry["source"], entry["attachments"] = _markdown(cell, files)
        if cell.name in found.reports:
            entry.update(execution_count=None, outputs=[_verdicts(found.reports[cell.name])])
        elif cell.kind == "code":
            entry.update(execution_count=None, outputs=_outputs(cell, found.ran.get(index, Ran())))
        cells.append(entry)
    return {**prepared.released, "cells": cells}


def inert(markdown: str) -> str:
    """Markdown that reads the same but holds no HTML beyond plain formatting, and links only to the web.

    A space is harmless in mathematics, where an escape would show.

    >>> inert("$a<b$ <b>so</b> <script>[x](javascript:y)")
    '$a< b$ <b>so</b> < script>[x] (javascript:y)'
    """
    text = re.sub(r"<(?!/?(?:b|i|u|em|strong|sub|sup|br ?/?)>)(?=[^\s=])", "< ", markdown)
    text = re.sub(r"\](?=:|\((?!https?://|attachment:picture-\d+\)))", "] ", text)
    return re.sub(r"\\(?=href|style|class|cssId|require|mmlToken|unicode)", r"\\ ", _without_markers(text))


def _without_markers(text: str) -> str:
    """nbgrader's feedback refuses a notebook with its markers in a student's cell."""
    return re.sub(r"(BEGIN|END) (HIDDEN TESTS|MARK SCHEME)", r"\1-\2", text)


def _markdown(cell: Cell, files: Mapping[str, bytes]) -> tuple[str, dict[str, _Bundle]]:
    """The cell's text made `inert`, and the pictures that it shows as attachments."""
    attachments: dict[str, _Bundle] = {}
    known: dict[str, str] = {}

    def attach(match: re.Match[str]) -> str:
        address = re.sub(r""" +(["']).*\1$""", "", match[1] or match[2])  # A title may follow it.
        target = unquote(address).removeprefix("attachment:").removeprefix("./")
        if target not in known:
            encoded = cell.pictures.get(target) or base64.b64encode(files.get(target, b"")).decode()
            bundle = _picture(encoded)
            if not bundle:
                return f"(a picture that is not shown here: {target:.200})"
            known[target] = f"picture-{len(known)}"
            attachments[known[target]] = bundle
        return f"![picture](attachment:{known[target]})"

    # A picture that is given by reference is shown where its address stands.
    text = _REFERENCE.sub(r"![\1](\2)", cell.source)
    return inert(_IMAGE.sub(attach, text)), attachments


def _picture(encoded: str) -> _Bundle:
    """Empty unless the content begins as a picture that can hold no script does."""
    try:
        content = base64.b64decode(encoded)
    except ValueError:
        return {}
    for media_type, signature in _SIGNATURES.items():
        if re.match(signature, content, re.DOTALL):
            return {media_type: base64.b64encode(content).decode()}
    return {}


def _outputs(cell: Cell, ran: Ran) -> list[Json]:
    """What the cell printed in grading, and the plots that the student saved with it."""
    printed = ran.output
    if len(printed) >= MAX_OUTPUT_CHARACTERS:
        printed += "\n[further output dropped]\n"
    failures = []
    if ran.passed_over:
        failures.append(f"Passed over: {ran.passed_over}")
    if ran.description:
        failures.append(ran.description)
    if ran.fatal:
        failures.append(f"Stopped: this cell {ran.fatal}.")
    outputs: list[Json] = []
    for name, text in (("stdout", printed), ("stderr", "\n".join(failures))):
        if text:
            outputs.append({"output_type": "stream", "name": name, "text": text.replace("\x1b", "")})
    for encoded in cell.pictures.values():
        if bundle := _picture(encoded):
            outputs.append({"output_type": "display_data", "data": bundle, "metadata": {}})
    return outputs


def _verdicts(report: Report) -> Json:
    shown = SelfCheck(report)
    data = {
        "text/plain": repr(shown),
        "text/html": shown._repr_html_().replace(" Grading tries further cases.", ""),
    }
    return {"output_type": "execute_result", "execution_count": None, "metadata": {}, "data": data}
