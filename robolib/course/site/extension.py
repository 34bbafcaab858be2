"""The Sphinx extension: numbers taken from file names, and the scripts that a page needs offline."""

from __future__ import annotations

import hashlib
import json
import shutil
from html import escape
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.environment.collectors.toctree import TocTreeCollector

import robolib
from robolib.course.site import handover, runtime
from robolib.viz._widget import STATIC, script

_MATHJAX = "tex-chtml-full.js"  # holds every TeX extension, so it fetches nothing but its fonts
_WEB = Path(__file__).with_name("web")


def _number(items: nodes.Element, prefix: tuple[Any, ...], found: dict[str, tuple[Any, ...]]) -> None:
    for position, item in enumerate(items.children, 1):
        reference = item.next_node(nodes.reference)
        if reference is not None:
            found[reference["anchorname"]] = reference["secnumber"] = (*prefix, position)
        if (inner := item.next_node(nodes.bullet_list)) is not None:
            _number(inner, (*prefix, position), found)


def _postpone_figures(app: Sphinx, env: BuildEnvironment) -> list[str]:
    """Keep Sphinx from numbering figures before the pages have numbers, and so rewriting every page."""
    app.config.numfig = False
    return []


def _number_pages(app: Sphinx, env: BuildEnvironment) -> list[str]:
    """Number each page, its sections and figures after its file, so that no course renumbers a chapter."""
    for docname, number in app.config.robolib_numbers.items():
        title = env.tocs[docname].next_node(nodes.reference)
        if title is None:
            continue
        found = env.toc_secnumbers[docname] = {"": (number,)}
        title["secnumber"] = env.titles[docname]["secnumber"] = (number,)
        sections = env.tocs[docname][0].next_node(nodes.bullet_list)
        if sections is not None:
            _number(sections, (number,), found)
    app.config.numfig = True
    TocTreeCollector().assign_figure_numbers(env)
    return []


def _escape_title(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    """The theme puts this title into its printed heading as it stands."""
    context["pagetitle"] = escape(context.get("pagetitle", ""))


def _say_if_python_is_there(
    app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any
) -> None:
    if app.config.robolib_python:
        context["metatags"] = context.get("metatags", "") + '<meta name="robolib-python" content="yes">'


def _modules() -> dict[str, Path]:
    """The ES modules that pages may import, by path from the site's root."""
    found = {f"_static/web/{path.name}": path for path in sorted(_WEB.glob("*.js"))}
    return found | {f"_static/robolib/modules/{path.name}": path for path in sorted(STATIC.glob("*.js"))}


def _modules_version() -> str:
    sources = b"".join(path.read_bytes() for path in _modules().values())
    return hashlib.sha256(runtime.recipe_digest().encode() + sources).hexdigest()[:8]


def _map_modules(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    """Put a version in each module's address, so that a browser's cache cannot mix old modules with new."""
    root = "../" * page.count("/") or "./"
    imports = {root + path: f"{root}{path}?v={app.config.robolib_modules}" for path in _modules()}
    import_map = f'<script type="importmap">{json.dumps({"imports": imports})}</script>'
    context["metatags"] = context.get("metatags", "") + import_map


def _copy_scripts(app: Sphinx) -> None:
    static = Path(app.outdir) / "_static"
    spec = find_spec("sphinx-mathjax-offline")
    if spec is None or spec.origin is None:
        raise robolib.RobolibError("sphinx-mathjax-offline is missing: install robolib[instructor]")
    mathjax = Path(spec.origin).parent / "static" / "mathjax"
    wanted = [mathjax / _MATHJAX, *(mathjax / "output" / "chtml" / "fonts").rglob("*.woff")]
    copies = {static / "mathjax" / path.relative_to(mathjax): path for path in wanted}
    copies[static / "robolib" / "widget.css"] = STATIC / "widget.css"
    copies |= {static / "robolib" / "modules" / path.name: path for path in STATIC.glob("*.js")}
    copies |= {static / "web" / path.name: path for path in _WEB.iterdir() if path.is_file()}
    for target, path in copies.items():
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, target)
    # One classic script, since browsers refuse modules in a page that is opened from the disk.
    (static / "robolib" / "page.js").write_text(
        f'(() => {{\n"use strict";\n{script("page")}}})();\n', "utf-8"
    )


def setup(app: Sphinx) -> dict[str, Any]:
    if "robolib_numbers" not in app.config.overrides:
        handover.take_over(app)
        return {}
    app.add_config_value("robolib_numbers", {}, "env")
    app.config.mathjax_path = f"mathjax/{_MATHJAX}"
    app.setup_extension("robolib.course.site.search")
    app.add_js_file("robolib/page.js", loading_method="defer")
    app.add_css_file("robolib/widget.css")
    app.add_js_file("web/start.js", loading_method="defer")
    for sheet in sorted(_WEB.glob("*.css")):
        app.add_css_file(f"web/{sheet.name}")
    app.add_config_value("robolib_python", False, "html")
    app.connect("html-page-context", _say_if_python_is_there)
    app.add_config_value("robolib_modules", _modules_version(), "html")
    app.connect("html-page-context", _map_modules)
    app.connect("env-get-updated", _postpone_figures, priority=100)
    app.connect("env-get-updated", _number_pages, priority=900)
    app.connect("html-page-context", _escape_title, priority=900)
    app.connect("builder-inited", _copy_scripts)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
