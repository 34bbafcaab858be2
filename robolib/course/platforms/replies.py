"""The zip in which a platform takes a page for each student, named so that it hands each back."""

import io
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from robolib.course import files
from robolib.course.directory import Course
from robolib.course.platforms import export, moodle, page_notebook, senders
from robolib.course.platforms.download import REPLY_SUFFIXES
from robolib.course.records import ledger, roster
from robolib.course.records.ledger import Receipt
from robolib.course.records.people import Person

_PAGE = "feedback.html"


@dataclass(frozen=True)
class Bundle:
    """``left_out`` are the students whose page the platform cannot hand back."""

    path: Path | None
    left_out: list[str]


def bundle(course: Course, assignment: str, pages: Mapping[str, Path], kind: str = "feedback") -> Bundle:
    """Write ``reports/ASSIGNMENT-KIND.zip`` from HTML pages by student id."""
    book, known = ledger.load(course, assignment), roster.load(course)
    latest = book.latest(book.platform)
    has_worksheet = moodle.kept_path(course, assignment).exists()
    names = {}
    for who in sorted(pages.keys() & latest.keys()):
        receipt = latest[who]
        if receipt.platform == "canvas":
            names[who] = _canvas_name(receipt, ledger.store(course, assignment, receipt))
        elif receipt.platform == "moodle" and not has_worksheet:
            if senders.is_personal(receipt, known.people.get(who, Person(who))):
                names[who] = _page_name(receipt, kind)
        else:
            names[who] = _page_name(receipt, kind)
    names = {who: name for who, name in names.items() if name}

    target = export.report(course, assignment, f"{kind}.zip")
    left_out = sorted(pages.keys() - names.keys()) if book.platform not in ("plain", "blackboard") else []
    if not names:
        target.unlink(missing_ok=True)
        return Bundle(None, left_out)
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for who, name in names.items():
            archive.writestr(name, _as_named(name, pages[who].read_bytes(), kind))
    files.write(target, content.getvalue())
    return Bundle(target, left_out)


def _page_name(receipt: Receipt, kind: str) -> str:
    return f"{receipt.reply.removesuffix(_PAGE)}{kind}.html" if receipt.reply else ""


def _canvas_name(receipt: Receipt, store: Path) -> str:
    """Canvas renames a file after the one that it answers. A ledger of format 1 did not keep that name."""
    prefix = f"{receipt.label}_{receipt.order}_"
    if receipt.reply != prefix + _PAGE:
        return receipt.reply
    sent = [path.name for path in store.glob("*")]
    if len(sent) == 1 and sent[0].lower().endswith(REPLY_SUFFIXES):
        return prefix + sent[0]
    return ""


def _as_named(name: str, page: bytes, kind: str) -> bytes:
    """The page, as the kind of file that its name promises."""
    suffix = PurePosixPath(name).suffix.lower()
    if suffix == ".ipynb":
        return page_notebook.from_page(page.decode(), kind).encode()
    if suffix == ".zip":
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr(f"{kind}.html", page)
        return content.getvalue()
    return page
