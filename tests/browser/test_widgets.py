"""Widgets in a plain page: no kernel and no network."""

import shutil
from importlib.resources import files
from itertools import pairwise

import numpy as np
import pytest
from playwright.sync_api import Page, expect

from robolib import kinematics, viz
from robolib.geometry import se3
from tests.browser.touch import PHONE, point_on, swipe
from tests.browser.widgets import (
    assert_frame_at,
    mounted,
    pixels,
    pose,
    project,
    readout,
    settle,
    shape,
    show,
    slide,
    view,
)
from tests.viz.examples import documented, odd_robot

BOX = "(t) => { const b = t.getBBox(); return {left: b.x, right: b.x + b.width, bottom: b.y + b.height} }"


@pytest.fixture(autouse=True)
def no_problems(page):
    yield
    assert page.problems == []


def test_static_site_jogs_prismatic_helical_and_mimic_joints(page, serve, tmp_path, monkeypatch):
    monkeypatch.setenv("ROBOLIB_STATIC", "1")
    robot = odd_robot()
    shutil.copytree(files("robolib.viz") / "static", tmp_path / "static")
    (tmp_path / "index.html").write_text(
        '<meta charset="utf-8"><link rel="icon" href="data:,">'
        '<link rel="stylesheet" href="static/widget.css">'
        '<script type="module" src="static/page.js"></script>'
        + 2
        * viz.jog(robot)._repr_mimebundle_()["text/html"]
    )
    page.goto(serve(tmp_path))
    widget = mounted(page)
    for label, value in {"turn": -70, "slide": 0.4, "screw": 130}.items():
        slide(widget, label, value)
    T = kinematics.forward(robot, [np.radians(-70), 0.4, np.radians(130)])
    assert_frame_at(widget, "tool", T)
    np.testing.assert_allclose(readout(widget, "pose"), T.ravel(), atol=6e-4)
    expect(widget.get_by_label("turn", exact=True)).to_have_attribute("max", "114")

    start = kinematics.forward(robot, [0, 0.1, 0])
    assert_frame_at(mounted(page, 1), "tool", start)
    widget.get_by_role("button", name="Reset").click()
    assert_frame_at(widget, "tool", start)


def test_the_browser_computes_what_numpy_does(page):
    M = np.arange(6.0).reshape(2, 3)

    def formulas(a):
        v = a * np.array([1, -2, 0.5])
        return [
            *(np.sin(a) / (2 + np.cos(a)), np.tan(a) - np.exp(-a), np.sqrt(abs(1 - a)) ** 3, np.degrees(a)),
            *(np.arctan2(a, -1), np.minimum(a, 1), np.maximum(a, 1), a > 1, a <= 1, v @ v, (M @ v)[-1]),
            *((M * v).T[2, 1], (v[:2] @ M)[1], (M + v[:2] @ np.eye(2, 1))[0, 2], (a * M[:, :1] + v)[1, 2]),
        ]

    text = viz.Text("{:.5f}", [formulas(viz.Slider("a", 0, 2))], name="values")
    widget = show(page, viz.Widget(text, description="Formulas."))
    for a in (0.3, 1.24):
        slide(widget, "a", a)
        np.testing.assert_allclose(readout(widget, "values"), np.array(formulas(a), float), atol=2e-5)


def test_traces_tables_and_lines_between_frames_follow_sliders(page):
    S = np.array([0, 0.6, 0.8, 0.3, 0.1, 0.2])
    angle, n = viz.Slider("angle", -3, 3, unit="rad"), viz.Slider("n", 1, 3, step=1)
    scene = viz.Scene()
    body, post = (
        scene.screw(S, angle),
        scene.rotate("x", 1).at([0, 0, viz.live(lambda a, n: a * n, angle, n)]),
    )
    scene.trace(body, angle, name="trace")
    post.line([post, body], name="tie")
    widget = show(page, viz.Widget(scene, description="A screw."))
    before = view(widget)
    slide(widget, "angle", -100)
    slide(widget, "n", 2)
    path = se3.exp(np.outer(np.radians(-np.arange(101)), S))[:, :3, 3]
    np.testing.assert_allclose(pixels(widget, "trace"), project(widget, path), atol=0.2)
    foot = 2 * np.radians(-100) * np.array([0, -np.sin(1), np.cos(1)])
    np.testing.assert_allclose(pixels(widget, "tie"), project(widget, [foot, path[-1]]), atol=0.2)
    np.testing.assert_array_equal(view(widget), before)


def throw():
    def picture(speed, planet):
        t = np.linspace(0, 2, 101)
        path, time = np.c_[speed * t, -planet * t**2 / 2], viz.Time(t, duration=0.6)
        scene = viz.Scene2D().line(path, upto=time, name="trail")
        scene.at(time(path)).circle(0.2, name="ball", visible=viz.Checkbox("ball", True))
        plot = viz.Plot("t", "y").curve(t, path[:, 1], "height", name="curve").vline(time, name="cursor")
        return scene, plot, viz.Text("{}", time(np.where(t < 1, "early", "late")), name="phase")

    planet = viz.Select("planet", {"Earth": 9.81, "Moon": 1.62})
    return viz.interact(
        picture, speed=viz.Slider("speed", 1, 3, step=1), planet=planet, description="A throw."
    )


