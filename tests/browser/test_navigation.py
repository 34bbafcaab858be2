"""Moving about the built site: going back, the Contents, the header's buttons, phones and printing."""

import pytest
from playwright.sync_api import expect

from tests.book.built import PAGES, address
from tests.browser.touch import PHONE

CONTROL = "11-motion-control"
JUMP = "(node, top) => scrollBy({top: node.getBoundingClientRect().top - top, behavior: 'instant'})"


def settle(page):
    page.evaluate("Promise.resolve(window.MathJax?.startup?.promise).then(() => document.fonts.ready)")
    page.wait_for_function("!document.querySelector('.robolib-widget:not([data-ready])')")
    page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")


def read(page, site, name, maths=False):
    """Open a page from the disk. Setting its formulas takes most of the time, so that must be asked for."""
    if not maths:
        page.route("**/mathjax/**", lambda route: route.fulfill(body=""))
    page.goto((site / address(name)).as_uri())
    settle(page)


def test_going_back_returns_to_the_same_line_with_solutions_still_open(site, page):
    read(page, site, CONTROL, maths=True)
    page.locator("details.solution > summary").first.evaluate("(summary) => summary.click()")
    link = page.locator('.bd-article p a[href*="-"][href*=".html#"]:visible').last
    link.evaluate(JUMP, 400)
    before = link.bounding_box()["y"]
    link.evaluate("(link) => { link.href = 'setup.html'; link.click(); }")
    page.wait_for_url("**/setup.html")
    page.go_back()
    settle(page)
    assert link.bounding_box()["y"] == pytest.approx(before, abs=5)
    expect(page.locator("details.solution").first).to_have_attribute("open", "")
    assert page.problems == []


def test_the_contents_highlight_follows_jumps_in_both_directions(site, page):
    read(page, site, CONTROL)
    sections = page.locator(".bd-article section:has(> h2)")
    for index in 6, 2, 4, 0:
        # The heading itself is never on the screen.
        sections.nth(index).evaluate(JUMP, -80)
        current = page.locator(".bd-toc .toc-h2.active > a")
        expect(current).to_have_attribute("href", "#" + sections.nth(index).get_attribute("id"))
    page.get_by_role("button", name="Back to top").click()
    expect(page.locator(".bd-toc .active")).to_have_count(0)


def test_the_headers_buttons_keep_and_show_the_focus(site, page):
    read(page, site, "setup")
    theme = page.locator(".theme-switch-button:visible")
    for mode in "dark", "light":
        theme.focus()
        page.keyboard.press("Enter")
        expect(page.locator("html")).to_have_attribute("data-mode", mode)
        expect(theme).to_be_focused()
    for button in page.locator(".bd-header-article button:visible").all():
        button.focus()
        expect(button).to_have_css("outline-style", "solid")
        expect(button).to_have_css("outline-width", "3px")


def test_printing_from_the_dark_theme_gives_the_light_themes_colours(site, page):
    read(page, site, "e-library")
    colours = (
        "['pre .kn', 'pre .n', '.bd-article p'].map((s) => getComputedStyle(document.querySelector(s)).color)"
    )
    light = page.evaluate(colours)
    page.locator(".theme-switch-button:visible").click()
    dark = page.evaluate(colours)
    page.evaluate(f"addEventListener('beforeprint', () => (window.printed = {colours}))")
    page.pdf(page_ranges="1")
    assert page.evaluate("printed") == light != dark
    assert page.evaluate(colours) == dark


def test_the_drawers_of_a_phone_close_on_the_choice(site, new_page):
    page = new_page(**PHONE)
    read(page, site, CONTROL)
    page.locator(".secondary-toggle:visible").tap()
    page.locator("dialog[open] a", has_text="Computed torque").first.tap()
    expect(page.locator("dialog[open]")).to_have_count(0)
    expect(page.locator(":target > h2")).to_be_in_viewport(ratio=1)
    page.locator(".primary-toggle:visible").tap()
    page.locator(".bd-sidenav a:visible", has_text="Assignments").tap()
    page.wait_for_url("**/assignments.html")
    assert page.problems == []


def test_back_to_top_covers_nothing(site, new_page):
    page = new_page(**PHONE)
    read(page, site, "index")
    for top in 900, 300:  # The theme shows the button on the way up.
        page.evaluate("(top) => scrollTo({top, behavior: 'instant'})", top)
        settle(page)
    button = page.get_by_role("button", name="Back to top")
    box, header = button.bounding_box(), page.locator(".bd-header-article").bounding_box()
    assert box["y"] + box["height"] <= header["y"] + header["height"] + 1
    button.tap()
    page.wait_for_function("scrollY === 0")


# The pictures and controls that are hidden or off the screen when their widget starts just below the header.
OUT_OF_REACH = """() => [...document.querySelectorAll(".robolib-widget")].flatMap((widget, index) => {
    widget.closest("details")?.setAttribute("open", "");
    const header = document.querySelector(".bd-header-article").offsetHeight;
    const reached = (node) => {
        const box = node.getBoundingClientRect();
        return [box.top + 3, box.bottom - 3].every((y) =>
            node.contains(document.elementFromPoint(box.left + box.width / 3, y)));
    };
    scrollBy({top: widget.getBoundingClientRect().top - header, behavior: "instant"});
    const parts = [...widget.querySelectorAll("svg[data-view], input, select")];
    return parts.filter((part) => !reached(part)).map((part) => `widget ${index + 1}: ${part.ariaLabel}`);
})"""
CROWDED = ("04-forward-kinematics", "17-visual-servoing")


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[] if name in CROWDED else [pytest.mark.full]) for name in PAGES]
)
def test_a_phone_shows_each_widgets_pictures_and_controls_together(site, new_page, name):
    page = new_page(**PHONE)
    read(page, site, name)
    assert page.evaluate(OUT_OF_REACH) == []
