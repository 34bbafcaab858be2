"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Function, Given, array, close, once, part, require, same_angle
from robolib.mobile import capstone

from ..shared import astray, docked, own_dimensions


def given(draw: Draw) -> dict[str, object]:
    sizes = own_dimensions(draw)
    names = "half_length", "half_width", "radius", "wheel_limit", "joint_speed"
    return {**{name: sizes[name] for name in names}, "stops": np.array(capstone.porter().arm.limits)}


def own_robot(given: Given):
    names = "half_length", "half_width", "radius", "wheel_limit", "joint_speed"
    return capstone.porter(**{name: getattr(given, name) for name in names})


def same_step(given: Given, draw: Draw, advance, command, dt, chassis_hint, joint_hint):
    robot = own_robot(given)
    state = astray(draw, robot)
    theirs, real = (
        array(advance(state.copy(), command.copy(), dt), (8,), "The new state"),
        capstone.step(robot, state, command, dt),
    )
    detail = f"From {state.round(3)}, the command {command.round(3)} for {dt} s should give {real.round(4)}; you gave {theirs.round(4)}."
    require(
        same_angle(theirs[0], real[0], 1e-5),
        chassis_hint or "The heading is wrong. Check the order of the wheels and the signs of H(0).",
        detail,
    )
    require(
        close(theirs[1:3], real[1:3], 1e-5),
        chassis_hint
        or "The chassis is not on its arc. The twist is in its own frame, which turns during the step.",
        detail,
    )
    require(close(theirs[3:], real[3:], 1e-5), joint_hint, detail)


@part("Within the limits")
def within_limits(given: Given, draw: Draw, advance: Function) -> None:
    for dt in 0.1, 0.5, 1.0:
        same_step(
            given,
            draw,
            advance,
            draw.uniform(-1, 1, 9) * np.repeat([10, 0.1], [4, 5]),
            dt,
            "",
            "A joint should move by its rate times dt.",
        )


@part("At the speed limits and the stops")
def at_speed_limits_and_stops(given: Given, draw: Draw, advance: Function) -> None:
    for dt, hint in (
        (0.05, "Clip each joint's rate to its limit."),
        (3.0, "A joint has gone through its stop."),
    ):
        command = draw.sign(9) * draw.uniform(1, 2, 9) * [16, 2, 16, 3, 2, 2, 2, 2, 2]
        same_step(
            given,
            draw,
            advance,
            command,
            dt,
            "With wheels over their limit the chassis goes astray. Clip each wheel by itself, then follow the arc.",
            hint,
        )


@once
def tracks(given: Given, advance: Function):
    robot = own_robot(given)
    command, real, theirs = np.r_[3, 20, 9, 6, np.zeros(5)], [docked(robot)], [docked(robot)]
    for _ in range(6):
        real.append(capstone.step(robot, real[-1], command, 0.6))
        theirs.append(array(advance(theirs[-1].copy(), command.copy(), 0.6), (8,), "The new state"))
    return real, theirs


def picture(tracks) -> Drawing:
    real, theirs = tracks
    view = viz.Scene2D("Six steps with one wheel over its limit", xlabel="x (m)", ylabel="y (m)")
    view.points(np.array(real)[:, 1:3], size=7, hollow=True, color="gray", legend="the real chassis")
    return view.line(np.array(theirs)[:, 1:3], color="purple", legend="yours").figure(size=(5, 3.6))
