"""Three moves for a hand-eye calibration, judged by the error that the library's solver would then make."""

import numpy as np

from robolib import InputError, viz
from robolib.checks import Array, Draw, Drawing, Given, Hint, once, part, require, transform, unpack
from robolib.geometry import calibration, se3, so3

from ..shared import exact

#: The camera's error on each coordinate of a twist: three angles, then three lengths.
NOISE = np.repeat([np.radians(0.05), 0.0005], 3)
#: A move that is typed to four decimals may lie this far past a limit.
SLACK = 1e-3


def given(draw: Draw) -> dict[str, object]:
    view = draw.rotation()[:, 2]
    tilt = np.radians(draw.integer(12, 20))
    return {"view": view, "max_tilt": tilt, "max_error": round(0.00065 / tilt, 4)}


@once
def typed_moves(moves: object) -> Array:
    return np.array([exact(transform(T, "Each move")) for T in unpack(moves, 3, "moves")])


@once
def allowed_moves(given: Given, typed_moves: Array) -> Array:
    rotations = typed_moves[:, :3, :3]
    views = rotations @ given.view
    tilts = np.arccos(np.clip(views @ given.view, -1, 1))
    require(
        tilts < given.max_tilt + SLACK,
        "A move tilts the camera too far, and it loses the target.",
        f"The tilts are {tilts.round(3)} rad.",
    )
    turns = so3.distance(rotations, np.eye(3))
    require(turns < np.pi / 2 + SLACK, "A move turns the hand by more than 90°.")
    shifts = np.linalg.norm(typed_moves[:, :3, 3], axis=1)
    require(shifts < 0.15 + SLACK, "A move shifts the hand by more than 0.15 m.")
    return typed_moves


def calibrated(A: Array, B: Array) -> Array:
    try:
        return calibration.hand_eye(A, B).X
    except InputError:
        raise Hint(
            "These moves leave X undetermined: they must turn about axes that are not all parallel."
        ) from None


@part("The target stays in sight, and X is determined")
def is_determined(allowed_moves: Array) -> None:
    calibrated(allowed_moves, allowed_moves)


def position_error(view: Array, A: Array) -> float:
    """To first order each of the 18 measured numbers adds its own variance, so no luck enters."""
    X = se3.make(p=0.08 * view)
    B = se3.inverse(X) @ A @ X
    nudges = se3.exp(np.eye(18).reshape(18, 3, 6) * NOISE)
    errors = [calibrated(A, B @ nudge)[:3, 3] - X[:3, 3] for nudge in nudges]
    return float(np.linalg.norm(errors))


@part("The position is accurate", weight=3)
def is_accurate(given: Given, allowed_moves: Array) -> None:
    error = position_error(given.view, allowed_moves)
    require(
        error < given.max_error,
        "The calibration is too uncertain. Larger turns reveal more, "
        "none reveals the offset along its own axis, and long shifts magnify errors of angle.",
        f"The error is {1000 * error:.2f} mm.",
    )


def picture(given: Given, typed_moves: Array) -> Drawing:
    scene = viz.Scene()
    scene.frame("hand", 0.3)
    radius = np.sin(given.max_tilt)
    centre = np.cos(given.max_tilt) * given.view
    scene.circle(radius, centre, axis=given.view, color="green", fill=0.1, legend="where the camera may look")
    for number, R in enumerate(typed_moves[:, :3, :3], 1):
        view_legend = "its view after each move" if number == 1 else None
        axis_legend = "your axes, longer for larger turns" if number == 1 else None
        scene.arrow([0, 0, 0], R @ given.view, str(number), color="purple", legend=view_legend)
        scene.line(np.outer([-0.3, 0.3], so3.log(R)), color="orange", dash=True, legend=axis_legend)
    return scene.figure(size=(5, 3.8))
