"""The Jacobian of an arm on wheels, compared with the library's, and rates that leave the hand at rest."""

import numpy as np

from robolib import mobile, model, viz
from robolib.checks import Array, Draw, Drawing, Given, array, close, expect, part, require
from robolib.geometry import se3

from ...floors import floor, place


def given(draw: Draw) -> dict[str, object]:
    return {
        "radius": draw.choice([0.08, 0.1, 0.12]),
        "half_track": draw.uniform(0.2, 0.3, step=0.05),
        "mount": draw.uniform(0.15, 0.3, step=0.05),
        "lengths": draw.uniform(0.3, 0.6, 2, step=0.05),
        "theta": draw.sign() * draw.uniform(0.4, 1.2, 2, step=0.1),
    }


def base(given: Given) -> mobile.WheeledBase:
    return mobile.differential_base(given.half_track, given.radius)


def planar_jacobian(given: Given, mount: float) -> Array:
    arm = model.with_base(model.catalogue.planar_2r(given.lengths), se3.make(p=[mount, 0, 0]))
    return mobile.manipulator_jacobian(base(given), arm, given.theta)[2:5]


@part("The Jacobian", weight=3)
def is_the_jacobian(given: Given, J_tray: object) -> None:
    J = array(J_tray, (3, 4), "J_tray")
    wanted = planar_jacobian(given, given.mount)
    require(
        close(J[:, 2:], wanted[:, 2:]),
        "The last two columns should be the arm's body Jacobian, in rows (ω, vx, vy).",
    )
    if close(J, planar_jacobian(given, mount=0)):
        otherwise = "You left out the mount: T_be includes the offset of the first joint."
    elif close(J[:, :2], mobile.twist_matrix(base(given))):
        otherwise = "The wheels' columns are in the chassis frame, not in the hand's frame."
    else:
        otherwise = "The wheels' columns are wrong. Each is the hand's twist when that wheel alone turns."
    mistakes = {"The left and right wheels are exchanged.": lambda J: J[:, [1, 0, 2, 3]]}
    expect(J, lambda J: close(J, wanted), mistakes, otherwise=otherwise)


@part("The tray stays still", weight=2)
def tray_stays_still(given: Given, dodge: object) -> None:
    rates = array(dodge, (4,), "dodge")
    require(rates[:2].any(), "The base must move.")
    twist = planar_jacobian(given, given.mount) @ rates
    require(
        close(twist / np.linalg.norm(rates), np.zeros(3)),
        "The tray moves. Look in the null space of the Jacobian.",
    )


def draw_robot(scene: viz.Scene2D, given: Given, pose: Array, theta: Array, color: str, legend: str) -> None:
    chassis = place(scene, pose)
    chassis.line([[0, -given.half_track], [0, given.half_track]], color=color, legend=legend)
    chassis.line([[0, 0], [given.mount, 0]], color=color)
    joint = chassis.at([given.mount, 0])
    for angle, length in zip(theta, given.lengths, strict=True):
        joint.point([0, 0], color=color)
        link = joint.rotate("z", angle)
        link.line([[0, 0], [length, 0]], color=color, width=3)
        joint = link.at([length, 0])
    joint.rectangle([0.12, 0.24], color=color)


def picture(given: Given, dodge: object) -> Drawing:
    rates = array(dodge, (4,), "dodge")
    # Take a step in which neither the base nor a joint turns by more than 0.2 rad.
    base_rate = np.abs(rates[:2]).max() * given.radius / given.half_track
    joint_rate = np.abs(rates[2:]).max()
    step = 0.2 * rates / max(base_rate, joint_rate, 1e-12)
    moved = mobile.odometry(base(given), np.zeros(3), step[:2])[-1]
    scene = floor(xlim=(-0.5, 1.6))
    draw_robot(scene, given, np.zeros(3), given.theta, "gray", "now")
    draw_robot(scene, given, moved, given.theta + step[2:], "purple", "after your dodge")
    return scene.figure(size=(5, 4.2))
