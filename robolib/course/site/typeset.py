"""Run Jupyter Book's Sphinx build on executed pages."""

from __future__ import annotations

import hashlib
import io
import re
import shutil
from collections.abc import Mapping
from html import escape
from pathlib import Path

from robolib.course.site import folders
from robolib.course.site.edition import Edition, configuration

_NOT_SERVED = re.compile(r"\.buildinfo|_sources/|.*\.map$|_static/locales/|_static/.*webpack-macros")


def html(
    edition: Edition,
    sources: Mapping[str, bytes],
    numbers: Mapping[str, str],
    labels: str,
    work: Path,
    *,
    has_python: bool,
) -> tuple[dict[str, bytes], list[str]]:
    """The files of the site by path, and Sphinx's warnings. Only pages that changed are read again.

    `labels` describes the titles and numbers that pages show of each other. When it changes, all are written.
    """
    from jupyter_book.config import get_final_config
    from sphinx.application import Sphinx
    from sphinx.util.docutils import docutils_namespace, patch_docutils

    from robolib.course.site.handover import UNUSED_SETTINGS

    source, state = work / "source", work / "sphinx"
    # Sphinx repeats no warning for a page that it has read before, and deletes no page that has gone.
    clean = state / "last-build-was-clean"
    shared = [labels.encode(), *(data for path, data in sources.items() if not path.endswith(".ipynb"))]
    digest = hashlib.sha256(b"".join(shared)).hexdigest()
    write_all = not clean.exists() or clean.read_text() != digest
    if not clean.exists() or folders.written(source) != set(sources):
        shutil.rmtree(state, ignore_errors=True)
    clean.unlink(missing_ok=True)
    folders.update(source, sources)

    overrides = {"latex_individualpages": False, "external_toc_path": "_toc.yml"}
    settings, _ = get_final_config(
        user_yaml=configuration(edition.root), cli_config=overrides, sourcedir=source
    )
    for unused in (*UNUSED_SETTINGS, "pygments_style"):
        settings.pop(unused, None)
    settings |= {"html_title": edition.title, "project": edition.title, "robolib_numbers": dict(numbers)}
    settings["robolib_python"] = has_python
    settings["html_theme_options"]["logo"] = {"text": escape(edition.title)}
    log = io.StringIO()
    with patch_docutils(), docutils_namespace():
        app = Sphinx(source, None, state / "html", state / "doctrees", "html", settings, None, log)
        app.build(force_all=write_all)
    text = re.sub(r"\x1b\[[0-9;]*m", "", log.getvalue()).replace(f"{source}/", "").replace(".ipynb:", ".md:")
    warnings = [
        entry.strip() for entry in re.split(r"\n(?=.*(?:WARNING|ERROR|CRITICAL):)", text) if entry.strip()
    ]
    if not warnings:
        clean.write_text(digest)
    built = folders.read_tree(state / "html")
    pages = b"".join(data for path, data in built.items() if path.endswith(".html"))
    superseded = {path for path in built if path.startswith("_images/") and path.encode() not in pages}
    return {
        p: data for p, data in built.items() if p not in superseded and not _NOT_SERVED.match(p)
    }, warnings
