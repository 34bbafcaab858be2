"""Building a small book whose pages use every convention of docs/chapters.md."""

import json
import re
import shutil
import subprocess
import sys
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest
from bs4 import BeautifulSoup

from robolib.course import content
from robolib.course.site import folders, kit, render, selection
from robolib.course.site.build import build
from robolib.course.site.edition import Assignment, Edition
from robolib.errors import InputError, RobolibError

pytestmark = pytest.mark.slow
TURNING, REACHING = "03-rigid-motions", "04-forward-kinematics"


@pytest.fixture(scope="module")
def cache(tmp_path_factory):
    return tmp_path_factory.mktemp("executed")


@pytest.fixture
def edition(tmp_path):
    root = tmp_path / "source"
    shutil.copytree(Path(__file__).with_name("site_pages"), root / "book")
    shutil.copytree(content.root() / "book" / "_static", root / "book" / "_static")
    for name in ("_config.yml", "_toc.yml", "book/setup.md", "book/assignments.md"):
        shutil.copy(content.root() / name, root / name)
    (root / "book" / "index.md").write_text("# {{ title }}\n\n{{ chapter_cards }}\n")
    (root / "book" / "01-introduction.md").write_text("# A tour\n\n(ch01-self-checks)=\n## Self-checks\n")
    (root / "book" / "a-notation.md").write_text("(app-library)=\n# Notation\n\n## Frames\n")
    return Edition(root, "A small book")


@pytest.fixture
def publish(tmp_path, cache):
    return lambda edition, **options: build(
        edition, tmp_path / "out", tmp_path / "work", cache=cache, **options
    )


def read(tmp_path, address):
    return BeautifulSoup((tmp_path / "out" / address).read_text("utf-8"), "html.parser")


def words(tag):
    return " ".join(tag.text.split())


def test_a_page_shows_its_numbers_values_figure_and_solution(edition, publish, tmp_path):
    publish(edition)
    page = read(tmp_path, f"book/{TURNING}.html").article
    text = words(page)
    assert words(page.h1).startswith("3. Turning things")
    assert words(page.select_one("#ch03-circles").parent.h2).startswith("3.1. Circles")
    assert "as (3.1) and Figure 3.1 show" in text
    assert "static: 1" in text
    assert r"The radius is 1.414 m, so \(r^2 = 2.0\) with an error of 4.4 × 10⁻¹⁶" in text
    assert r"Figure 3.1 A circle: its radius \(r\) is 3.00 m." in words(page.figcaption)
    assert page.figure.img["alt"] == "A round curve."
    assert words(page.select_one("#ch03-problem-half-turn")) == "Problem 3.1: A half-turn"
    assert words(page.select_one("details.solution")).endswith(r"6 * 7 42 The axis is \(\pm\hat x\).")
    assert page.select_one(f'a[href="{REACHING}.html#ch04-arms"]').text == "Arms with elbows"
    assert words(read(tmp_path, "book/a-notation.html").article.h2).startswith("A.1. Frames")
    assert "Chapter 1 has a small example" in words(read(tmp_path, "book/assignments.html").article)
    notebook = json.loads((tmp_path / "out/kit/chapters" / f"chapter-{TURNING}.ipynb").read_text("utf-8"))
    plain = "".join(cell["source"] for cell in notebook["cells"])
    for expected in (r"\mathrm{SO}(3)", r"\tag{3.1}", "as (3.1) and Figure 3.1 show", "radius is 1.414 m"):
        assert expected in plain


def test_a_course_keeps_numbers_and_drops_what_it_leaves_out(edition, publish, tmp_path):
    publish(edition)
    (tmp_path / "out" / "CNAME").write_text("the instructor's own file")
    title = "ME <b>301</b> & *robots* $5 or $6 {{ title }}"
    mixed = Assignment(
        "hw4", render.notebook([]), 1, title="Homework <4> | *two*", reading=(TURNING, REACHING)
    )
    homework = Assignment(
        REACHING, render.notebook([]), 40, "Fri 12 Feb 2027, 23:59 EST", reading=(REACHING,)
    )
    publish(
        replace(
            edition,
            title=title,
            url="https://example.org/me",
            chapters=(REACHING,),
            assignments=(homework, mixed),
            is_course=True,
        )
    )

    page = read(tmp_path, f"book/{REACHING}.html")
    assert words(page.article.h1).startswith("4. Reaching things")
    assert "This needs Circles, (3.1), Figure 3.1 and that chapter." in words(page.article)
    assert "40 points, due Fri 12 Feb 2027, 23:59 EST" in words(page.article)
    assert "Fri 12 Feb 2027, 23:59 EST" in words(read(tmp_path, "book/assignments.html").table)
    assert page.select_one('a[href="../kit/assignments/hw4.ipynb"]').text == "Homework <4> | *two* (1 point)"
    listing = read(tmp_path, "book/assignments.html").article
    row = [cell.get_text(" ", strip=True) for cell in listing.select("tr")[-1].select("td")]
    assert row == ["hw4 Homework <4> | *two*", "4. Reaching things", "1", ""]
    assert "Chapter 1" not in words(listing)
    assert "Enter your id" in words(listing)
    assert folders.kind(tmp_path / "out") == "course"
    assert "https://example.org/me/kit/robolib-" in read(tmp_path, "book/setup.html").article.text
    index = read(tmp_path, "index.html")
    for place in (page.title, page.select_one(".navbar-brand"), index.article.h1):
        assert title in place.text
    assert not index.select("b")
    assert [card.select_one(".number").text for card in index.select(".book-card")] == ["4", "A"]
    assert not list((tmp_path / "out").rglob(f"*{TURNING}*"))
    assert "Turning" not in (tmp_path / "out" / "searchindex.js").read_text("utf-8")
    assert (tmp_path / "out" / "CNAME").exists()


