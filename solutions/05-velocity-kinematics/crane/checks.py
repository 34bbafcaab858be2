"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, part, require
from robolib.geometry import se3

from ..shared import machine, tangents


def given(draw: Draw) -> dict[str, object]:
    q = np.array([draw.uniform(0.3, 1.2, step=0.05), draw.uniform(1.2, 2.4, step=0.1)])
    return {
        "e": draw.uniform(0.2, 0.5, step=0.05),
        "q": q,
        "velocity": np.array([-draw.uniform(0.2, 0.6, step=0.1), draw.uniform(0.7, 1.2, step=0.1)]),
    }


def figure(given: Given) -> Drawing:
    scene = viz.Scene2D().frame("s", 0.3, labels=False).arc(0.5, 0.4, "$q_1$", color="purple")
    boom = scene.rotate("z", 0.4).line([[0, 0], [0.7, 0]], dash=True, color="gray", width=1)
    scene.line([[0, 0], [0.7, 0]], dash=True, color="gray", width=1)
    boom.line([[0, 0], [0, 0.35], [1.7, 0.35]], color="link", width=6).rectangle(
        [0.2, 0.13], [1.35, 0.35], color="joint", fill=1
    )
    boom.dimension([0, 0], [0, 0.35], "$e$", [-0.2, 0]).dimension([0, 0.35], [1.35, 0.35], "$q_2$", [0, 0.2])
    boom.point([1.35, 0.35]).label("camera", [1.4, 0.14])
    return scene.circle(0.04, color="joint", fill=1).figure(size=(4.8, 3.6))


def rigged(e):
    return machine("RP", np.zeros((2, 3)), [[0, 0, 1], [1, 0, 0]], se3.make(p=[0, e, 0]))


def velocities(given: Given, e):
    return kinematics.jacobian(rigged(e), given.q, "geometric")[:2]


@part("The Jacobian")
def checks_jacobian(given: Given, J_crane: object) -> None:
    J = array(J_crane, (2, 2), "J_crane")
    require(
        not close(J, velocities(given, 0)),
        "You left out the offset e. Joint 1 swings the whole line from the pivot to the camera.",
    )
    expect(
        J,
        lambda J: close(J, velocities(given, given.e)),
        {
            "This is the transpose. Each joint has a column.": np.transpose,
            "Joint 1 turns anticlockwise: its column has the wrong sign.": lambda J: J * [-1, 1],
        },
        otherwise="Lock one joint and move the other at unit rate. Which way does the camera go, and how fast?",
    )


@part("The rates")
def checks_rates(given: Given, crane_rates: object) -> None:
    J, rates = velocities(given, given.e), array(crane_rates, (2,), "crane_rates")
    require(
        not close(rates, J @ given.velocity),
        "You multiplied the velocity by J. It is the rates that J multiplies, so solve for them.",
    )
    require(
        close(J @ rates, given.velocity),
        "These rates give the camera another velocity.",
        f"It moves at {(J @ rates).round(3)}.",
    )


def picture(given: Given, J_crane: object) -> Drawing:
    scene = viz.Scene2D("Your columns (arrows) and the camera's paths (dashed)").frame("s", 0.3, labels=False)
    scene.rotate("z", given.q[0]).line([[0, 0], [0, given.e], [given.q[1], given.e]], color="link", width=6)
    return tangents(scene, rigged(given.e), given.q, np.c_[array(J_crane, (2, 2), "J_crane").T, [0, 0]])