def test_a_computed_view_scrubs_and_keeps_its_limits(page):
    widget = show(page, throw())
    before = view(widget), view(widget, 1)
    slide(widget, "time", 75)
    slide(widget, "speed", 3)
    widget.get_by_label("planet").select_option("Moon")
    np.testing.assert_allclose(pose(widget, "ball")[:2, 3], [4.5, -1.62 * 1.5**2 / 2], atol=1e-3)
    assert len(pixels(widget, "trail")) == 76
    np.testing.assert_allclose(pixels(widget, "curve")[-1], project(widget, [2, -3.24], 1), atol=0.2)
    assert pixels(widget, "cursor")[0, 0] == pytest.approx(project(widget, [1.5, 0], 1)[0], abs=0.2)
    expect(shape(widget, "phase")).to_have_text("late")
    np.testing.assert_array_equal((view(widget), view(widget, 1)), before)
    widget.get_by_label("ball").uncheck()
    expect(shape(widget, "ball")).to_have_count(0)


def test_play_runs_to_the_end(page):
    widget = show(page, throw())
    widget.get_by_role("button", name="Play").press("Enter")
    expect(widget.get_by_label("time")).to_have_attribute("aria-valuetext", "2.00 s", timeout=30_000)
    np.testing.assert_allclose(pose(widget, "ball")[:2, 3], [2, -19.62], atol=1e-3)
    expect(widget.get_by_role("button", name="Play")).to_be_visible()


def azimuth(widget):
    settle(widget)
    return np.degrees(np.arctan2(*view(widget)[2, 1::-1]))


def test_orbit_by_mouse_and_keys_leaves_the_wheel_to_the_page(page):
    widget = show(page, viz.jog(odd_robot(), azimuth=20))
    page.evaluate("document.body.style.height = '3000px'")
    svg = widget.locator("svg[data-view]")
    svg.drag_to(svg, source_position={"x": 200, "y": 100}, target_position={"x": 120, "y": 130})
    assert azimuth(widget) == pytest.approx(60)
    svg.press("ArrowRight")
    assert azimuth(widget) == pytest.approx(52)
    assert_frame_at(widget, "tool", kinematics.forward(odd_robot(), [0, 0.1, 0]))
    page.mouse.wheel(0, 200)
    page.wait_for_function("scrollY > 100")


def test_a_finger_orbits_in_both_directions(new_page):
    page = new_page(**PHONE)
    widget = show(page, viz.jog(odd_robot(), azimuth=20, elevation=10))
    page.evaluate("document.body.style.height = '3000px'")
    swipe(page, (250, 150), (-100, 0))
    assert azimuth(widget) == pytest.approx(70, abs=1)
    swipe(page, (250, 250), (0, -150))
    settle(widget)
    assert np.degrees(np.arcsin(view(widget)[2, 2] / np.linalg.norm(view(widget)[2, :3]))) == pytest.approx(
        -50
    )
    assert page.evaluate("scrollY") == 0


def test_a_finger_on_a_slider_taps_slides_or_scrolls(new_page):
    page = new_page(**PHONE)
    gain = viz.Slider("gain", 0, 100, 50, step=1)
    scene = viz.Scene2D().point([gain, 0])
    widget = show(page, viz.Widget(scene, viz.Text("{:.0f}", gain, name="gain"), description="A gain."))
    page.evaluate("document.body.style.cssText += 'height: 3000px; padding-top: 250px'")
    slider = widget.get_by_label("gain", exact=True)

    def value():
        settle(widget)
        assert shape(widget, "gain").inner_text() == slider.input_value()
        return int(slider.input_value())

    page.touchscreen.tap(*point_on(slider, 0.25))
    assert value() == pytest.approx(25, abs=4)
    start, end = point_on(slider, 0.25), point_on(slider, 0.75)
    swipe(page, start, (end[0] - start[0], 8))
    slid = value()
    assert slid == pytest.approx(75, abs=4)
    swipe(page, point_on(slider, 0.1), (4, -150))
    page.wait_for_function("scrollY > 50")
    assert value() == slid


def test_controls_stay_on_a_phones_screen_when_the_pictures_cannot_all_fit(new_page):
    page = new_page(**PHONE)
    gain = viz.Slider("gain", 0, 1)
    plots = [viz.Plot("t", f"y{k}").point([gain, k]) for k in range(8)]
    widget = show(page, viz.Widget(plots, description="Eight plots."))
    for picture in widget.locator("svg[data-view]").all():
        picture.evaluate("(svg) => svg.scrollIntoView()")
        expect(picture).to_be_in_viewport(ratio=0.99)
        expect(widget.get_by_role("slider")).to_be_in_viewport(ratio=0.99)


