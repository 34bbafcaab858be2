"""A planar RP crane. These parts catch the usual slips, and only advise. Hidden parts give the marks."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, array, close, expect, part, require

#: Stricter than grading, so that an answer with too few digits is noticed here first.
TOLERANCE = 6e-4


def given(draw: Draw) -> dict[str, object]:
    q1 = draw.uniform(0.3, 1.2, step=0.05)
    q2 = draw.uniform(1.2, 2.4, step=0.1)
    e = draw.uniform(0.2, 0.5, step=0.05)
    velocity_x = -draw.uniform(0.2, 0.6, step=0.1)
    velocity_y = draw.uniform(0.7, 1.2, step=0.1)
    return {"e": e, "q": np.array([q1, q2]), "velocity": np.array([velocity_x, velocity_y])}


def figure(given: Given) -> Drawing:
    scene = viz.Scene2D()
    scene.frame("s", 0.3, labels=False)
    scene.arc(0.5, 0.4, "$q_1$", color="purple")
    scene.line([[0, 0], [0.7, 0]], dash=True, color="gray", width=1)

    boom = scene.rotate("z", 0.4)
    boom.line([[0, 0], [0.7, 0]], dash=True, color="gray", width=1)
    boom.line([[0, 0], [0, 0.35], [1.7, 0.35]], color="link", width=6)
    boom.rectangle([0.2, 0.13], [1.35, 0.35], color="joint", fill=1)
    boom.dimension([0, 0], [0, 0.35], "$e$", [-0.2, 0])
    boom.dimension([0, 0.35], [1.35, 0.35], "$q_2$", [0, 0.2])
    boom.point([1.35, 0.35])
    boom.label("camera", [1.4, 0.14])

    scene.circle(0.04, color="joint", fill=1)
    return scene.figure(size=(4.8, 3.6))


def distance_from_the_pivot(given: Given) -> float:
    return float(np.hypot(given.q[1], given.e))


@part("Each joint gives the camera a possible speed", weight=0)
def speeds(given: Given, J_crane: object) -> None:
    J = array(J_crane, (2, 2), "J_crane")

    def has_possible_speeds(J: Array) -> bool:
        swinging, sliding = np.linalg.norm(J, axis=0)
        return close(swinging, distance_from_the_pivot(given), TOLERANCE) and close(sliding, 1, TOLERANCE)

    if close(J.T @ J, np.diag([given.q[1] ** 2, 1])):
        otherwise = "You left out the offset e. Joint 1 swings the whole line from the pivot to the camera."
    else:
        otherwise = (
            "A column has the wrong length. Lock one joint and move the other: how fast does the camera go?"
        )
    expect(
        J,
        has_possible_speeds,
        {
            "This is the transpose. Each joint has a column.": np.transpose,
            "The columns are in the wrong order. Joint 1 comes first.": np.fliplr,
        },
        otherwise=otherwise,
    )


@part("Each joint moves the camera to the right side", weight=0)
def directions(given: Given, J_crane: object) -> None:
    swinging, sliding = array(J_crane, (2, 2), "J_crane").T
    bearing = np.arctan2(sliding[1], sliding[0])
    require(
        close(bearing, given.q[0], TOLERANCE),
        "Column 2 does not point along the boom, whose angle q1 is in radians.",
    )
    swings_left = sliding[0] * swinging[1] - sliding[1] * swinging[0] > 0
    require(swings_left, "Column 1 does not carry the camera anticlockwise about the pivot.")
    require(
        swinging @ sliding < 0,
        "Column 1 is not tangent to the camera's circle. See on which side of the pivot the boom passes.",
    )


@part("Your rates agree with your Jacobian", weight=0)
def consistent(given: Given, J_crane: object, crane_rates: object) -> None:
    J = array(J_crane, (2, 2), "J_crane")
    rates = array(crane_rates, (2,), "crane_rates")
    if close(rates, J @ given.velocity):
        hint = "You multiplied the velocity by J. It is the rates that J multiplies, so solve for them."
    else:
        hint = "By your own Jacobian, these rates give the camera another velocity."
    require(close(J @ rates, given.velocity, TOLERANCE), hint, f"They give {(J @ rates).round(4)}.")


def picture(given: Given, J_crane: object) -> Drawing:
    J = array(J_crane, (2, 2), "J_crane")
    scene = viz.Scene2D("Your columns (arrows) and the camera's paths (dashed)")
    scene.frame("s", 0.3, labels=False)
    boom = scene.rotate("z", given.q[0])
    boom.line([[0, 0], [0, given.e], [given.q[1], given.e]], color="link", width=6)

    on_the_boom = [given.q[1], given.e, 0]
    circle = [boom.rotate("z", angle).at(on_the_boom) for angle in np.linspace(-0.4, 0.4, 21)]
    scene.line(circle, color="orange", dash=True, width=1)
    camera = boom.at(on_the_boom)
    camera.line([[-0.6, 0], [0.6, 0]], color="green", dash=True, width=1)

    unturned = camera.rotate("z", -given.q[0])
    unturned.vector([0, 0], 0.4 * J[:, 0], color="orange", legend="joint 1")
    unturned.vector([0, 0], 0.4 * J[:, 1], color="green", legend="joint 2")
    return scene.figure(size=(5.5, 4.2))
