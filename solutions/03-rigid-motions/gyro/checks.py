"""Integrating a gyroscope's rates, compared with the library's exact steps."""

import numpy as np

from robolib.checks import Array, Draw, Drawing, Function, Hint, array, call_text, close, once, part, require
from robolib.geometry import quaternion, so3

from ..shared import orientation

TOLERANCE = 1e-5
EXAMPLE_START = np.array([0.8, 0, 0, 0.6])
EXAMPLE_RATES = np.repeat([[2.0, 0, 0], [0, 2.0, 0]], 3, axis=0)


def integrated(q0: Array, rates: Array, dt: float, *, along_fixed_axes: bool = False) -> Array:
    q = q0
    for rate in rates:
        q = quaternion.propagate(q, rate, dt, "space" if along_fixed_axes else "body")
    return q


def same_rotation(p: Array, q: Array) -> bool:
    return close(p, q, TOLERANCE) or close(p, -q, TOLERANCE)


def require_follows(track: Function, q0: Array, rates: Array, dt: float) -> None:
    q = array(track(q0, rates, dt), (4,), "The result")
    wanted = integrated(q0, rates, dt)
    if same_rotation(q, wanted):
        return
    case = f"Try {call_text(track, q0, rates, dt)}"
    require(
        close(q @ q, 1, TOLERANCE),
        "The result is not a unit quaternion, though the product of two unit quaternions always is.",
        case,
    )
    on_the_left = integrated(q0, rates, dt, along_fixed_axes=True)
    mistaken = {
        "You multiplied on the side that suits rates along the fixed axes.": on_the_left,
        "It turns twice too far: a quaternion holds half the angle.": integrated(q0, 2 * rates, dt),
        "It turns the wrong way.": integrated(q0, -rates, dt),
        "The order is (w, x, y, z), with the scalar first.": np.roll(wanted, -1),
    }
    for hint, result in mistaken.items():
        require(not same_rotation(q, result), hint, case)
    raise Hint(
        "The final orientation is off. Test your product on i j = k, then one step about z alone.", case
    )


@part("One step")
def one_step(draw: Draw, track: Function) -> None:
    q0 = so3.to_quaternion(draw.rotation())
    require_follows(track, q0, np.array([2 * draw.direction()]), 0.4)


@part("A tumbling motion")
def tumbling(draw: Draw, track: Function) -> None:
    q0 = so3.to_quaternion(draw.rotation())
    require_follows(track, q0, 2 * draw.normal((6, 3)), 0.15)


@part("With pauses")
def with_pauses(draw: Draw, track: Function) -> None:
    q0 = so3.to_quaternion(draw.rotation())
    rates = draw.normal((4, 3)) * [[0], [2], [0], [3]]
    require_follows(track, q0, rates, 0.25)


@once
def example(track: Function) -> Array:
    """The answer after each row of a short log."""
    results = [track(EXAMPLE_START, EXAMPLE_RATES[:rows], 0.2) for rows in range(1, 7)]
    return np.array([array(result, (4,), "The result") for result in results])


def picture(example: Array) -> Drawing:
    fine_rates = np.repeat(EXAMPLE_RATES, 4, axis=0)
    path = [integrated(EXAMPLE_START, fine_rates[:rows], 0.05) for rows in range(len(fine_rates) + 1)]
    real = so3.from_quaternion(path)
    yours = so3.from_quaternion(example / np.linalg.norm(example, axis=1, keepdims=True))
    scene = orientation("A turn about the gripper's x, then about its y", yours[-1], real[-1])
    scene.line(real[:, :, 2], color="gray", dash=True, legend="the real path of its z axis")
    scene.points(yours[:, :, 2], color="orange", legend="yours, after each row")
    return scene.figure(size=(5, 4.2))
