"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, viz
from robolib.checks import Draw, Drawing, Function, Hint, agrees, array, close, once, part, require
from robolib.geometry import euler, so3


def given(draw: Draw) -> dict[str, object]:
    return {}


@part("The quaternion error: small, large and zero")
def quaternion_error_small_large_and_zero(draw: Draw, turn_rate: Function) -> None:
    def law(error):
        return lambda R, R_d, w_d, K: w_d + K * error(R, R_d)

    cases = []
    for angle in (0.3, 1.5, 2.6, 3.0, 0):
        R = draw.rotation()
        cases.append((R, so3.exp(angle * draw.direction()) @ R, draw.normal(3), draw.uniform(2, 9)))
    agrees(
        turn_rate,
        law(kinematics.orientation_error),
        cases,
        {
            "Your error is in the body frame. The turn that remains, seen from {s}, multiplies on the left.": law(
                lambda R, R_d: R.T @ kinematics.orientation_error(R, R_d)
            ),
            "Your error points away from the target.": law(
                lambda R, R_d: kinematics.orientation_error(R_d, R)
            ),
        },
        otherwise="Take the vector part of the error quaternion, with its scalar part positive, and add w_d.",
    )


def decays(draw: Draw, angle_turn_rate, phi, error, hint):
    """Turn at the commanded rate for an instant, and see what becomes of the error."""
    phi_d, rate, K = (phi + error + np.pi) % (2 * np.pi) - np.pi, draw.normal(3), draw.uniform(2, 9)
    w = array(angle_turn_rate(phi.copy(), phi_d.copy(), rate.copy(), K), (3,), "The result")
    require(
        not close(w, rate + K * error),
        "These are the rates of the angles, which are not an angular velocity.",
    )
    R, R_d = so3.exp(1e-7 * w) @ euler.to_rotation(phi, "ZYX"), euler.to_rotation(phi_d + 1e-7 * rate, "ZYX")
    require(close((kinematics.orientation_error(R, R_d, "ZYX") - error) / 1e-7, -K * error, 1e-4), hint)


@part("Euler angles")
def euler_angles(draw: Draw, angle_turn_rate: Function) -> None:
    for _ in range(3):
        phi, error = draw.sign(3) * draw.uniform(0.4, 0.9, 3), draw.sign(3) * draw.uniform(0.1, 0.4, 3)
        decays(
            draw,
            angle_turn_rate,
            phi,
            error,
            "The error does not decay at the rate K. Choose the angles' rates first, then convert them at the actual angles.",
        )
    decays(
        draw,
        angle_turn_rate,
        np.array([3, 0.5, -3]),
        np.array([0.4, 0.1, -0.3]),
        "An angle goes the long way round. Wrap each difference into a half-turn either way.",
    )


def chase(command):
    """The orientations of the gun and the part for 1.6 s, or None if the command gives nothing to follow."""
    R, rate, frames = euler.to_rotation([2.3, -0.3, 0.5], "ZYX"), np.array([0.8, 0.1, 0]), []
    for t in 0.02 * np.arange(81):
        phi_d = np.array([-2.9, 0.4, -0.6]) + t * rate
        R_d = euler.to_rotation(phi_d, "ZYX")
        frames.append([R, R_d])
        w_d = so3.log(euler.to_rotation(phi_d + 1e-6 * rate, "ZYX") @ R_d.T) / 1e-6
        try:
            R = so3.exp(0.02 * array(command(R, R_d, w_d, phi_d, rate), (3,), "The result")) @ R
        except Hint:
            return None
    return np.array(frames)


@once
def chases(turn_rate: Function, angle_turn_rate: Function):
    return {
        "turn_rate": chase(lambda R, R_d, w_d, phi_d, rate: turn_rate(R, R_d, w_d, 5.0)),
        "angle_turn_rate": chase(
            lambda R, R_d, w_d, phi_d, rate: angle_turn_rate(euler.from_rotation(R, "ZYX"), phi_d, rate, 5.0)
        ),
    }


def picture(chases) -> Drawing:
    scene = viz.Scene(
        "The tip of the x axis, from its dot", azimuth=200, elevation=25, center=[0, 0, 0], radius=1.2
    )
    scene.circle(1, color="gray", fill=0, width=0.5).circle(
        1, axis="y", color="gray", fill=0, width=0.5
    ).circle(1, axis="x", color="gray", fill=0, width=0.5)
    plot = viz.Plot("time (s)", "angle from the part (degrees)", ylim=(0, 185))
    runs = [
        (name, frames, color)
        for (name, frames), color in zip(chases.items(), ["blue", "orange"])
        if frames is not None
    ]
    require(len(runs) > 0, "There is nothing to draw.")
    for name, frames, color in runs:
        scene.line(frames[:, 0, :, 0], color=color).point(frames[0, 0, :, 0])
        plot.curve(
            0.02 * np.arange(81),
            np.degrees(np.linalg.norm(so3.log(frames[:, 1] @ frames[:, 0].swapaxes(1, 2)), axis=1)),
            name,
            color=color,
        )
    scene.line(frames[:, 1, :, 0], color="red", dash=True, legend="the part").point(
        frames[0, 1, :, 0], color="red"
    )
    return viz.figure(scene, plot, size=(7.5, 3.6))