def test_a_small_plots_labels_neither_collide_nor_stick_out(page):
    scene = viz.Scene2D(
        xlim=(-200, 200), ylim=(-200, 200), xlabel="x", ylabel="distance from the plan (mm)", height=150
    )
    widget = show(page, viz.Widget(scene.point([0, 0]), description="A small map."))
    frame = widget.locator("svg[data-view]").bounding_box()
    boxes = [text.bounding_box() for text in widget.locator("text").all()]
    assert min(box["y"] for box in boxes) >= frame["y"] - 1
    row = [tick.bounding_box() for tick in widget.locator(".rl-tick:not(.rl-end)").all()]
    assert len(row) >= 2
    assert all(a["x"] + a["width"] < b["x"] for a, b in pairwise(row))


def test_nearer_solids_cover_farther_ones(page):
    scene = viz.Scene(azimuth=0, elevation=0).sphere(1, [2, 0, 0], name="near").box(1, [-2, 0, 0], name="far")
    widget = show(page, viz.Widget(scene, description="Two solids."))
    on_top = widget.locator("[data-name]").last
    expect(on_top).to_have_attribute("data-name", "near")
    for _ in range(20):
        widget.locator("svg[data-view]").press("ArrowLeft")
    expect(on_top).to_have_attribute("data-name", "far")


def test_a_ring_passes_before_and_behind_a_post(page):
    scene = viz.Scene().circle(1, fill=0).cylinder([0, 0, -1], [0, 0, 1], 0.2)
    widget = show(page, viz.Widget(scene, description="A ring on a post."))
    kinds = widget.locator("[data-kind]").evaluate_all("(marks) => marks.map((mark) => mark.dataset.kind)")
    assert kinds.index("cylinder") / len(kinds) == pytest.approx(0.5, abs=0.1)


def test_labels_of_one_point_stand_side_by_side(page: Page) -> None:
    scene = viz.Scene2D(xlim=(-2, 2), ylim=(-2, 2)).line([[0, 0], [0, 1]])
    for name in "yaw", "roll":
        scene.label(name, [0, 1], away=[0, 0], name=name)
    widget = show(page, viz.Widget(scene, description="Two names for one axis."))
    yaw, roll = (shape(widget, name).locator("text").evaluate(BOX) for name in ("yaw", "roll"))
    assert roll["left"] > yaw["right"] or roll["right"] < yaw["left"]
    assert roll["bottom"] < project(widget, [0, 1])[1]


def test_the_palette_is_the_figures_and_turns_dark(page):
    widget = show(page, viz.jog(odd_robot()))
    read = "(root, names) => names.map((name) => getComputedStyle(root).getPropertyValue(`--rl-${name}`))"
    assert widget.evaluate(read, list(viz.COLORS)) == list(viz.COLORS.values())
    arrow = shape(widget, "tool.x").locator("path").first
    expect(arrow).to_have_css("stroke", "rgb(209, 67, 43)")
    page.evaluate("document.documentElement.dataset.theme = 'dark'")
    expect(widget).to_have_css("background-color", "rgb(25, 30, 37)")
    expect(arrow).to_have_css("stroke", "rgb(244, 124, 102)")


@pytest.mark.parametrize("index", range(4))
def test_documented_widgets_fit_a_phone_and_answer_the_keyboard(page, index):
    page.set_viewport_size({"width": 390, "height": 800})
    widget = show(page, documented()[index])
    edges = (
        "(root) => [...root.querySelectorAll('div, span, input')].map((e) => e.getBoundingClientRect().right)"
    )
    assert max(widget.evaluate(edges)) <= 390
    for control in widget.locator("input").all():
        before = widget.locator(".rl-panels").inner_html()
        control.press("Space" if control.get_attribute("type") == "checkbox" else "End")
        assert widget.locator(".rl-panels").inner_html() != before
        assert "NaN" not in widget.inner_html().split("base64")[0]


def test_text_stays_text(page):
    text = '</script><b id="bold">a & b</b>'
    scene = viz.Scene2D(text).point([viz.Slider(text, 0, 1), 0], text, legend=text)
    widget = show(page, viz.Widget(scene, text, description=text))
    assert page.locator("#bold").count() == 0
    assert widget.text_content().count(text) == 6


def test_a_pose_without_a_solution_is_left_out(page):
    reach = viz.Slider("reach", 0, 2)
    scene = viz.Scene2D().line([[0, 0], [1, 0], [np.nan, np.nan], [2, 1], [3, 1]], name="broken")
    scene.at([reach, np.sqrt(1 - reach**2)]).box(0.1, name="hand").frame("b")
    widget = show(page, viz.Widget(scene, description="Out of reach."))
    assert shape(widget, "broken").locator("path").get_attribute("d").count("M") == 2
    expect(shape(widget, "hand")).to_have_count(1)
    slide(widget, "reach", 1.5)
    expect(shape(widget, "hand")).to_have_count(0)
    assert "NaN" not in widget.inner_html()
    assert np.isfinite(view(widget)).all()
