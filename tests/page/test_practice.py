"""Which exercises a site offers, where it puts them, and what it keeps to itself."""

import json
import re
from dataclasses import replace

import pytest
from bs4 import BeautifulSoup

from robolib.checks.exercise import Variant
from robolib.course import content, files, settings
from robolib.course.authoring import assembly
from robolib.course.authoring.bank import Bank
from robolib.course.authoring.leaks import secrets
from robolib.course.site import folders, practice, practice_choice, practice_panels, practice_places, source
from robolib.course.site.edition import Edition
from robolib.errors import InputError, RobolibError
from tests.book.test_secrets import leaks, readings
from tests.page.practice_course import (
    CHAPTER,
    HATCH,
    PENDANT,
    PITCH,
    SUCTION,
    TEXT,
    practice_site,  # noqa: F401
    write_own,
)


def chosen(course, text):
    files.write(course / "course.toml", text)
    return practice_choice.of_course(course, settings.load(course / "course.toml"))


def offered(course, text):
    return {offer.id for offer in chosen(course, text).offers}


def pages_of(folder, text):
    files.write(folder / f"{CHAPTER}.md", text)
    return {CHAPTER: source.read(folder / f"{CHAPTER}.md")}


def test_a_course_shows_exercises_only_if_it_asks(tmp_path):
    everything = set(Bank().folders())
    assert offered(tmp_path, "") == offered(tmp_path, "[practice]\nshow = false") == set()
    assert offered(tmp_path, settings.template()) == everything
    left = offered(tmp_path, f'[practice]\nhide = ["{HATCH}", "08-dynamics"]')
    assert everything - left == {HATCH, *(each for each in everything if each.startswith("08-"))}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("practice = true", "practice must be a table"),
        ("[practice]\nshw = true", "did you mean 'show'"),
        ('[practice]\nshow = "false"', "practice.show must be true or false"),
        ('[practice]\nhide = "08-dynamics"', "practice.hide must be a list"),
        ("[practice]\nhide = [8]", "each of practice.hide must be text"),
        ('[practice]\nhide = ["08-dynamic"]', "did you mean '08-dynamics'"),
        ('[practice]\nhide = ["03-rigid-motions/hach"]', f"did you mean '{HATCH}'"),
        ('[practice]\nhide = ["hatch"]', f"write .*{HATCH}"),
    ],
)
def test_a_fault_in_the_settings_is_named(tmp_path, text, message):
    with pytest.raises(InputError, match=f"course.toml: .*{message}"):
        chosen(tmp_path, text)


def test_a_hidden_chapter_shows_no_exercise_of_another_folder_either(tmp_path):
    write_own(tmp_path, "lab/double", "Twice", "section: ch03-twists\nuse: practice\n")
    pages = pages_of(tmp_path, TEXT)
    for hide, is_shown in [(HATCH, True), (CHAPTER, False), ("lab", False), ("lab/double", False)]:
        places = practice_places.places(chosen(tmp_path, f'[practice]\nhide = ["{hide}"]'), pages)
        assert ("lab/double" in [place.offer.id for place in places]) == is_shown


def test_every_exercise_of_the_book_is_placed_under_a_heading_of_its_chapter():
    pages = {name: source.read(content.root() / "book" / f"{name}.md") for name in content.chapters()}
    places = practice_places.places(practice_choice.whole_bank(content.root()), pages)
    assert sorted(place.offer.id for place in places) == list(Bank().folders())
    for place in places:
        assert place.section in content.headings(place.page)[1], place.offer.id


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("```{bank} 03-rigid-motions/hach\n```", f":3: .*did you mean '{HATCH}'"),
        (f"```{{bank}} {HATCH}\n:points: 3\n```", ":3: .*id and nothing else"),
        (f"```{{bank}} {HATCH}\n```\n:::{{bank}} {HATCH}\n:::", ":5: .*already placed"),
    ],
)
def test_a_faulty_bank_line_is_named(tmp_path, lines, message):
    with pytest.raises(InputError, match=f"book/{CHAPTER}.md{message}"):
        practice_places.places(chosen(tmp_path, ""), pages_of(tmp_path, f"# Title\n\n{lines}\n"))


def test_a_chapters_notebook_loses_its_bank_lines_and_nothing_else():
    text = f"Before.\n\n```{{bank}} {HATCH}\n```\n\nAfter `{{bank}}`."
    assert practice_places.without_bank_lines(text).split() == ["Before.", "After", "`{bank}`."]


def test_practice_numbers_are_not_those_of_a_student_with_the_same_id(tmp_path):
    write_own(tmp_path, "lab/double", "Twice")
    entry = Bank(tmp_path).load("lab/double")
    graded, practised = assembly.alone(entry).graded[0], practice_panels.alone(entry).graded[0]
    for student in ("practice-1", "practice-2"):
        assert Variant(graded.code, student).given().x != Variant(practised.code, student).given().x


