"""One step of a simulator, compared with the library's: within the limits, beyond them, and with no turn."""

import dataclasses

import numpy as np

from robolib import viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    array,
    call_text,
    close,
    once,
    part,
    require,
    same_angle,
)
from robolib.mobile import capstone

from ..shared import astray, docked, own_dimensions

DIMENSIONS = ("half_length", "half_width", "radius", "wheel_limit", "joint_speed")
TOLERANCE = 1e-5


def given(draw: Draw) -> dict[str, object]:
    sizes = own_dimensions(draw)
    chosen = {name: sizes[name] for name in DIMENSIONS}
    return {**chosen, "stops": np.array(capstone.porter().arm.limits)}


def own_robot(given: Given) -> capstone.Porter:
    return capstone.porter(**{name: getattr(given, name) for name in DIMENSIONS})


def same_chassis(found: Array, wanted: Array) -> bool:
    return same_angle(found[0], wanted[0], TOLERANCE) and close(found[1:3], wanted[1:3], TOLERANCE)


def chassis_hint(found: Array, wanted: Array, unclipped: Array) -> str:
    if same_chassis(found, unclipped):
        return "The wheels have turned faster than their limit. Clip each wheel by itself."
    if not same_angle(found[0], wanted[0], TOLERANCE):
        return (
            "The heading is wrong. It changes by dt times the rate of turn that fits the clipped wheels best."
        )
    return (
        "The heading is right, but the chassis is not on its arc. "
        "The twist is constant in the chassis's own frame, not in the room's."
    )


def joints_hint(given: Given, before: Array, after: Array, dt: float) -> str:
    if np.any(np.abs(after - before) > given.joint_speed * dt + TOLERANCE):
        return "A joint has moved further than its top speed allows."
    if not close(after, np.clip(after, given.stops[:, 0], given.stops[:, 1]), TOLERANCE):
        return "A joint has gone through its stop."
    return "A joint should move by its clipped rate times dt, unless it reaches a stop."


def require_same_step(given: Given, draw: Draw, advance: Function, command: Array, dt: float) -> None:
    robot = own_robot(given)
    state = astray(draw, robot)
    found = array(advance(state, command, dt), (8,), "The new state")
    wanted = capstone.step(robot, state, command, dt)
    unclipped = capstone.step(dataclasses.replace(robot, wheel_limit=1000), state, command, dt)
    detail = f"{call_text(advance, state, command, dt)} should give {wanted.round(4).tolist()}."
    require(same_chassis(found, wanted), chassis_hint(found, wanted, unclipped), detail)
    require(close(found[3:], wanted[3:], TOLERANCE), joints_hint(given, state[3:], found[3:], dt), detail)


@part("Within the limits")
def within_limits(given: Given, draw: Draw, advance: Function) -> None:
    for dt in (0.1, 0.5, 1.0):
        command = draw.uniform(-1, 1, 9) * np.repeat([10, 0.1], [4, 5])
        require_same_step(given, draw, advance, command, dt)


@part("At the speed limits and the stops")
def beyond_limits(given: Given, draw: Draw, advance: Function) -> None:
    for dt in (0.05, 3.0):
        command = draw.sign(9) * draw.uniform(1, 2, 9) * [16, 2, 16, 3, 2, 2, 2, 2, 2]
        require_same_step(given, draw, advance, command, dt)


@part("Without turning")
def without_turning(given: Given, draw: Draw, advance: Function) -> None:
    a, b = draw.uniform(2, 9, 2)
    for wheels in ([a, a, a, a], [a, -b, a, -b], [0, 0, 0, 0]):
        command = np.concatenate([wheels, np.zeros(5)])
        require_same_step(given, draw, advance, command, 0.5)


@once
def tracks(given: Given, advance: Function) -> tuple[Array, Array]:
    """Seven states of the real robot, and of the student's."""
    robot = own_robot(given)
    command = np.concatenate([[3, 20, 9, 6], np.zeros(5)])
    real = [docked(robot)]
    simulated = [docked(robot)]
    for _ in range(6):
        real.append(capstone.step(robot, real[-1], command, 0.6))
        simulated.append(array(advance(simulated[-1], command, 0.6), (8,), "The new state"))
    return np.array(real), np.array(simulated)


def picture(tracks: tuple[Array, Array]) -> Drawing:
    real, simulated = tracks
    title = "Six steps with one wheel over its limit"
    view = viz.Scene2D(title, xlabel="x (m)", ylabel="y (m)", xlim=(-0.6, 3), ylim=(-0.3, 2.3))
    view.points(real[:, 1:3], size=7, hollow=True, color="gray", legend="the real chassis")
    view.line(simulated[:, 1:3], color="purple", legend="yours")
    return view.figure(size=(5, 3.6))
