"""The site's search, used as a student would use it, from the disk and from a server."""

import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.browser.touch import PHONE
from tools import chromium

# For each query, the page that teaches its subject.
FIRST_PAGE = {
    "02-configuration-space": ["Grubler", "Gruebler", "c-space", "cspace", "nonholonomic", "non-holonomic"],
    "03-rigid-motions": ["gimbal lock", "what is a twist?", "Rodrigues formula", "euler angles", "wrenches"],
    "04-forward-kinematics": ["FK", "DH parameters", "PoE", "URDF", "screw axis"],
    "05-velocity-kinematics": ["Jacobian", "jacobians", "jacobain", "singularities"],
    "06-inverse-kinematics": ["IK", "ik", "inverse kinematics"],
    "07-closed-chains": ["Stewart platform"],
    "08-dynamics": ["mass matrix", "Lagrangian", "center of mass", "RNEA"],
    "10-motion-planning": ["A*", "a star", "RRT*", "PRM"],
    "11-motion-control": ["windup", "wind up", "wind-up", "computed torque", "PID control"],
    "12-grasping": ["friction cone", "force closure"],
    "13-mobile-robots": ["odometry", "odomet", "Dubins", "diff drive"],
    "16-force-control": ["impedance vs admittance"],
    "17-visual-servoing": ["IBVS"],
    "b-mathematics": ["pseudoinverse", "pseudo-inverse", "SVD", "nullspace"],
}


@pytest.fixture(scope="module")
def ask(site, browser):
    """`ask(query)` submits a query on one search page, which it returns."""
    page = browser.new_page()
    problems = chromium.watch(page)
    page.goto((site / "search.html").as_uri())

    def type_query(query):
        page.locator(".bd-search-container input").fill(query)
        page.wait_for_function(
            "(query) => new URLSearchParams(location.search).get('q') === query", arg=query
        )
        return page

    yield type_query
    page.close()
    assert problems == []


def first_link(page):
    return page.locator("#search-results a").first


@pytest.mark.parametrize("name", FIRST_PAGE)
def test_the_page_that_teaches_a_subject_comes_first(ask, name):
    found = {query: first_link(ask(query)).get_attribute("href").split("?")[0] for query in FIRST_PAGE[name]}
    assert found == dict.fromkeys(FIRST_PAGE[name], f"book/{name}.html")


@pytest.mark.parametrize(
    ("query", "name"),
    [
        ("kinematics.forward", "kinematics.forward"),
        ("dynamics.forward", "dynamics.forward"),
        ("robolib.kinematics.jacobian(robot, q)", "kinematics.jacobian"),
        ("se3.exp", "geometry.se3.exp"),
        ("from_urdf", "model.from_urdf"),
    ],
)
def test_a_name_of_the_library_comes_first(ask, query, name):
    assert first_link(ask(query)).get_attribute("href").endswith(f"#robolib.{name}")


@pytest.mark.parametrize("query", ["Jacobian", "omega", "matrix", "contents"])
def test_excerpts_show_no_tex_and_no_list_of_contents(ask, query):
    text = ask(query).locator("#search-results").text_content()
    assert re.findall(r"\\[a-zA-Z(\[]+|[\ue000-\ue003]|Practice problems.{0,12}Further reading", text) == []


def test_the_reader_is_told_what_became_of_a_query(ask):
    summary = ask("jacobain").locator("#search-summary")
    expect(summary).to_contain_text("“jacobain” was read as “jacobian”")
    ask("zzzz torque")
    expect(summary).to_contain_text("leave out “zzzz”")
    ask("<zzzz>")
    expect(summary).to_contain_text("Nothing was found for “<zzzz>”")
    for query in "(*[\\", "__proto__ constructor", "torque " * 500:
        ask(query)
        expect(summary).to_contain_text(re.compile("result|Nothing was found"))


def test_the_rest_of_a_pages_results_can_be_shown(ask):
    group = ask("Jacobian").locator("#search-results section").first
    expect(group.get_by_role("heading")).to_contain_text("5. Velocity kinematics")
    expect(group.get_by_role("heading")).to_be_visible()
    hidden = int(group.get_by_role("button").inner_text().split()[1])
    group.get_by_role("button").click()
    expect(group.get_by_role("link")).to_have_count(3 + hidden)


@pytest.mark.parametrize("screen", [{}, PHONE], ids=["desktop", "phone"])
def test_a_hit_in_body_text_lands_on_its_passage_highlighted(site, new_page, screen):
    page = new_page(**screen)
    page.goto(f"{(site / 'search.html').as_uri()}?{urlencode({'q': 'windup'})}")
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]
    page.locator('#search-results a[href*="14-actuators-sensors"]').first.click()
    page.wait_for_url("**/14-actuators-sensors.html*")
    page.evaluate("MathJax.startup.promise.then(() => document.fonts.ready)")
    expect(page.locator(".robolib-widget:not([data-ready])")).to_have_count(0)
    marks = page.locator("p:target mark")
    expect(marks.first).to_be_in_viewport(ratio=1)
    assert marks.all_inner_texts()[:2] == ["wind", "up"]
    assert marks.first.bounding_box()["y"] > page.locator(".bd-header-article").bounding_box()["height"]
    assert page.problems == []


def test_search_is_reached_from_a_page_of_a_site_in_a_subfolder(site, serve, page):
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.goto(f"{serve(site.parent)}/{site.name}/book/setup.html")
    assert [url for url in requested if "searchindex" in url] == []
    page.locator(".search-button-field:visible").first.click()
    page.locator("input[type=search]:visible").fill("Colab")
    page.keyboard.press("Enter")
    page.locator('#search-results a[href*="setup.html"]').first.click()
    expect(page.locator(".search-found mark").first).to_have_text("Colab")
    assert page.problems == []