def test_a_panel_is_made_again_only_when_its_exercise_or_the_library_changes(tmp_path):
    write_own(tmp_path, "lab/double", "Twice", "use: practice\n")
    (offer,) = chosen(tmp_path, "chapters = []\n[practice]").offers

    def fetch(library="one"):
        return practice_panels.cached(offer, tmp_path / "cache", library, with_notebook=False, url="")

    first, _ = fetch()
    assert fetch() == (first, False)
    for name in ("exercise.md", "worked.md"):
        path = offer.folder / name
        path.write_text(path.read_text() + f"\nA line more in {name}.\n")
        assert f"A line more in {name}." in fetch()[0].markdown
    assert fetch("two")[1]
    (tmp_path / "cache/practice/lab/double.json").write_text("{")
    assert fetch("two")[1]
    checks = offer.folder / "checks.py"
    checks.write_text(checks.read_text().replace("999_999", "1 // 0"))
    with pytest.raises(RobolibError, match="lab/double cannot be shown: ZeroDivisionError"):
        fetch("two")


def test_no_panel_is_made_for_a_page_that_is_not_built(tmp_path):
    edition = replace(Edition(tmp_path, "Any"), practice=chosen(tmp_path, "[practice]"))
    prepared = practice.prepare(edition, pages_of(tmp_path, TEXT), {"setup"}, tmp_path / "cache", print)
    assert HATCH in prepared.table
    assert "<a " not in prepared.table
    assert not (tmp_path / "cache").exists()


@pytest.mark.slow
class TestTheBuiltSite:
    @pytest.fixture
    def read(self, practice_site):  # noqa: F811
        return lambda name: BeautifulSoup(
            (practice_site / "book" / f"{name}.html").read_text("utf-8"), "html.parser"
        )

    @pytest.fixture
    def published(self, practice_site):  # noqa: F811
        return folders.read_tree(practice_site)

    def test_exercises_end_their_sections_and_take_no_number(self, read):
        page = read(CHAPTER)
        marks = page.select("article :is(h2, h3, h4), article section > p, .robolib-practice > details")
        assert [tag.get("data-id") or tag.text.rstrip("#") for tag in marks] == [
            "3.1. Twists",
            "A cabinet has a door.",
            "3.1.1. Screws",
            "A screw turns and slides.",
            HATCH,
            "3.1.2. More on twists",
            PITCH,
            "lab/double",
            "3.2. Placed by hand",
            "Before the line.",
            SUCTION,
            "After the line.",
            "See the hatch.",
        ]
        assert [number.text.rstrip("#") for number in page.select(".eqno")] == ["(3.1)"]
        assert len(page.select("nav.page-toc a")) == 4
        assert not page.select("details[open].practice-item")

    def test_a_fold_holds_what_its_kind_needs(self, read):
        def fold(exercise_id):
            return read(CHAPTER).select_one(f'details[data-id="{exercise_id}"]')

        assert "25 min" in fold(HATCH).summary.text
        assert "a twist is" in fold(HATCH).select_one(".practice-conventions").text
        assert fold(HATCH).select_one('a[href="../kit/assignments/hw1.ipynb"]')
        assert not fold(HATCH).select(".solution")
        assert "The course's own proof" in fold(PITCH).summary.text
        assert "A person marks it" in fold(PITCH).text
        own = fold("lab/double")
        assert "Twice <b>x</b> & more" in own.summary.text
        x = int(own.select_one(".rx-given pre").text)
        assert f"twice = {2 * x}" in own.select_one("details.solution:not([open])").text

    def test_the_list_links_to_every_fold_and_each_fold_to_files_that_exist(self, read, published):
        links = [link["href"].split(".html#") for link in read("exercises").select(".robolib-bank a")]
        folds = [read(page).find(id=anchor) for page, anchor in links]
        assert [fold["data-id"] for fold in folds] == ["lab/double", HATCH, PITCH, SUCTION, "lab/loose"]
        notebook = json.loads(published[folds[-1].select_one("a[download]")["href"].removeprefix("../")])
        assert "Double `loose.x`" in json.dumps(notebook)

    def test_nothing_hidden_or_secret_is_published(self, published):
        ours = {
            name: data for name, data in published.items() if not name.endswith((".zip", ".whl", ".wasm"))
        }
        texts = [text for each in ours.items() for text in readings(*each)]
        hidden = Bank().load(PENDANT)
        words = [PENDANT, "lab/exam", "Thefinalexamination", "".join(hidden.about.title.split())]
        for exercise_id in (HATCH, SUCTION, PITCH):
            words += secrets(assembly.alone(Bank().load(exercise_id)))
        assert leaks(words, texts) == []
        assert not [name for name in published if re.search("pendant|exam", name)]

    def test_search_knows_titles_and_statements_but_no_numbers_or_solutions(self, published, read):
        index = published["searchindex.js"].decode()
        assert "Exercise: The cabinet's hatch" in index
        assert "swings about the orange edge" in index
        x = read(CHAPTER).select_one('[data-id="lab/double"] .rx-given pre').text
        for unwanted in (f'"{x}"', "Adding it to itself", "needs JavaScript", "25 min", "handed in. For"):
            assert unwanted not in index
