"""The site's search: an index of passages, made from the built pages, and the scripts that read it.

Sphinx's own search knows only which page holds a word, and cannot show an excerpt from the disk. Pagefind
needs a server. So the index here is a plain script that holds the text, and only the search page loads it.
"""

from __future__ import annotations

import json
import re
import shutil
import unicodedata
from hashlib import sha256
from pathlib import Path
from typing import Any

import snowballstemmer
from sphinx.application import Sphinx

from robolib.course.site.search_passages import read_page

STATIC = Path(__file__).with_name("search_static")
INDEX = "searchindex.js"
_SCRIPTS = "_static/search"
_SEARCH_PAGE = "search.html"
_NOT_INDEXED = "assignments"
# The theme's templates name Sphinx's search scripts on every page, whatever the configuration says.
_SPHINX_SCRIPTS = re.compile(
    r'<script src="[^"]*(searchtools|language_data|searchindex|sphinx_highlight)\.js[^"]*"></script>'
)
_OWN_TAGS = re.compile(r"<!-- search -->.*?<!-- /search -->")
_WORD = re.compile(r"[^\W_]+")
_ACCENT = re.compile("[\u0300-\u036f]")


def install(site: Path) -> None:
    """Index the pages in `site`, give each passage an anchor, and add the scripts. It can be repeated."""
    shutil.copytree(STATIC, site / _SCRIPTS, dirs_exist_ok=True, copy_function=shutil.copyfile)
    paths = sorted(path.relative_to(site) for path in site.rglob("*.html"))
    pages = []
    for path in paths:
        if path.parts[0].startswith("_") or path.as_posix() == _SEARCH_PAGE:
            continue
        html, sections = read_page((site / path).read_text("utf-8"))
        if not sections:
            continue
        root = "../" * (len(path.parts) - 1)
        _write(site / path, _with_scripts(html, site, root, [f"{_SCRIPTS}/landing.js"]))
        if path.parts[0] != _NOT_INDEXED:
            pages.append({"address": path.as_posix(), "sections": [vars(section) for section in sections]})

    texts = [text for page in pages for text in _texts(page)]
    synonyms = _synonyms()
    terms = _stems(texts + [phrase for group in synonyms for phrase in group])
    index = json.dumps({"pages": pages, "terms": terms, "synonyms": synonyms}, separators=(",", ":"))
    _write(site / INDEX, f"window.searchIndex = ({index})")
    scripts = [INDEX, *(f"{_SCRIPTS}/{name}.js" for name in ("query", "rank", "results"))]
    html = (site / _SEARCH_PAGE).read_text("utf-8")
    _write(site / _SEARCH_PAGE, _with_scripts(html, site, "", scripts))
    (site / _SCRIPTS / "synonyms.txt").unlink()


def _texts(page: dict[str, Any]) -> list[str]:
    passages = [passage for section in page["sections"] for passage in section["passages"]]
    return [passage.text for passage in passages] + [section["title"] for section in page["sections"]]


def _stems(texts: list[str]) -> dict[str, str]:
    """Each word of `texts` with its stem. `wordsOf` in query.js splits text in the same way."""
    folded = _ACCENT.sub("", unicodedata.normalize("NFKD", " ".join(texts))).lower()
    stemmer = snowballstemmer.stemmer("english")
    return {word: stemmer.stemWord(word) for word in sorted(set(_WORD.findall(folded)))}


def _synonyms() -> list[list[str]]:
    """Groups of phrases that mean the same: those of synonyms.txt, and each Greek letter with its name."""
    lines = (STATIC / "synonyms.txt").read_text("utf-8").splitlines()
    groups = [line.split(", ") for line in lines if line and not line.startswith("#")]
    for letter in "αβγδεζηθκλμνξρστφχψω":
        name = unicodedata.name(letter).split()[-1].lower()
        groups.append([letter, name.replace("lamda", "lambda")])
    return groups


def _with_scripts(html: str, site: Path, root: str, scripts: list[str]) -> str:
    """The page with `scripts` and the search's styles in place of Sphinx's search."""

    def address(path: str) -> str:
        digest = sha256((site / path).read_bytes()).hexdigest()[:8]  # A browser must not keep an old index.
        return f"{root}{path}?v={digest}"

    tags = [f'<link rel="stylesheet" href="{address(f"{_SCRIPTS}/search.css")}">']
    tags += [f'<script defer src="{address(path)}"></script>' for path in scripts]
    html = _OWN_TAGS.sub("", _SPHINX_SCRIPTS.sub("", html))
    return html.replace("</head>", f"<!-- search -->{''.join(tags)}<!-- /search --></head>", 1)


def _write(path: Path, text: str) -> None:
    if not path.exists() or path.read_text("utf-8") != text:
        path.write_text(text, "utf-8")


def _turn_off_sphinx_index(app: Sphinx) -> None:
    app.builder.search = False  # type: ignore[attr-defined]
    app.config.html_additional_pages = {**app.config.html_additional_pages, "search": _SEARCH_PAGE}


def _install_after_build(app: Sphinx, error: Exception | None) -> None:
    if error is None:
        install(Path(app.outdir))


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("builder-inited", _turn_off_sphinx_index)
    app.connect("build-finished", _install_after_build, priority=900)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
