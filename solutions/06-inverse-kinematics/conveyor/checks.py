"""Two laws for turning. One is compared with the library's error, and the other must make its error decay."""

from collections.abc import Callable

import numpy as np

from robolib import kinematics, viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Hint,
    agrees,
    array,
    call_text,
    close,
    once,
    part,
    require,
)
from robolib.geometry import euler, so3

#: The time step of a central difference, in seconds.
INSTANT = 1e-5

#: In the picture, the part's ZYX angles change steadily from these, and the tool chases it.
PART_START = np.array([-2.9, 0.4, -0.6])
PART_RATES = np.array([0.8, 0.1, 0])
TIME_STEP = 0.02
TIMES = TIME_STEP * np.arange(81)
GAIN = 5.0


def law_with(error: Callable[[Array, Array], Array]) -> Function:
    def law(R: Array, R_d: Array, w_d: Array, K: float) -> Array:
        return w_d + K * error(R, R_d)

    return law


def error_in_body_frame(R: Array, R_d: Array) -> Array:
    return R.T @ kinematics.orientation_error(R, R_d)


def error_reversed(R: Array, R_d: Array) -> Array:
    return kinematics.orientation_error(R_d, R)


def error_of_whole_angle(R: Array, R_d: Array) -> Array:
    return kinematics.orientation_error(R, R_d, "axis_angle")


@part("The quaternion error: small, large and zero")
def quaternion_law(draw: Draw, turn_rate: Function) -> None:
    cases = []
    for angle in (0.3, 1.5, 2.6, 3.0, 0):
        R = draw.rotation()
        R_d = so3.exp(angle * draw.direction()) @ R
        cases.append((R, R_d, draw.normal(3), draw.uniform(2, 9)))
    mistakes = {
        "Your error is in the body frame. Seen from {s}, the turn that remains multiplies on the left.": (
            law_with(error_in_body_frame)
        ),
        "Your error points away from the target.": law_with(error_reversed),
        "Your error has the length sin θ, and not sin(θ/2).": law_with(error_of_whole_angle),
    }
    agrees(
        turn_rate,
        law_with(kinematics.orientation_error),
        cases,
        mistakes,
        otherwise="The result is not w_d + K e_o. Find the axis and the angle of the turn from R to R_d, "
        "and compare your error with them.",
        tol=1e-5,
    )


def error_rate(phi: Array, w: Array, phi_d: Array, phi_d_rate: Array) -> Array:
    """How fast the errors in the angles change while the tool turns at w."""

    def error_at(t: float) -> Array:
        R = so3.exp(t * w) @ euler.to_rotation(phi, "ZYX")
        R_d = euler.to_rotation(phi_d + t * phi_d_rate, "ZYX")
        return kinematics.orientation_error(R, R_d, "ZYX")

    return (error_at(INSTANT) - error_at(-INSTANT)) / (2 * INSTANT)


def require_decay(draw: Draw, angle_turn_rate: Function, phi: Array, error: Array) -> None:
    phi_d = euler.from_rotation(euler.to_rotation(phi + error, "ZYX"), "ZYX")
    phi_d_rate = draw.normal(3)
    K = draw.uniform(2, 9)
    w = array(angle_turn_rate(phi, phi_d, phi_d_rate, K), (3,), "The result")
    change = error_rate(phi, w, phi_d, phi_d_rate)
    if close(change, -K * error, 1e-4):
        return
    if close(w, phi_d_rate + K * error):
        hint = "These are the rates of the angles, which are not an angular velocity."
    elif close(change, -K * (phi_d - phi)):
        hint = "An angle goes the long way round. Wrap each difference into a half-turn either way."
    else:
        hint = (
            "The error does not decay at the rate K. "
            "Choose the angles' rates first, then convert them at the actual angles."
        )
    raise Hint(hint, f"Try {call_text(angle_turn_rate, phi, phi_d, phi_d_rate, K)}")


@part("Euler angles")
def euler_law(draw: Draw, angle_turn_rate: Function) -> None:
    for _ in range(3):
        phi = draw.sign(3) * draw.uniform(0.4, 0.9, 3)
        error = draw.sign(3) * draw.uniform(0.1, 0.4, 3)
        require_decay(draw, angle_turn_rate, phi, error)
    # Here the first and last angles lie across ±π from their targets.
    require_decay(draw, angle_turn_rate, np.array([3, 0.5, -3]), np.array([0.4, 0.1, -0.3]))


def part_orientation(t: float) -> Array:
    return euler.to_rotation(PART_START + t * PART_RATES, "ZYX")


def chase(command: Callable[[Array, float], object]) -> Array | None:
    """The tool's orientation at each of the times, or None if the command gives nothing to follow."""
    path = [euler.to_rotation([2.3, -0.3, 0.5], "ZYX")]
    for t in TIMES[:-1]:
        try:
            w = array(command(path[-1], t), (3,), "The result")
        except Hint:
            return None
        path.append(so3.exp(TIME_STEP * w) @ path[-1])
    return np.array(path)


@once
def chases(turn_rate: Function, angle_turn_rate: Function) -> dict[str, Array | None]:
    def by_quaternion(R: Array, t: float) -> object:
        R_d = part_orientation(t)
        w_d = so3.log(part_orientation(t + INSTANT) @ R_d.T) / INSTANT
        return turn_rate(R, R_d, w_d, GAIN)

    def by_angles(R: Array, t: float) -> object:
        phi = euler.from_rotation(R, "ZYX")
        return angle_turn_rate(phi, PART_START + t * PART_RATES, PART_RATES, GAIN)

    return {"turn_rate": chase(by_quaternion), "angle_turn_rate": chase(by_angles)}


def picture(chases: dict[str, Array | None]) -> Drawing:
    require(any(path is not None for path in chases.values()), "There is nothing to draw.")
    title = "The tip of the x axis, from its dot"
    scene = viz.Scene(title, azimuth=200, elevation=25, center=[0, 0, 0], radius=1.2)
    for axis in "xyz":
        scene.circle(1, axis=axis, color="gray", fill=0, width=0.5)
    plot = viz.Plot("time (s)", "angle from the part (degrees)", ylim=(0, 185))
    wanted = np.array([part_orientation(t) for t in TIMES])
    for (name, path), color in zip(chases.items(), ["blue", "orange"], strict=True):
        if path is not None:
            scene.line(path[:, :, 0], color=color)
            scene.point(path[0, :, 0])
            plot.curve(TIMES, np.degrees(so3.distance(path, wanted)), name, color=color)
    scene.line(wanted[:, :, 0], color="red", dash=True, legend="the part")
    scene.point(wanted[0, :, 0], color="red")
    return viz.figure(scene, plot, size=(7.5, 3.6))
