"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, part
from robolib.geometry import se3, so3

from ..shared import flat


def given(draw: Draw) -> dict[str, object]:
    T_bc = se3.make(
        so3.rot_z(draw.sign() * np.pi / 2),
        [draw.uniform(0.1, 0.16, step=0.01), draw.uniform(0.05, 0.09, step=0.01), 0],
    )
    return {
        "xy": draw.sign(2) * draw.uniform(0.1, 0.4, 2, step=0.05),
        "depth": draw.choice([0.2, 0.25, 0.4, 0.5]),
        "_T_bc": T_bc,
    }


def figure(given: Given) -> Drawing:
    a, b = given._T_bc[:2, 3]
    scene = viz.Scene2D(xlim=(-0.06, 0.22), ylim=(0.145, -0.055))
    scene.line([[0, 0], [0, b], [a, b]], color="faint", width=9)
    scene.dimension([0, 0], [a, 0], f"{a:g} m", [0, -0.035], color="gray").dimension(
        [0, 0], [0, b], f"{b:g} m", [-0.03, 0], color="gray"
    )
    scene.frame("b", 0.03)
    scene.at(given._T_bc).circle(0.012, color="sky").frame("c", 0.035)
    return scene.figure(size=(5, 3.8))


@part("The camera's twist")
def camera_twist(given: Given, V_c: object) -> None:
    expect(
        array(V_c, (6,), "V_c"),
        lambda V: close(se3.transform_twist(given._T_bc, V), [0, 0, 1, 0, 0, 0]),
        {
            "Put ω first.": lambda V: np.roll(V, 3),
            "The velocity is along the axes of {b}; it should be along those of {c}.": lambda V: np.r_[
                V[:3], V[3:] @ given._T_bc[:3, :3]
            ],
        },
        otherwise="The camera is off the axis, so it slides as well as turns.",
    )


@part("The mark's velocity in the image")
def mark_velocity_in_image(given: Given, xy_rate: object) -> None:
    moved = se3.inverse(given._T_bc) @ se3.make(so3.rot_z(-1e-6)) @ given._T_bc
    later = flat(se3.apply(moved, given.depth * np.array([[*given.xy, 1]])))[0]
    expect(
        array(xy_rate, (2,), "xy_rate"),
        lambda rate: close(rate, (later - given.xy) / 1e-6),
        {"The sign is wrong: the mark drifts against the camera's motion.": np.negative},
        otherwise="Both the turn and the slide move the mark, and only the slide is divided by the depth.",
    )


def picture(given: Given, V_c: object) -> Drawing:
    (a, b), V = given._T_bc[:2, 3], array(V_c, (6,), "V_c").clip(-100, 100)
    scene = viz.Scene2D("Half a second later", xlim=(-0.12, 0.28), ylim=(0.22, -0.08))
    scene.line([[0, 0], [0, b], [a, b]], color="faint", width=9).point([0, 0]).at(given._T_bc).circle(
        0.012, color="gray"
    )
    scene.rotate("z", 0.5).line([[0, 0], [0, b], [a, b]], color="sky", width=5, legend="the bracket")
    poses = given._T_bc @ se3.exp(np.outer(np.linspace(0, 0.5, 20), V))
    scene.line(poses[:, :2, 3], color="purple", legend="the camera, with your V_c").at(poses[-1]).circle(
        0.012, color="purple"
    )
    return scene.figure(size=(5, 3.8))
