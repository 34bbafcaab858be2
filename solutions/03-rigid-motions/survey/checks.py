"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import InputError, viz
from robolib.checks import Draw, Drawing, Given, Hint, once, part, require, transform, unpack
from robolib.geometry import calibration, se3, so3

from ..shared import exact


def given(draw: Draw) -> dict[str, object]:
    view, tilt = draw.rotation()[:, 2], np.radians(draw.integer(12, 20))
    return {"view": view, "max_tilt": tilt, "max_error": round(0.00065 / tilt, 4)}


@once
def typed(moves: object):
    return np.array([exact(transform(T, "Each move")) for T in unpack(moves, 3, "moves")])


@once
def plan(given: Given, typed):
    tilts = np.arccos(np.clip(typed[:, :3, :3] @ given.view @ given.view, -1, 1))
    require(
        tilts < given.max_tilt + 1e-3,
        "A move tilts the camera too far, and it loses the target.",
        f"The tilts are {tilts.round(3)} rad.",
    )
    require(
        so3.distance(typed[:, :3, :3], np.eye(3)) < np.pi / 2 + 1e-3,
        "A move turns the hand by more than 90°.",
    )
    require(np.linalg.norm(typed[:, :3, 3], axis=1) < 0.151, "A move shifts the hand by more than 0.15 m.")
    return typed


def calibrated(A, B):
    try:
        return calibration.hand_eye(A, B).X
    except InputError:
        raise Hint("These moves leave X undetermined: they must turn about axes that are not all parallel.")


@part("The target stays in sight, and X is determined")
def target_stays_in_sight_and_x(plan) -> None:
    calibrated(plan, plan)


@part("The position is accurate", weight=3)
def position_is_accurate(given: Given, plan) -> None:
    X = se3.make(p=0.08 * given.view)
    B = se3.inverse(X) @ plan @ X
    # To first order each of the 18 measured numbers adds its own variance, so no luck enters.
    nudges = se3.exp(np.eye(18).reshape(18, 3, 6) * np.repeat([np.radians(0.05), 0.0005], 3))
    error = np.linalg.norm([calibrated(plan, B @ nudge)[:3, 3] - X[:3, 3] for nudge in nudges])
    require(
        error < given.max_error,
        "The calibration is too uncertain. Larger turns reveal more, none reveals the offset along its own axis, and long shifts magnify errors of angle.",
        f"The error is {1000 * error:.2f} mm.",
    )


def picture(given: Given, typed) -> Drawing:
    scene, view = viz.Scene().frame("hand", 0.3), given.view
    rim = np.cos(given.max_tilt) * view
    scene.circle(
        np.sin(given.max_tilt), rim, axis=view, color="green", fill=0.1, legend="where the camera may look"
    )
    for k, R in enumerate(typed[:, :3, :3]):
        scene.arrow(
            [0, 0, 0], R @ view, str(k + 1), color="purple", legend=None if k else "its view after each move"
        )
        scene.line(
            np.outer([-0.3, 0.3], so3.log(R)),
            color="orange",
            dash=True,
            legend=None if k else "your axes, longer for larger turns",
        )
    return scene.figure(size=(5, 3.8))
