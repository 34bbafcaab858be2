"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import mobile, model
from robolib.checks import Draw, Drawing, Given, array, close, expect, part, require
from robolib.geometry import se3

from ..shared import floor, place


def given(draw: Draw) -> dict[str, object]:
    return {
        "radius": draw.choice([0.08, 0.1, 0.12]),
        "half_track": draw.uniform(0.2, 0.3, step=0.05),
        "mount": draw.uniform(0.15, 0.3, step=0.05),
        "lengths": draw.uniform(0.3, 0.6, 2, step=0.05),
        "theta": draw.sign() * draw.uniform(0.4, 1.2, 2, step=0.1),
    }


def jacobian(given: Given, mount):
    arm = model.with_base(model.catalogue.planar_2r(given.lengths), se3.make(p=[mount, 0, 0]))
    return mobile.manipulator_jacobian(
        mobile.differential_base(given.half_track, given.radius), arm, given.theta
    )[2:5]


@part("The Jacobian", weight=3)
def checks_jacobian(given: Given, J_tray: object) -> None:
    J, wanted = array(J_tray, (3, 4), "J_tray"), jacobian(given, given.mount)
    require(
        close(J[:, 2:], wanted[:, 2:]),
        "The last two columns should be the arm's body Jacobian, in rows (ω, vx, vy).",
    )
    require(
        not close(J, jacobian(given, 0)),
        "You left out the mount: T_be includes the offset of the first joint.",
    )
    expect(
        J,
        lambda J: close(J, wanted),
        {"The left and right wheels are exchanged.": lambda J: J[:, [1, 0, 2, 3]]},
        otherwise="The wheels' columns are not in the hand's frame. Carry F there with the adjoint of T_eb.",
    )


@part("The tray stays still", weight=2)
def tray_stays_still(given: Given, dodge: object) -> None:
    rates = array(dodge, (4,), "dodge")
    require(rates[:2].any(), "The base must move.")
    require(
        close(jacobian(given, given.mount) @ rates / np.linalg.norm(rates), np.zeros(3)),
        "The tray moves. Look in the null space of the Jacobian.",
    )


def picture(given: Given, dodge: object) -> Drawing:
    base, rates = mobile.differential_base(given.half_track, given.radius), array(dodge, (4,), "dodge")
    step = 0.2 * rates / max(np.abs(rates * np.repeat([given.radius / given.half_track, 1], 2)).max(), 1e-12)
    scene, moved = floor(xlim=(-0.5, 1.6)), mobile.odometry(base, np.zeros(3), step[:2])[-1]
    for pose, theta, color, name in (
        (np.zeros(3), given.theta, "gray", "now"),
        (moved, given.theta + step[2:], "purple", "after your dodge"),
    ):
        node = place(scene, pose).line(
            [[0, -given.half_track], [0, given.half_track]], color=color, legend=name
        )
        node = node.line([[0, 0], [given.mount, 0]], color=color).at([given.mount, 0])
        for angle, length in zip(theta, given.lengths):
            node = (
                node.point([0, 0], color=color)
                .rotate("z", angle)
                .line([[0, 0], [length, 0]], color=color, width=3)
                .at([length, 0])
            )
        node.rectangle([0.12, 0.24], color=color)
    return scene.figure(size=(5, 4.2))
