"""Build the site: read the pages, execute them, set them with Sphinx and add the student kit."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from filelock import FileLock

from robolib.course.colab import colab_cell
from robolib.course.site import (
    api,
    assignment,
    execute,
    folders,
    fragments,
    kit,
    practice,
    practice_places,
    references,
    render,
    runnable,
    runtime,
    source,
    typeset,
)
from robolib.course.site.edition import Edition, configuration, outline
from robolib.course.site.source import Page
from robolib.errors import InputError, RobolibError

_MOST_KERNELS = 4
# These pages speak of the site itself, so they do not mention a chapter that it leaves out.
_FRONT_PAGES = ("index", "setup", "assignments")
_PLACEHOLDER = re.compile(r"\{\{ (\w+) \}\}")


@dataclass(frozen=True)
class Report:
    """The pages built with their results, the warnings, and the references shown as plain text."""

    pages: list[tuple[Page, execute.Result]]
    warnings: list[str] = field(default_factory=list)
    unlinked: list[str] = field(default_factory=list)


def build(
    edition: Edition,
    out: Path,
    work: Path,
    *,
    only: str | None = None,
    cache: Path | None = None,
    strict: bool = True,
    say: Callable[[str], None] = lambda line: None,
) -> Report:
    """Write the site of `edition` to `out`, keeping what speeds up the next build in `work`.

    `only` names the one page to build. Executed pages are remembered in `cache`, by default inside `work`.
    When `strict`, a warning raises `RobolibError`. After any error `out` is as it was.
    """
    folders.check_destination(out)
    known, parts = _choose(edition, only)
    pages = [known["index"]] if only in (None, "index") else []
    pages += [page for part in parts.values() for page in part]
    work.mkdir(parents=True, exist_ok=True)
    with FileLock(work / "lock"):
        report = Report(list(zip(pages, _execute(pages, cache or work / "executed", say), strict=True)))
        built = {page.name for page in pages}
        exercises = practice.prepare(edition, known, built, cache or work / "executed", say)
        assignments = assignment.sources(edition, cache or work / "executed")
        say("Setting the pages")
        python = _runtime_files(say)
        site = _assemble(
            edition, known, parts, report, work.resolve(), only is not None, python, exercises, assignments
        )
        if strict and report.warnings:
            raise RobolibError(
                "the book has warnings, so it was not published:\n" + "\n".join(report.warnings)
            )
        folders.update(out, site, "course" if edition.is_course else "book")
    return report


def _choose(edition: Edition, only: str | None) -> tuple[dict[str, Page], dict[str, list[Page]]]:
    """Every page that can be read, by name, and the pages to build in each part."""
    paths = {path.stem: path for path in sorted((edition.root / "book").glob("[!._]*.md"))}
    for name in [only] if only else edition.chapters or ():
        if name not in paths:
            raise InputError(f"there is no page {name!r}; choose from {', '.join(paths)}")

    def wanted(name: str) -> bool:
        left_out = name[0].isdigit() and edition.chapters is not None and name not in edition.chapters
        is_empty_list = name == practice_places.LIST_PAGE and not edition.practice.offers and not only
        return name in paths and not left_out and not is_empty_list

    names = {"Preview": [only]} if only else outline(edition.root)
    parts = {
        caption: [source.read(paths[name]) for name in listed if wanted(name) and name != "index"]
        for caption, listed in names.items()
    }
    known = {page.name: page for part in parts.values() for page in part}
    if only in (None, "index"):
        known["index"] = source.read(paths["index"])
    for name in sorted(paths.keys() - known.keys()):
        with suppress(InputError):  # a page that is not built only lends its titles to references
            known[name] = source.read(paths[name])
    return known, {caption: part for caption, part in parts.items() if part}


def _execute(pages: list[Page], cache: Path, say: Callable[[str], None]) -> list[execute.Result]:
    def run(page: Page) -> execute.Result:
        result = execute.run(page, cache)
        if not result.cached:
            say(f"Executed {page.name} in {sum(result.seconds):.1f} CPU-seconds")
        return result

    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_KERNELS))
    try:
        futures = [pool.submit(run, page) for page in pages]
        failures = [error for future in futures if isinstance(error := future.exception(), RobolibError)]
    finally:
        pool.shutdown(cancel_futures=True)
    if failures:
        raise RobolibError("\n\n".join(map(str, failures)))
    return [future.result() for future in futures]


def _runtime_files(say: Callable[[str], None]) -> dict[str, bytes]:
    try:
        return {f"{runtime.FOLDER}/{name}": data for name, data in runtime.files().items()}
    except runtime.Unavailable as error:
        say(f"The site will offer notebooks, but run no Python in its pages: {error}")
        return {}


def _assemble(
    edition: Edition,
    known: dict[str, Page],
    parts: dict[str, list[Page]],
    report: Report,
    work: Path,
    alone: bool,
    python: dict[str, bytes],
    exercises: practice.Prepared,
    assignments: dict[str, bytes],
) -> dict[str, bytes]:
    built = {page.name for page, _ in report.pages}
    targets = references.index(known.values())
    listed = [name for names in outline(edition.root).values() for name in names]
    unwritten = {references.chapter_of(name) for name in listed if name not in known} - {""}
    words = fragments.placeholders(edition, parts)
    words["exercise_table"] = exercises.table
    macros = configuration(edition.root)["sphinx"]["config"]["mathjax3_config"]["tex"]["macros"]

    def link(page: Page, reference: references.Reference) -> str:
        target, chapter = reference.target, references.chapter_of(reference.label)
        if target and target.page.name in built:
            if reference.label != target.page.name:
                return re.sub(r"\]\([\w-]+\.md#", "](#", reference.source)
            return f"[{reference.words}](/{target.page.docname}.ipynb)"
        if target or chapter in unwritten or (alone and chapter != page.number):
            report.unlinked.append(reference.label + ("" if target else " (no such label yet)"))
            return reference.words
        return reference.source  # Sphinx resolves it, or warns

    def for_site(page: Page, text: str) -> str:
        if page.name in _FRONT_PAGES and not alone:
            text = references.without_paragraphs_on(text, targets, known.keys() - built)
        text = _PLACEHOLDER.sub(lambda match: words.get(match[1], match[0]), text)
        return api.expand(references.rewrite(text, targets, partial(link, page)))

    def for_notebook(text: str) -> str:
        return runnable.plain(practice_places.without_bank_lines(text), targets, macros)

    sources = folders.read_tree(edition.root / "book" / "_static", "_static/")
    chapters = {}
    for page, result in report.pages:
        report.warnings.extend(render.output_faults(page, result))
        linked = render.filled(page, result, partial(for_site, page))
        notebook = render.for_sphinx(linked, result, fragments.chapter_links(page, edition))
        sources[f"{page.docname}.ipynb"] = json.dumps(exercises.put_into(notebook, page)).encode()
        if kit.runs(page):
            plain = render.filled(page, result, for_notebook)
            report.warnings.extend(runnable.faults(plain))
            for_reader = runnable.for_reader(plain, colab_cell(edition.url))
            chapters[page.name] = practice.with_assignment_links(for_reader, page, edition)
    sources |= assignments
    if "index" not in built:
        sources["index.md"] = b"# Preview\n"
    contents = [{"caption": c, "chapters": [{"file": p.docname} for p in part]} for c, part in parts.items()]
    toc = {"format": "jb-book", "root": "index", **({"parts": contents} if contents else {})}
    sources["_toc.yml"] = json.dumps(toc).encode()

    numbers = {page.docname: page.number for page, _ in report.pages if page.number}
    labels = repr([(label, target.page.name, target.text) for label, target in targets.items()])
    site, warnings = typeset.html(edition, sources, numbers, labels, work, has_python=bool(python))
    report.warnings.extend(warnings)
    # GitHub Pages hides folders that start with an underscore unless this file is there.
    return {
        **site,
        **python,
        **assignment.files(edition),
        **exercises.files,
        ".nojekyll": b"",
        **{f"kit/{p}": data for p, data in kit.files(edition, chapters).items()},
    }
