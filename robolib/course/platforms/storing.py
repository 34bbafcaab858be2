"""The files of attempts: kept byte for byte under ``collected``, and copied whole to ``submitted``."""

import dataclasses
import hashlib
import re
import shutil
from collections.abc import Mapping
from datetime import datetime
from pathlib import Path, PurePosixPath

from robolib.course import archives, files
from robolib.course.directory import Course, student_key
from robolib.course.platforms import download
from robolib.course.records import late, ledger, outcome
from robolib.course.records.ledger import Ledger, Receipt

_TYPED_ID = re.compile(rb"""STUDENT_ID *= *(?:\\"|')([^"'\n]{1,100}?)(?:\\"|')""")


def keep(course: Course, assignment: str, attempt: download.Attempt) -> Receipt:
    """Store an attempt, and complete its receipt with what the files say."""
    receipt = attempt.receipt
    size = sum(upload.size for upload in attempt.uploads)
    archives.refuse_excess("it", len(attempt.uploads), size, archives.SUBMISSION)
    content: dict[str, bytes] = {}
    for upload in attempt.uploads:
        if upload.name == late.TIMESTAMP_FILE and receipt.platform == "plain":
            moment = late.parse_timestamp(upload.read().decode("utf-8-sig", "replace"), upload.name)
            receipt = dataclasses.replace(receipt, time=moment.isoformat() if moment else "")
        else:
            content[_free_name(upload.name, content)] = upload.read()
    notebooks = [data for name, data in content.items() if name.lower().endswith(".ipynb")]
    typed = {
        match.decode(errors="replace").strip() for data in notebooks for match in _TYPED_ID.findall(data)
    }
    receipt = dataclasses.replace(
        receipt, digest=_digest(content), typed=typed.pop() if len(typed) == 1 else ""
    )
    target = ledger.store(course, assignment, receipt)
    if not target.exists():
        draft = _draft(course, assignment)
        for name, data in content.items():
            files.write(draft / name, data)
        target.parent.mkdir(exist_ok=True)
        draft.rename(target)
    if attempt.slip:
        files.write(target.with_name(f"{target.name}.txt"), attempt.slip.read())
    if attempt.index:
        listing = attempt.index.read()
        name = f"index-{hashlib.sha256(listing).hexdigest()[:12]}.html"
        files.write(ledger.folder(course, assignment) / name, listing)
    return receipt


def _free_name(name: str, taken: Mapping[str, bytes]) -> str:
    """A name that any file system keeps apart from the others, and that cannot forge a time of handing in."""
    used = {other.casefold() for other in taken} | {late.TIMESTAMP_FILE}
    path = PurePosixPath(*[part if part.strip(". ") else "_" for part in name.split("/")])
    stem = path.stem.encode()[:200].decode(errors="ignore")
    choices = (f"{stem}{f' ({n})' * (n > 1)}{path.suffix[:20]}" for n in range(1, len(used) + 2))
    return next(free for choice in choices if (free := str(path.with_name(choice))).casefold() not in used)


def _digest(content: Mapping[str, bytes]) -> str:
    sums = sorted((name, hashlib.sha256(data).hexdigest()) for name, data in content.items())
    return hashlib.sha256(repr(sums).encode()).hexdigest()


def _draft(course: Course, assignment: str) -> Path:
    """An empty folder to fill and then rename, so that nobody sees half an attempt."""
    draft = ledger.folder(course, assignment) / ".draft"
    shutil.rmtree(draft, ignore_errors=True)
    draft.mkdir(parents=True)
    return draft


def place(course: Course, assignment: str, book: Ledger) -> list[str]:
    """Make ``submitted`` agree with the ledger. A change made by hand stays until a new attempt comes."""
    latest, changed = book.latest(), []
    for who in sorted(latest.keys() | book.placed.keys()):
        receipt, target = latest.get(who), course.folder("submitted", who, assignment)
        wanted = f"{receipt.digest} {receipt.time}" if receipt else ""
        if wanted == book.placed.get(who) and (target.is_dir() or not receipt):
            continue
        if target.is_dir():
            _set_aside(course, assignment, who, book.placed.get(who, ""))
        if wanted[:64] != book.placed.get(who, "")[:64]:
            _outdate(course.folder("autograded", who, assignment))
        book.placed[who] = wanted
        if receipt:
            draft = _draft(course, assignment)
            shutil.copytree(ledger.store(course, assignment, receipt), draft, dirs_exist_ok=True)
            if receipt.time:
                files.write(
                    draft / late.TIMESTAMP_FILE, late.timestamp_text(datetime.fromisoformat(receipt.time))
                )
            target.parent.mkdir(parents=True, exist_ok=True)
            draft.rename(target)
            changed.append(who)
    return changed


def _outdate(folder: Path) -> None:
    """Say so beside marks that are of an earlier attempt. Grading writes over the remark."""
    found, remark = outcome.read(folder), "These marks are of an earlier attempt; grade again."
    if found and remark not in found.attention:
        stale = dataclasses.replace(found, attention=(*found.attention, remark), fingerprint="")
        files.write(folder / outcome.FILE, stale.to_json())


def _set_aside(course: Course, assignment: str, who: str, placed: str) -> None:
    """Clear a student's folder. It is kept under ``replaced`` unless it is a copy of a stored attempt."""
    target = course.folder("submitted", who, assignment)
    paths = [path for path in target.rglob("*") if path.is_file() and path != target / late.TIMESTAMP_FILE]
    digest = _digest({path.relative_to(target).as_posix(): path.read_bytes() for path in paths})
    aside = ledger.folder(course, assignment) / "replaced" / f"{student_key(who)}-{digest[:12]}"
    if placed.startswith(digest) or aside.exists():
        aside = _draft(course, assignment) / "old"
    aside.parent.mkdir(parents=True, exist_ok=True)
    target.rename(aside)