def test_a_warning_fails_every_build_until_it_is_mended_and_spares_the_site(edition, publish, tmp_path):
    edition = replace(edition, chapters=(REACHING,))
    publish(edition)
    path = edition.root / "book" / f"{REACHING}.md"
    good = path.read_text()
    path.write_text(good + "\nSee {ref}`ch04-misspelt`.\n")
    for _ in range(2):
        with pytest.raises(RobolibError, match=rf"book/{REACHING}\.md:13.*ch04-misspelt"):
            publish(edition)
    assert "misspelt" not in read(tmp_path, f"book/{REACHING}.html").text
    path.write_text(good + "\nMended.\n")
    publish(edition)
    assert "Mended." in read(tmp_path, f"book/{REACHING}.html").text


def test_a_rebuild_after_an_edit_gives_the_same_pages_as_a_fresh_build(edition, publish, tmp_path, cache):
    def pages(folder):
        files = folders.read_tree(folder).items()
        return {name: re.sub(rb"\?v=\w+", b"", data) for name, data in files if name.endswith(".html")}

    publish(edition)
    path = edition.root / "book" / f"{TURNING}.md"
    renumber = ("## Circles", "## Rings\n\n$$\nx\n$$ (ch03-eq-first)")
    for step, edit in enumerate([("It matters.", "It matters a lot."), renumber]):
        path.write_text(path.read_text().replace(*edit))
        publish(edition)
        build(edition, tmp_path / f"fresh-{step}", tmp_path / f"work-{step}", cache=cache)
        assert pages(tmp_path / "out") == pages(tmp_path / f"fresh-{step}")
    assert "This needs Rings, (3.2), Figure 3.1" in words(read(tmp_path, f"book/{REACHING}.html").article)


def test_one_page_builds_alone_outside_the_contents(edition, publish):
    (edition.root / "book" / "40-draft.md").write_text(
        "# Draft\n\n{ref}`ch04-arms`, {ref}`soon <ch41-next>`\n"
    )
    report = publish(edition, only="40-draft")
    assert [page.name for page, _ in report.pages] == ["40-draft"]
    assert report.unlinked == ["ch04-arms", "ch41-next (no such label yet)"]


def test_an_unknown_page_and_someone_elses_site_are_refused(edition, publish, tmp_path):
    with pytest.raises(InputError, match=f"no page '03'.*{TURNING}"):
        publish(edition, only="03")
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "index.html").write_text("my home page")
    with pytest.raises(InputError, match=r"already holds index\.html"):
        publish(edition)
    assert (tmp_path / "out" / "index.html").read_text() == "my home page"


def jupyter_book(*arguments, cwd):
    command = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build", *arguments]
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    return done.returncode, done.stdout + done.stderr


def test_plain_jupyter_book_builds_the_same_site_with_its_kit(edition, publish, tmp_path, cache):
    root = edition.root
    master = root / "solutions" / TURNING / f"{TURNING}.md"
    shutil.copytree(content.masters()[TURNING].parent, master.parent)
    publish(selection.whole_book(root))
    shutil.copytree(cache, root / "_build" / "executed")

    status, said = jupyter_book(".", "--warningiserror", cwd=root)
    assert status == 0, said
    built, expected = folders.read_tree(root / "_build" / "html"), folders.read_tree(tmp_path / "out")
    assert built.keys() == expected.keys()
    assert [
        name for name in built if name.endswith((".html", ".ipynb")) and built[name] != expected[name]
    ] == []
    assert b"The radius is 1.414 m" in built[f"book/{TURNING}.html"]
    with zipfile.ZipFile(root / "_build" / "html" / "kit" / kit.ZIP) as archive:
        assert f"robolib-kit/assignments/{TURNING}.ipynb" in archive.namelist()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["."], "book/04-forward-kinematics.md:1: this solution is never closed"),
        pytest.param([".", "--builder", "dirhtml"], "as html only", marks=pytest.mark.full),
        pytest.param([f"book/{TURNING}.md"], "robolib book build --page", marks=pytest.mark.full),
    ],
)
def test_plain_jupyter_book_fails_with_the_cause(edition, arguments, message):
    (edition.root / "book" / f"{REACHING}.md").write_text(":::{solution}\n")
    status, said = jupyter_book(*arguments, cwd=edition.root)
    assert status != 0
    assert message in said
