import re
import subprocess
import sys

import numpy as np
import pytest
from scipy.linalg import expm

from robolib import InputError, kinematics, model, viz
from robolib.geometry import se3
from tests.viz.examples import documented, odd_robot


@pytest.mark.parametrize("seed", range(4))
def test_a_screw_is_the_matrix_exponential(seed):
    twist = np.random.default_rng(seed).normal(size=6)
    twist[:3] *= bool(seed)
    matrix = np.zeros((4, 4))
    matrix[:3, :3], matrix[:3, 3] = np.cross(np.eye(3), twist[:3]), twist[3:]
    node = viz.Scene().screw(twist, viz.Slider("amount", -2, 2, 1.3))
    np.testing.assert_allclose(node.pose.value, expm(1.3 * matrix), atol=1e-12)


@pytest.mark.parametrize("draw", [viz.Node.robot, viz.Node.mechanism])
@pytest.mark.parametrize("panel", [viz.Scene, viz.Scene2D])
def test_a_drawn_robot_ends_at_its_forward_kinematics(panel, draw):
    robot, q, base = odd_robot(), [0.4, 0.3, -2.0], se3.exp([0.1, 0.2, 0.3, 1, 2, 3])
    mount = panel().at(base)
    tool = draw(mount, robot, viz.joint_sliders(robot, q))
    np.testing.assert_allclose(tool.pose.value, base @ kinematics.forward(robot, q), atol=1e-12)
    np.testing.assert_allclose(tool.seen_from(mount).value, kinematics.forward(robot, q), atol=1e-12)


def test_robots_with_no_joints_no_size_or_locked_joints_are_jogged():
    for robot in (
        model.Robot([], np.eye(4)),
        model.Robot(np.eye(6), np.eye(4)),
        model.Robot([[0, 0, 1, 0, 0, 0]], np.eye(4), limits=[[0.2, 0.2]]),
        model.Robot([[0, 0, 0, 1, 0, 0]], np.eye(4), limits=[[-1e16, 1e16]]),
    ):
        assert "robolib-widget" in viz.jog(robot).to_html()


def test_sliders_have_round_stops_and_an_exact_default():
    slider = viz.Slider("angle", -3.14159, 3.14159, 0.3, unit="rad")
    assert slider.value == 0.3
    np.testing.assert_allclose(np.degrees(slider.values), np.arange(-180, 181), atol=0.5)
    assert viz.Slider("gain", 0.1, 0.5, step=0.1).values == [0.1, 0.2, 0.3, 0.4, 0.5]


def test_a_long_run_keeps_its_first_and_last_sample():
    t = np.linspace(0, 7, 7001)
    time = viz.Time(t, value=7, frames=100)
    assert (len(time.values), time.values[0], time(2 * t).value) == (101, 0, 14)


def blank(**_):
    return viz.Scene()


def two_sliders_of_one_name():
    scene = viz.Scene().point([viz.Slider("a", 0, 1), viz.Slider("a", 0, 2), 0])
    viz.Widget(scene, description="d").to_html()


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: viz.Slider("a", 1, 0), "low below high"),
        (lambda: viz.Slider("a", 0, 1, 2), "runs from 0 to 1"),
        (lambda: viz.Slider(0, 1, 2), "label must be text"),
        (lambda: viz.Slider("a", 0, 1, step=1e-9), "the limit is 2001"),
        (lambda: viz.Select("a", ["x"], "y"), "must be one of"),
        (lambda: viz.Time(3)([1, 2]), "each of the 3 times"),
        (lambda: se3.exp(np.array([viz.Slider("a", 0, 1)] * 6)), "control.map"),
        (lambda: viz.live(max, viz.Slider("a", 0, 200), viz.Slider("b", 0, 1, step=0.001)), "larger step="),
        (lambda: viz.Scene().line([1, 2, 3]), "points must have shape"),
        (lambda: viz.Scene().rotate([0, 0, 0], 1), "not zero"),
        (lambda: viz.Scene().box(1, color="url(x)"), "color must be"),
        (lambda: viz.Scene().box(1, colour="red"), "got 'colour'"),
        (lambda: viz.Scene().robot(odd_robot(), [0, 0]), "q must have shape (3,)"),
        (lambda: viz.Scene().mechanism(odd_robot(), points=np.ones((4, 3))), "joint 1 is 1.414 m off"),
        (lambda: viz.jog("ur5"), "must be a model.Robot"),
        (lambda: viz.Text("{} {}", 1), "2 fields for 1 values"),
        (lambda: viz.Widget(viz.Scene(), description=""), "description"),
        (lambda: viz.interact(lambda: None, description="d"), "got None"),
        (lambda: viz.interact(blank, a=(0, 1), description="d"), "expected a Slider"),
        (two_sliders_of_one_name, "labelled 'a'"),
    ],
)
def test_mistakes_are_named(mistake, message):
    with pytest.raises(InputError, match=re.escape(message)):
        mistake()


def test_a_grid_too_large_for_a_page_still_works_with_a_kernel():
    widget = viz.interact(blank, a=viz.Slider("a", 0, 1), b=viz.Slider("b", 0, 1), description="d")
    assert "application/vnd.jupyter.widget-view+json" in widget._repr_mimebundle_()[0]
    with pytest.raises(InputError, match="10201 settings"):
        widget.to_html()


def test_data_over_the_page_budget_is_refused():
    scene = viz.Scene().points(np.random.default_rng(0).normal(size=(220_000, 3)))
    with pytest.raises(InputError, match=r"the limit for one widget is 1\.4 MB"):
        viz.Widget(scene, description="Noise.").to_html()


def test_what_settings_share_is_stored_once():
    cloud = np.random.default_rng(0).normal(size=(10_000, 2))

    def size(stops):
        def picture(x):
            return viz.Scene2D().points(cloud).point([x, 0])

        return len(viz.interact(picture, x=viz.Slider("x", values=range(stops)), description="d").to_html())

    assert size(20) - size(1) < 2000


def test_the_manuals_examples_run():
    assert [type(value).__name__ for value in documented()] == ["Widget"] * 4 + ["Figure"]


@pytest.mark.slow
def test_importing_and_drawing_load_no_heavy_package():
    code = """import sys, numpy
from robolib import model, viz
viz.jog(model.Robot(numpy.eye(6), numpy.eye(4))).to_html()
print(*{"matplotlib", "anywidget", "IPython", "numba"} & set(sys.modules))"""
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == ""
