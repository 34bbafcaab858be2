"""``robolib book build`` and ``robolib book serve``."""

from __future__ import annotations

import argparse
import time
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from robolib.errors import InputError

if TYPE_CHECKING:
    from robolib.course.site.edition import Edition


def register(subparsers: Any) -> None:
    book = subparsers.add_parser("book", help="build the site, or look at it")
    commands = book.add_subparsers(required=True, metavar="COMMAND")
    build = commands.add_parser("build", help="execute the chapters and write the site with the student kit")
    serve = commands.add_parser("serve", help="show a built site on this machine")
    for parser, run in ((build, _build), (serve, _serve)):
        parser.add_argument("--course", metavar="DIR", type=Path, help="a course's site, not the whole book")
        parser.add_argument(
            "--out", metavar="DIR", type=Path, help="default: _build/html, in the course if any"
        )
        parser.add_argument("--page", metavar="NAME", help="this page alone; by default in _build/page/html")
        parser.set_defaults(run=run)
    serve.add_argument("--port", type=int, default=8000, help="default: 8000")


def edition_of(course: Path | None, only: str | None = None) -> Edition:
    """What a course's settings choose, or else the whole book. With `only`, no other assignment is read."""
    from robolib.course import content, settings
    from robolib.course.authoring import notebooks, reader
    from robolib.course.directory import Course
    from robolib.course.site.edition import Assignment, Edition

    opened = Course.open(course) if course else None
    chosen = opened.settings if opened else settings.default()
    assignments = []
    for name, entry in chosen.assignments.items():
        if only in (None, name, "assignments"):
            loaded = opened.master(name) if opened else reader.load(content.masters()[name])
            due = f"{entry.due:%a} {entry.due.day} {entry.due:%b %Y, %H:%M %Z}" if entry.due else ""
            absent = loaded.cites(other for other in content.chapters() if other not in chosen.chapters)
            assignments.append(Assignment(name, notebooks.student(loaded), loaded.points, due, absent))
    return Edition(content.root(), chosen.title, chosen.url, chosen.chapters, tuple(assignments))


def _folders(options: argparse.Namespace) -> tuple[Path, Path, Path]:
    """The site, Sphinx's files and the executed pages. A single page has a site of its own."""
    base = (options.course or Path()).resolve() / "_build"
    work = base / "page" if options.page else base
    return (options.out or work / "html").resolve(), work, base / "executed"


def _build(options: argparse.Namespace) -> int:
    from robolib.course.site.build import build

    out, work, cache = _folders(options)
    only = Path(options.page).stem if options.page else None
    edition = edition_of(options.course, only)
    for assignment in edition.assignments:
        if absent := ", ".join(assignment.absent):
            print(f"{assignment.name} draws on what `chapters` leaves out, so hints cannot link to {absent}")
    report = build(edition, out, work, only=only, cache=cache, say=partial(print, flush=True))
    if report.unlinked:
        print(
            f"References to pages that are not in this site, shown as plain text: {len(set(report.unlinked))}"
        )
    print(f"Site: {out / (report.pages[0][0].docname + '.html')}")
    return 0


def _serve(options: argparse.Namespace) -> int:
    from robolib.course.site.server import serving

    out = _folders(options)[0]
    if not (out / "index.html").is_file():
        raise InputError(f"there is no site in {out}; make it with `robolib book build`")
    with serving(out, options.port) as url, suppress(KeyboardInterrupt):
        print(f"Serving {out} at {url}/ (Ctrl-C stops it)", flush=True)
        while True:
            time.sleep(3600)
    return 0
