import html
import re
import zipfile
from urllib.parse import unquote

import pytest

from robolib.course import feedback
from robolib.course.authoring import leaks
from robolib.course.feedback import batch, mistakes, writing
from robolib.course.records import marks
from tests.course.platforms.classroom import NAME, ODD, SETTINGS, mark_by_hand, with_settings


def page(course, who):
    return (course.folder("feedback", who, NAME) / f"{NAME}.html").read_text(encoding="utf-8")


def words(source):
    return " ".join(html.unescape(re.sub(r"<style.*</style>|<[^>]+>", " ", source, flags=re.S)).split())


def write(course, **options):
    return feedback.write(course, marks.results(course, NAME), **options)


def test_a_page_gives_marks_by_part_the_diagnosis_the_penalty_and_a_picture(first_run):
    source = page(first_run[0], "a_b")
    for text in (
        "1.6 / 10 so far",
        "Zero stays 2 / 2",
        "You gave 9, which is <b>not</b> 2 * x . 0 / 4",
        "Late penalty, 2 days −0.4",
        "Handed in 14 February 2027, 09:00 EST",
        "has not done so yet",
    ):
        assert text in words(source)
    assert re.search(r"Reread “.+” in chapter 3\.", words(source))
    assert [address[:22] for address in re.findall(r'(?:src|href)="([^#][^"]*)', source)] == [
        "data:image/png;base64,"
    ]


def test_no_page_holds_a_solution_a_hidden_test_or_a_rubric(first_run):
    course = first_run[0]
    for who in ("007", "a_b", "s3", ODD):
        # Their own answers are left out, since the right ones are copies of the solution.
        source = re.sub(r'<(pre|div) class="answer.*?</\1>', "", page(course, who), flags=re.S)
        text = "".join(words(source).split())
        assert not [s for s in [*leaks.secrets(course.master(NAME)), "987654321", "homogeneity"] if s in text]


def test_names_stay_text_and_ungradable_work_is_not_a_zero(first_run):
    course = first_run[0]
    assert "<i>Odd" not in page(course, ODD) and "<i>Odd</i>" in words(page(course, ODD))
    assert "not a zero" in page(course, "s3")
    assert not course.folder("feedback", "s5", NAME).exists()


def test_only_changed_pages_are_written_again(graded):
    assert write(graded).written == 0
    mark_by_hand(graded, "007", "why", 2.5, "Half <script>there</script>.")
    assert write(graded).written == 1
    assert "8.5 / 10 1. Twice" in words(page(graded, "007"))
    assert "Half <script>there</script>." in words(page(graded, "007"))
    assert write(graded, pictures=False).written == 3
    assert "<img" not in page(graded, "007")


def test_a_comment_is_set_as_markdown_and_maths(graded):
    mark_by_hand(graded, "007", "why", 2, r"Be **bold**: it is $2\varphi$.")
    write(graded, pictures=False)
    assert "<strong>bold</strong>: it is <math><mrow><mn>2</mn><mi>φ</mi>" in page(graded, "007")


def test_a_dropped_exercise_is_named_and_the_others_keep_their_numbers(graded):
    mark_by_hand(graded, "007", "why", 3)
    course = with_settings(graded, SETTINGS + 'drop = ["double"]\n')
    done = write(course, pictures=False)
    shown = words(page(course, "007"))
    assert "Exercise 1, “Twice as far”, was dropped" in shown
    assert "3 / 4 2. Why it is linear 3 / 4" in shown
    assert "Zero stays" not in shown
    overview = words(done.class_page.read_text(encoding="utf-8"))
    assert "Dropped: double." in overview and "2. Why it is linear" in overview


def test_full_marks_are_explained_and_the_diagnosis_stays(graded):
    course = with_settings(graded, SETTINGS + 'full_marks = ["double", "why"]\n')
    write(course, pictures=False)
    shown = words(page(course, ODD))
    assert "10 / 10 1. Twice as far 6 / 6" in shown
    assert "You gave 12" in shown and "whatever they answered" in shown
    assert "not done so yet" not in shown


def test_the_section_is_a_link_once_the_site_has_an_address(graded):
    settings = 'url = "https://example.org/robots"\n' + SETTINGS
    write(with_settings(graded, settings), pictures=False)
    assert "example.org" not in page(graded, "a_b")  # The site lacks the chapter.
    course = with_settings(graded, settings.replace("[]", '["03-rigid-motions"]'))
    write(course, pictures=False)
    assert 'href="https://example.org/robots/book/03-rigid-motions.html#ch03-transforms"' in page(
        course, "a_b"
    )


def test_the_class_page(first_run):
    course = first_run[0]
    path = course.root / "reports" / f"{NAME}-class.html"
    source = path.read_text(encoding="utf-8")
    results = marks.results(course, NAME)
    (mistake,) = mistakes.commonest(results, "double")
    assert mistake.students == [ODD, "a_b"]  # They gave 12 and 9.
    assert "lowest first: 0, 1, 1, 0, 0, 0, 1, 0, 0, 0" in source  # 1.6, 2 and 6 of 10.
    for text in (
        "graded 3 of 5",
        "median 2 / 10",
        "is a PDF",
        "Canvas marks this late",
        "Nothing handed in s5",
    ):
        assert text in words(source)
    links = set(re.findall(r'href="(\.\./[^"]+)', source))
    assert len(links) == 4 and all((path.parent / unquote(link)).is_file() for link in links)


def test_the_bundle_returns_each_page_to_its_owner(first_run):
    course = first_run[0]
    with zipfile.ZipFile(course.root / "reports" / f"{NAME}-feedback.zip") as bundle:
        assert "You gave 9" in bundle.read("sampletwin_102_902_hw-1.ipynb").decode()


@pytest.mark.slow
def test_pictures_drawn_in_other_processes_reach_the_right_page(graded, monkeypatch):
    before = {who: page(graded, who) for who in ("007", "a_b", ODD)}
    write(graded, pictures=False)
    monkeypatch.setattr(writing, "_PICTURES_PER_PROCESS", 1)
    monkeypatch.setattr(batch.os, "cpu_count", lambda: 2)
    write(graded)
    assert {who: page(graded, who) for who in before} == before
