"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, model, viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, part, require
from robolib.geometry import se3, so3


def given(draw: Draw) -> dict[str, object]:
    lengths = {
        name: draw.uniform(*span, step=0.05)
        for name, span in [("L1", (0.6, 0.9)), ("L2", (0.3, 0.55)), ("e", (0.15, 0.3))]
    }
    return {
        **lengths,
        "q": np.array(
            [
                draw.uniform(0.4, 1.2, step=0.05),
                draw.uniform(0.1, 0.4, step=0.05),
                draw.sign() * draw.uniform(0.5, 1.3, step=0.05),
            ]
        ),
    }


def figure(given: Given) -> Drawing:
    scene = viz.Scene2D().frame("s", 0.25, labels=False).arc(0.4, 0.45, "$q_1$", color="purple")
    turned = scene.rotate("z", 0.45)
    turned.line([[0, 0], [0, 0.25], [1.2, 0.25]], color="link", width=6).rectangle(
        [0.22, 0.1], [0.6, 0.25], color="joint", fill=1
    )
    turned.line([[0, 0], [0.55, 0]], dash=True, color="gray", width=1).line(
        [[1.2, 0.25], [1.6, 0.25]], dash=True, color="gray", width=1
    )
    turned.dimension([0, 0], [0, 0.25], "$e$", [-0.15, 0]).dimension(
        [0, 0.25], [1.2, 0.25], "$L_1 + q_2$", [0, 0.17]
    )
    wrist = turned.at([1.2, 0.25, 0]).arc(0.28, 0.6, "$q_3$", color="purple").rotate("z", 0.6)
    wrist.line([[0, 0], [0.5, 0]], color="link", width=6).label("$L_2$", [0.25, 0.11]).point([0.5, 0], "tip")
    for joint in (scene, wrist):
        joint.circle(0.04, color="joint", fill=1)
    return scene.figure(size=(5, 3.8))


def tip(e, L1, L2, q):
    machine = model.from_screws(
        [[0, 0, 1, 0, 0, 0], [0, 0, 0, 1, 0, 0], [0, 0, 1, e, -L1, 0]], se3.make(p=[L1 + L2, e, 0])
    )
    return kinematics.forward(machine, q)


@part("The position", weight=3)
def checks_position(given: Given, tip_pose: object) -> None:
    xy, g = array(tip_pose, (3,), "tip_pose")[:2], given
    expect(
        {"e": g.e, "L1": g.L1, "L2": g.L2, "q": g.q},
        lambda machine: close(tip(**machine)[:2, 3], xy),
        {
            "You left out the sideways offset e.": lambda m: {**m, "e": 0},
            "The offset e is on the wrong side of the boom.": lambda m: {**m, "e": -g.e},
            "q3 is measured from the boom, so the forearm's direction is a sum of angles.": lambda m: {
                **m,
                "q": g.q - [0, 0, g.q[0]],
            },
            "The angles are in radians; your calculator is set to degrees.": lambda m: {
                **m,
                "q": g.q * [np.pi / 180, 1, np.pi / 180],
            },
        },
        otherwise="Add three vectors: the offset, the boom and the forearm, each turned by the angles before it.",
    )


@part("The heading")
def checks_heading(given: Given, tip_pose: object) -> None:
    R = tip(given.e, given.L1, given.L2, given.q)[:3, :3]
    require(
        close(so3.rot_z(array(tip_pose, (3,), "tip_pose")[2]), R),
        "The heading is the forearm's angle from the x axis. A slide does not change it.",
    )


def picture(given: Given, tip_pose: object) -> Drawing:
    (x, y, phi), g = array(tip_pose, (3,), "tip_pose"), given
    pins = [
        [0, 0],
        *(
            T[:2, 3]
            for T in [tip(g.e, 0, 0, g.q * [1, 0, 0]), tip(g.e, g.L1, 0, g.q), tip(g.e, g.L1, g.L2, g.q)]
        ),
    ]
    scene = viz.Scene2D("The boom at your joint values").frame("s", 0.2, labels=False)
    scene.line(pins, color="link", width=6).points([pins[0], pins[2]], color="joint", size=5)
    scene.planar(x, y, phi).point(color="red").vector(
        [0, 0], [0.25, 0], color="red", legend="your tip and heading"
    )
    return scene.figure(size=(5, 4))
