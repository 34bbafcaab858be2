"""The book's own cells: how many run in the page, and that those give what the book prints."""

import json
import re
import subprocess
import sys

import pytest

from robolib.course.site import execute, kit, source
from tests.book.built import ROOT

CHAPTERS = [page for path in sorted(ROOT.glob("book/*.md")) if kit.runs(page := source.read(path))]
# Each cell is run in a chapter that has just been opened, so it has only the cells that it is said to need.
EACH_ALONE = """
import json, sys
from robolib.page import cells_trial
cells_trial.hide_other_packages()
from robolib.page import cells, entry
sources, claimed = json.load(sys.stdin)
replies = []
for index in claimed:
    cells.forget()
    reply = {"ran": None, "error": ""}
    while reply["ran"] != index and not reply["error"]:
        request = {"sources": sources, "originals": sources, "index": index}
        reply = json.loads(entry.handle("run_cell", json.dumps(request)))
    replies.append(reply)
assert not {"numba", "scipy", "sympy", "matplotlib"} & set(sys.modules)
json.dump(replies, sys.stdout)
"""


@pytest.mark.slow
def test_most_shown_cells_run_in_the_page_and_the_rest_offer_the_notebook(site):
    pages = [path.read_text("utf-8") for path in site.glob("book/[0-9][0-9]-*.html")]
    shown = sum(text.count('<div class="cell_input') for text in pages)
    editable = sum(text.count('<div class="robolib-cell"') for text in pages)
    offers = [link for text in pages for link in re.findall(r'Run it in <a href="([^"]+)"', text)]
    assert editable >= 0.7 * shown > 0
    assert editable + len(offers) == shown
    assert all((site / "book" / link).is_file() for link in offers)


def words(text):
    """Without the numbers, whose last digits depend on the compiler."""
    return re.findall(r"[A-Za-z]{2,}", text)


@pytest.mark.full
@pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda page: page.name)
def test_every_cell_that_claims_to_run_does_so_with_only_numpy(chapter, tmp_path):
    result = execute.run(chapter, ROOT / "_build" / "executed")
    pieces = zip(chapter.pieces, result.outputs, strict=True)
    cells = [(piece, outputs) for piece, outputs in pieces if isinstance(piece, source.Code)]
    claimed = [index for index, obstacle in enumerate(result.obstacles) if obstacle is None]
    request = json.dumps([[piece.text for piece, _ in cells], claimed])
    ran = subprocess.run(
        [sys.executable, "-c", EACH_ALONE], input=request, capture_output=True, text=True, cwd=tmp_path
    )
    assert ran.returncode == 0, ran.stderr
    faults = []
    for index, reply in zip(claimed, json.loads(ran.stdout), strict=True):
        piece, outputs = cells[index]
        drawn = [each for each in outputs if {"image/png", "text/html"} & set(each.get("data", {}))]
        texts = [
            each.get("text") or each["data"]["text/plain"] + "\n" for each in outputs if each not in drawn
        ]
        here = [each["data"] for each in reply["outputs"] if each["kind"] == "text"]
        in_book = ("", words("".join(texts)), len(drawn))
        in_page = (reply["error"], words("".join(here)), len(reply["outputs"]) - len(here))
        if in_page != in_book:
            faults.append(f"{chapter.where(piece.line)}: {in_page} in the page, but {in_book} in the book")
    assert not faults, "\n".join(faults)
