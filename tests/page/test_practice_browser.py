"""Practising in a chapter, and the list of exercises, in Chromium with real Pyodide and under a sub-path."""

import pytest
from playwright.sync_api import Expect

from tests.page.practice_course import CHAPTER, HATCH, PITCH, SUCTION, practice_site  # noqa: F401

pytestmark = pytest.mark.browser
expect = Expect()  # A longer wait here changes no other module's.
expect.set_options(timeout=90_000)


@pytest.fixture
def url(practice_site, serve):  # noqa: F811
    return f"{serve(practice_site.parents[1])}/term/site"


@pytest.fixture
def disk(practice_site):  # noqa: F811
    return practice_site.as_uri()


def fold(page, exercise_id):
    return page.locator(f'details[data-id="{exercise_id}"]')


def opened(page, exercise_id):
    found = fold(page, exercise_id)
    if found.get_attribute("open") is None:
        found.locator("summary").first.press("Enter")
    expect(found.get_by_role("button", name="Check", exact=True)).to_be_visible()
    return found


def press(root, name):
    root.get_by_role("button", name=name, exact=True).click()
    expect(root.locator("[aria-busy]")).to_have_count(0)


def test_a_reader_practises_and_nothing_is_lost(page, url):
    requested = []
    page.context.on("request", lambda request: requested.append(request.url))
    page.goto(f"{url}/book/{CHAPTER}.html", wait_until="networkidle")
    assert not [each for each in requested if "pyodide" in each or each.endswith((".json", "/exercise.js"))]
    expect(page.locator(".robolib-widget, [data-mounted]")).to_have_count(0)

    double = opened(page, "lab/double")
    number, field = double.locator(".rx-given pre"), double.locator(".rx-grid input")
    progress = double.locator(".practice-progress")
    first = number.inner_text()
    field.fill("1")
    expect(progress).to_have_text("Started")
    press(double, "Check")
    expect(progress).to_have_text("0 of 1 checks pass")
    press(double, "New numbers")
    second = number.inner_text()
    assert second != first
    expect(field).to_have_value("")
    field.fill(f"2*{second}")
    press(double, "Check")
    expect(progress).to_have_text("✓ Done")
    press(double, "Previous numbers")
    expect(number).to_have_text(first)
    expect(field).to_have_value("1")
    press(double, "New numbers")
    press(double, "Calculate in Python")
    double.locator(".cm-content").fill("twice = 2 * double.x")
    press(double, "New numbers")
    press(double, "Check")
    expect(double.locator(".rx-status")).to_have_text("All checks pass.")
    for _ in range(3):
        press(double, "Previous numbers")
    press(double, "Next numbers")

    suction = opened(page, SUCTION)
    suction.locator(".rx-editor").scroll_into_view_if_needed()
    suction.locator(".cm-content").fill("mine = 1")
    expect(suction.get_by_role("button", name="New numbers")).to_have_count(0)  # It has no numbers.

    requested.clear()
    other = page.context.new_page()
    other.goto(f"{url}/book/{CHAPTER}.html")
    again = opened(other, "lab/double")
    expect(again.locator(".rx-given pre")).to_have_text(second)
    expect(again.locator(".rx-grid input")).to_have_value(f"2*{second}")
    again.locator(".rx-grid input").fill("7")
    expect(field).to_have_value("7")
    other.close()
    page.reload()
    expect(opened(page, "lab/double").locator(".rx-grid input")).to_have_value("7")
    expect(progress).to_have_text("✓ Done")
    opened(page, SUCTION).locator(".rx-editor").scroll_into_view_if_needed()
    expect(suction.locator(".cm-content")).to_have_text("mine = 1")
    assert not [each for each in requested if "pyodide" in each]
    assert page.problems == []


def test_the_list_filters_leads_to_an_open_fold_and_shows_progress(new_page, url):
    page = new_page(viewport={"width": 390, "height": 800})
    page.goto(f"{url}/book/exercises.html")

    def listed():
        return page.locator("tr[data-id]:visible").evaluate_all("rows => rows.map(row => row.dataset.id)")

    for label, value, wanted in [
        ("Level", "advanced", "lab/loose"),
        ("Chapter", "Other exercises", "lab/loose"),
    ]:
        page.get_by_label(label, exact=True).select_option(value)
        assert listed() == [wanted]
        page.get_by_label(label, exact=True).select_option("")
    page.get_by_label("Runs in the page").check()
    assert listed() == ["lab/double", HATCH, SUCTION]
    page.get_by_label("Words").fill("SCREWS cabinet’s")
    assert listed() == [HATCH]
    page.get_by_label("Words").fill("")
    page.get_by_label("Runs in the page").uncheck()
    page.get_by_label("Kind", exact=True).select_option("written")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    page.get_by_role("link", name="own proof").click()
    expect(fold(page, PITCH).locator("summary").first).to_be_in_viewport()
    fold(page, PITCH).get_by_label("I have done this exercise").check()
    page.go_back()
    expect(page.locator(".bank-count")).to_have_text("Showing 1 of 5. You have done 1.")
    page.get_by_label("Not done yet").check()
    assert listed() == []
    assert page.problems == []


def test_a_browser_that_saves_nothing_says_so_on_opening(page, url):
    page.add_init_script(
        """const setItem = Storage.prototype.setItem;
        Storage.prototype.setItem = function (key, value) {
          if (key.startsWith("robolib:")) throw new DOMException("full", "QuotaExceededError");
          setItem.call(this, key, value);
        };"""
    )
    page.goto(f"{url}/book/{CHAPTER}.html")
    expect(opened(page, "lab/double").get_by_role("alert")).to_contain_text("not saving your work")


def test_from_the_disk_search_puts_teaching_first_and_opens_the_exercise(page, disk):
    page.goto(f"{disk}/search.html?q=cabinet")
    hits = page.locator("#search-results li a")
    expect(hits).to_have_text(["3.1. Twists", "Exercise: The cabinet's hatch"])
    hits.last.click()
    hatch = fold(page, HATCH)
    expect(hatch.locator(".search-found")).to_be_in_viewport()
    expect(hatch.locator(".rx-given svg[role=img]")).to_be_visible()
    expect(hatch.locator(".rx-from-disk")).to_be_visible()
    expect(hatch.get_by_role("button", name="Check")).to_have_count(0)
    page.goto(f"{disk}/book/exercises.html")
    expect(page.locator("tr[data-id]:visible")).to_have_count(5)
    assert page.problems == []
