from pathlib import Path

import pytest

from robolib.course import feedback
from robolib.course.records import marks
from tests.course.platforms.classroom import NAME, mark_by_hand
from tests.course.platforms.conftest import bare_original, copy_of, first_run, graded, listed_original  # noqa: F401

SAMPLER = Path(__file__).parents[1] / "course" / "feedback" / "sampler.md"


@pytest.mark.parametrize(("scheme", "is_dark"), [("light", False), ("dark", True)])
def test_feedback_pages_stand_alone_and_fit_a_phone(first_run, new_page, serve, scheme, is_dark):  # noqa: F811
    page = new_page(viewport={"width": 390, "height": 800}, color_scheme=scheme)
    page.goto(f"{serve(first_run[0].root)}/reports/{NAME}-class.html")
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    page.locator("#students").get_by_role("link", name="a_b").click()
    page.get_by_text("You gave 9").wait_for()
    page.wait_for_load_state()
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    assert page.evaluate("document.images[0].naturalWidth") > 0
    red = page.evaluate("parseInt(getComputedStyle(document.body).backgroundColor.slice(4))")
    assert (red < 128) == is_dark
    assert not page.problems


def test_maths_tables_and_code_in_a_comment_on_a_phone(graded, new_page, tmp_path):  # noqa: F811
    mark_by_hand(graded, "007", "why", 2, SAMPLER.read_text(encoding="utf-8"))
    feedback.write(graded, marks.results(graded, NAME))
    page = new_page(viewport={"width": 390, "height": 800}, device_scale_factor=2)
    page.goto((graded.folder("feedback", "007", NAME) / f"{NAME}.html").as_uri())
    page.screenshot(path=tmp_path / "phone.png", full_page=True)
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    assert page.locator(".tex").all_inner_texts() == [r"$\frac{1}{2$"]

    first, second = (sign.bounding_box() for sign in page.locator(".aligned mtd > mi:empty + mo").all())
    assert first["x"] == pytest.approx(second["x"], abs=1)
    assert second["y"] > first["y"] + first["height"]
    brackets = page.locator(".fenced.square").first
    assert brackets.bounding_box()["height"] >= brackets.locator("mtable").bounding_box()["height"] > 50
    # What is too wide scrolls by itself, and its left end can be reached.
    equation = page.locator(".equation").first
    assert equation.evaluate("box => box.scrollWidth > box.clientWidth")
    assert equation.locator("mi").first.bounding_box()["x"] >= equation.bounding_box()["x"]
    assert page.locator("blockquote .prose").evaluate("box => box.scrollWidth == box.clientWidth")
    assert not page.problems
