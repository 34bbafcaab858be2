"""The built site in Chromium, from a plain file server with no network and no kernel."""

from importlib.resources import files

import numpy as np
import pytest

from robolib import kinematics
from robolib.model import catalogue
from tests.book.built import PAGES, address
from tests.browser import widgets
from tools import inspection

AXE = files("axe_playwright_python") / "axe.min.js"
# Glyphs and coloured words of code are nine in ten of a page's elements, and would keep axe busy.
# Formulas keep their size, and one word of each colour stays.
THIN_OUT = """() => {
    const all = selector => [...document.querySelectorAll(selector)];
    for (const [math, width] of all("mjx-math").map(math => [math, math.offsetWidth])) {
        math.replaceChildren();
        math.style.cssText = `width: ${width}px; height: 1em`;
    }
    all("mjx-assistive-mml").forEach(node => node.remove());
    const colours = new Set();
    for (const word of all("pre span")) {
        if (colours.has(word.className) || !word.checkVisibility()) word.replaceWith(word.textContent);
        else colours.add(word.className);
    }
    document.body.normalize();
}"""
AXE_RUN = """async options => {
    const found = await axe.run({preload: false, resultTypes: ["violations"], ...options});
    const serious = found.violations.filter(each => ["serious", "critical"].includes(each.impact));
    const examples = each => each.nodes.slice(0, 3).map(node => `${each.id}: ${node.html.slice(0, 200)}`);
    return serious.flatMap(examples);
}"""


def accessibility_faults(page):
    """Serious findings of axe-core: every rule in the light theme, and contrast in the dark one too."""
    page.evaluate(THIN_OUT)
    page.evaluate(AXE.read_text("utf-8"))
    page.add_style_tag(content="* { transition: none !important; }")
    light = page.evaluate(AXE_RUN, {})
    page.emulate_media(color_scheme="dark")
    page.wait_for_function("document.documentElement.dataset.theme === 'dark'")
    return light + page.evaluate(AXE_RUN, {"runOnly": ["color-contrast", "link-in-text-block"]})


# The landing page, a chapter and a page of the reference. `make test-full` checks all pages.
SAMPLE = ("index", "13-mobile-robots", "api-notebooks")


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[] if name in SAMPLE else [pytest.mark.full]) for name in PAGES]
)
def test_a_page_works_offline_in_both_themes_and_on_a_phone(site, serve, page, name):
    inspection.load(page, f"{serve(site)}/{address(name)}")
    faults = {
        "maths": inspection.maths_faults(page),
        "controls": inspection.dead_controls(page),
        "overflow": inspection.phone_overflow(page),
        "accessibility": accessibility_faults(page),
        "console and network": page.problems,
    }
    assert {kind: found for kind, found in faults.items() if found} == {}
    assert inspection.widget_bytes(page) <= inspection.WIDGET_BYTES


def test_the_ur5_of_chapter_4_is_jogged_to_the_right_pose(site, serve, page):
    ur5 = catalogue.ur5()
    inspection.load(page, f"{serve(site)}/{address('04-forward-kinematics')}")
    jog = page.locator(".robolib-widget", has_text=ur5.joint_names[0]).first
    for name in ur5.joint_names:
        widgets.slide(jog, name, 0)
    # Stretched out, the arm's published link lengths add up along each axis.
    stretched = [0.425 + 0.39225, 0.10915 + 0.0823, 0.089159 - 0.09465]
    np.testing.assert_allclose(widgets.pose(jog, "tool.x")[:3, 3], stretched, atol=1e-4)

    degrees = [40, -75, 60, -20, 110, 15]
    for name, angle in zip(ur5.joint_names, degrees, strict=True):
        widgets.slide(jog, name, angle - 1)
        jog.get_by_label(name, exact=True).press("ArrowRight")
    widgets.settle(jog)
    widgets.assert_frame_at(jog, "tool", kinematics.forward(ur5, np.radians(degrees)))
    assert page.problems == []


def test_widgets_and_maths_work_straight_from_the_disk(site, browser):
    page = browser.new_page()
    inspection.load(page, (site / "index.html").resolve().as_uri())
    assert page.locator(".robolib-widget[data-ready]").count() == page.locator(".robolib-widget").count() > 0
    assert inspection.dead_controls(page) == inspection.maths_faults(page) == []
    page.close()


def test_the_checks_notice_a_broken_page(site, serve, page):
    broken = r"""<article class="bd-article">
        <script defer src="../_static/mathjax/tex-chtml-full.js"></script>
        <span class="math">\(\frac{1\)</span> <span class="math">\(\nosuch x\)</span>
        <p style="width: 900px">wide</p>
        <div class="robolib-widget"><svg></svg><label>gain <input type="range"></label></div>"""
    page.route("**/broken.html", lambda route: route.fulfill(body=broken, content_type="text/html"))
    inspection.load(page, f"{serve(site)}/book/broken.html")
    maths = " ".join(inspection.maths_faults(page))
    assert r"\frac{1" in maths
    assert r"unknown command \nosuch" in maths
    assert inspection.dead_controls(page) == ['widget 1: "gain" changes nothing']
    assert "wide" in inspection.phone_overflow(page)[-1]
