"""A camera that is carried round an axis. The answers are compared with what a small turn really does."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Function, Given, array, close, expect, part
from robolib.geometry import se3, so3

from ..shared import image_of

#: The tip's twist, in its own frame.
TURN = np.array([0, 0, 1, 0, 0, 0])


def given(draw: Draw) -> dict[str, object]:
    R_bc = so3.rot_z(draw.sign() * np.pi / 2)
    along_x = draw.uniform(0.1, 0.16, step=0.01)
    along_y = draw.uniform(0.05, 0.09, step=0.01)
    return {
        "xy": draw.sign(2) * draw.uniform(0.1, 0.4, 2, step=0.05),
        "depth": draw.choice([0.2, 0.25, 0.4, 0.5]),
        "_T_bc": se3.make(R_bc, [along_x, along_y, 0]),
    }


def outline(T_bc: Array) -> Array:
    """The bracket's corners, from the tip to the camera."""
    x, y = T_bc[:2, 3]
    return np.array([[0, 0], [0, y], [x, y]])


def figure(given: Given) -> Drawing:
    x, y = given._T_bc[:2, 3]
    scene = viz.Scene2D(xlim=(-0.06, 0.22), ylim=(0.145, -0.055))
    scene.line(outline(given._T_bc), color="faint", width=9)
    scene.dimension([0, 0], [x, 0], f"{x:g} m", [0, -0.035], color="gray")
    scene.dimension([0, 0], [0, y], f"{y:g} m", [-0.03, 0], color="gray")
    scene.frame("b", 0.03)
    camera = scene.at(given._T_bc)
    camera.circle(0.012, color="sky")
    camera.frame("c", 0.035)
    return scene.figure(size=(5, 3.8))


@part("The camera's twist")
def moves_with_the_tip(given: Given, V_c: object) -> None:
    def along_camera_axes(V: Array) -> Array:
        return np.concatenate([V[:3], V[3:] @ given._T_bc[:3, :3]])

    twist = array(V_c, (6,), "V_c")
    mistakes: dict[str, Function] = {
        "Put ω first.": lambda V: np.roll(V, 3),
        "The velocity is along the axes of {b}; it should be along those of {c}.": along_camera_axes,
    }
    if close(twist, TURN):
        otherwise = "This is the tip's twist. The camera is off the axis, so it slides as well as turns."
    elif close(twist[:3], TURN[:3]):
        otherwise = "ω is right, but v is not the velocity of the camera's origin along the camera's axes."
    else:
        otherwise = "ω is not right. The camera and the tip are one rigid body, so they turn together."
    expect(twist, lambda V: close(se3.transform_twist(given._T_bc, V), TURN), mistakes, otherwise=otherwise)


@part("The mark's velocity in the image")
def predicts_the_image(given: Given, xy_rate: object) -> None:
    seconds = 1e-6
    mark = given.depth * np.array([[*given.xy, 1]])
    T_bc_later = se3.exp(seconds * TURN) @ given._T_bc
    mark_later = se3.apply(se3.inverse(T_bc_later) @ given._T_bc, mark)
    seen = (image_of(mark_later)[0] - given.xy) / seconds
    expect(
        array(xy_rate, (2,), "xy_rate"),
        lambda rate: close(rate, seen),
        {"The sign is wrong: the mark drifts against the camera's motion.": np.negative},
        otherwise="The mark does not move at this rate. "
        "Its interaction matrix turns the camera's whole twist into the rate.",
    )


def picture(given: Given, V_c: object) -> Drawing:
    twist = array(V_c, (6,), "V_c").clip(-100, 100)
    poses = given._T_bc @ se3.exp(np.outer(np.linspace(0, 0.5, 20), twist))
    scene = viz.Scene2D("Half a second later", xlim=(-0.12, 0.28), ylim=(0.22, -0.08))
    scene.line(outline(given._T_bc), color="faint", width=9)
    scene.point([0, 0])
    scene.at(given._T_bc).circle(0.012, color="gray")
    scene.rotate("z", 0.5).line(outline(given._T_bc), color="sky", width=5, legend="the bracket")
    scene.line(poses[:, :2, 3], color="purple", legend="the camera, with your V_c")
    scene.at(poses[-1]).circle(0.012, color="purple")
    return scene.figure(size=(5, 3.8))
