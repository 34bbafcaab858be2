"""The built site as files: its links, its search index and the notebooks that it offers."""

import ast
import dataclasses
import functools
import json
import re
import zipfile
from urllib.parse import unquote, urlsplit

import nbformat
import pytest
from bs4 import BeautifulSoup
from markdown_it import MarkdownIt

from robolib.course import content
from robolib.course.authoring import reader
from robolib.course.site import kit, source
from tests.book.built import PAGES, ROOT, address

pytestmark = pytest.mark.slow


@functools.cache
def parsed(path):
    return BeautifulSoup(path.read_text("utf-8"), "html.parser")


@functools.cache
def anchors(path):
    return set(re.findall(r'\bid="([^"]+)"', path.read_text("utf-8")))


def dead_links(site, path):
    dead = []
    for tag in parsed(path).select("[href], [src]"):
        link = tag.get("href", tag.get("src"))
        url = urlsplit(link)
        if url.scheme or url.netloc:
            dead += [link] if tag.name != "a" and url.scheme != "data" else []
            continue
        target = (path.parent / unquote(url.path)).resolve() if url.path else path
        inside = target.is_file() and target.is_relative_to(site.resolve())
        if not inside or (url.fragment and unquote(url.fragment) not in anchors(target)):
            dead.append(link)
    return dead


@pytest.mark.parametrize("name", PAGES)
def test_every_link_leads_somewhere_and_every_picture_is_described(site, name):
    page = site / address(name)
    assert dead_links(site, page) == []
    pictures = parsed(page).select("article img")
    assert [img["src"] for img in pictures if img.get("alt", "").endswith(".png") or not img.get("alt")] == []


@pytest.mark.parametrize("name", content.chapters())
def test_a_chapter_has_its_number_card_and_links(site, name):
    page = parsed(site / address(name))
    assert page.select_one("article h1").text.startswith(f"{int(name[:2])}. ")
    assert parsed(site / "index.html").select_one(f'.book-card[href="{address(name)}"] .about').text
    offered = {link["href"].removeprefix("../kit/") for link in page.select(".book-links a")}
    assignment = {kit.assignment_path(name), f"../assignments/{name}.html"}
    assert offered == {kit.chapter_path(name), *(assignment if name in content.masters() else ())}


def sources(path, kind):
    return [cell.source for cell in nbformat.read(path, 4).cells if cell.cell_type == kind]


class ClaimsBack(ast.NodeTransformer):
    """Turn each warning of a downloaded notebook into the assert that it stands for."""

    def visit_If(self, node):
        if ast.unparse(node.body[0]).startswith("print('Warning: with these values"):
            return ast.Assert(node.test.operand, *node.body[0].value.args[2:])
        return self.generic_visit(node)


@pytest.mark.parametrize("name", content.chapters())
def test_a_chapter_notebook_has_all_the_code_and_its_claims_only_warn(site, name):
    pieces = source.read(ROOT / "book" / f"{name}.md").pieces
    written = [piece for piece in pieces if isinstance(piece, source.Code)]
    for piece, code in zip(written, sources(site / "kit" / kit.chapter_path(name), "code")[1:], strict=True):
        tree = ast.parse(code)
        if "raises-exception" not in piece.tags:
            assert not any(isinstance(node, ast.Assert) for node in ast.walk(tree))
        assert ast.unparse(ClaimsBack().visit(tree)) == ast.unparse(ast.parse(piece.text))


def test_no_notebook_holds_myst_or_a_dollar_that_touches_code(site):
    paths = sorted((site / "kit").rglob("*.ipynb"))
    assert len(paths) > len(content.chapters()) + len(content.masters())
    raw = r"(?<!`)\{[a-z-]+\}`.*|```\{.*|^:::.*|^\(\S+\)=$|\$\$ \(.*|\\S[OE]\b|.*(?:\$`|`\$).*"
    for path in paths:
        nbformat.validate(nbformat.read(path, 4))
        assert re.findall(raw, "\n".join(sources(path, "markdown")), re.M) == [], path.name


@functools.cache
def headings(path):
    """The anchors that Jupyter gives to a notebook's headings."""
    shown = BeautifulSoup(MarkdownIt().render("\n\n".join(sources(path, "markdown"))), "html.parser")
    return [heading.text.replace(" ", "-") for heading in shown.select("h1, h2, h3, h4")]


@pytest.mark.parametrize("name", content.masters())
def test_with_no_address_each_check_links_to_one_heading_in_the_kit(site, name):
    path = site / "kit" / kit.assignment_path(name)
    checks = [code for code in sources(path, "code") if "hw.check(" in code]
    assert checks
    for code in checks:
        url = urlsplit(re.search(r'link="(.+?)"', code)[1])
        assert headings((path.parent / url.path).resolve()).count(unquote(url.fragment)) == 1, url


@pytest.mark.parametrize("name", content.masters())
def test_hints_link_to_sections_that_exist(site, name):
    loaded = reader.load(content.masters()[name])
    loaded = dataclasses.replace(loaded, url="https://example.org", linked=loaded.cites(content.chapters()))
    links = [urlsplit(loaded.link(item.section)) for item in loaded.graded + loaded.written if item.section]
    assert links
    assert [
        url.fragment for url in links if not url.path or url.fragment not in anchors(site / url.path[1:])
    ] == []


def test_widget_data_stays_out_of_the_search_index(site):
    index = json.loads((site / "searchindex.js").read_text("utf-8").partition("(")[2][:-1])
    data = "".join(script.text for script in parsed(site / "index.html").select(".robolib-widget script"))
    long_words = {word.lower() for word in re.findall(r"\w{16,}", data)}
    assert long_words
    assert not long_words & index["terms"].keys()


def test_the_kit_holds_every_notebook_and_the_wheel_that_is_served(site):
    with zipfile.ZipFile(site / "kit" / kit.ZIP) as archive:
        held = {name.removeprefix("robolib-kit/"): archive.read(name) for name in archive.namelist()}
    served = [
        kit.WHEEL,
        *map(kit.assignment_path, content.masters()),
        *map(kit.chapter_path, content.chapters()),
    ]
    assert [name for name in served if held[name] != (site / "kit" / name).read_bytes()] == []
    assert kit.INSTALL_COMMAND in held["README.txt"].decode()


@pytest.mark.parametrize("name", [name for name in PAGES if name.startswith("api-")])
def test_the_reference_shows_no_raw_markup(site, name):
    article = parsed(site / address(name)).article
    prose = [text for text in article.find_all(string=True) if not text.find_parent(["pre", "code", "dt"])]
    assert [text for text in prose if re.search(r"`|\*\w+\*|:\w+:|^(Args|Returns|Raises):", text)] == []
