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
        parser.add_argument(
            "--course",
            metavar="DIR",
            type=Path,
            help="default: the course that you are in, or the whole book",
        )
        parser.add_argument(
            "--out", metavar="DIR", type=Path, help="default: _build/html, in the course if any"
        )
        parser.add_argument("--page", metavar="NAME", help="this page alone; by default in _build/page/html")
        parser.set_defaults(run=run)
    serve.add_argument("--port", type=int, default=8000, help="default: 8000")


def course_around(folder: Path) -> Path | None:
    """The course that holds `folder`, if any. A checkout of the book belongs to no course."""
    from robolib.course.directory import SETTINGS_FILE

    folder = folder.resolve()
    for candidate in (folder, *folder.parents):
        if (candidate / SETTINGS_FILE).is_file():
            return candidate
        if (candidate / "_toc.yml").is_file() and (candidate / "book").is_dir():
            break
    return None


def spare_other_courses(out: Path, course: Path | None) -> None:
    """Refuse to replace a course's site, which would publish assignments that it holds back."""
    from robolib.course.site import folders

    owner = course_around(out)
    if owner is not None and owner != course:
        may_be_its_site = folders.kind(out) not in (None, "book")
        if out.is_relative_to(owner / "_build") or may_be_its_site:
            raise InputError(
                f"{out} belongs to the course in {owner}; "
                "build that course with `robolib book build --course`, or choose another folder"
            )
    if course is None and folders.kind(out) == "course":
        raise InputError(
            f"{out} holds a course's site, and the whole book would publish every assignment there; "
            "name the course with `robolib book build --course`, or choose another folder"
        )


def publish(edition: Edition, out: Path, work: Path, cache: Path, only: str | None = None) -> None:
    """Build a site and say what was done."""
    from robolib.course.site.build import build

    for assignment in edition.assignments:
        if absent := ", ".join(assignment.absent):
            print(f"{assignment.name} draws on what `chapters` leaves out, so hints cannot link to {absent}")
    report = build(edition, out, work, only=only, cache=cache, say=partial(print, flush=True))
    if report.unlinked:
        print(
            f"References to pages that are not in this site, shown as plain text: {len(set(report.unlinked))}"
        )
    print(f"Site: {out / (report.pages[0][0].docname + '.html')}")


def _course(options: argparse.Namespace) -> Path | None:
    return options.course.resolve() if options.course else course_around(Path())


def _folders(options: argparse.Namespace) -> tuple[Path, Path, Path]:
    """The site, Sphinx's files and the executed pages. A single page has a site of its own."""
    base = (_course(options) or Path.cwd()) / "_build"
    work = base / "page" if options.page else base
    return (options.out or work / "html").resolve(), work, base / "executed"


def _build(options: argparse.Namespace) -> int:
    from robolib.course import content
    from robolib.course.site import selection

    course = _course(options)
    out, work, cache = _folders(options)
    spare_other_courses(out, course)
    only = Path(options.page).stem if options.page else None
    if course is None:
        edition = selection.whole_book(content.root(), only)
    else:
        edition = selection.of_course(course, only)
        print(f"Building the course in {course}", flush=True)
    publish(edition, out, work, cache, only)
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
