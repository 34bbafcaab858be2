"""The Jacobian of a carried cube, compared with what the simulator does when each input is nudged."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Function, Given, array, call_text, close, expect, once, part
from robolib.geometry import se3, so3
from robolib.mobile import capstone

from ..shared import astray, docked, own_dimensions

WHEELS = slice(0, 4)
JOINTS = slice(4, 9)
TOLERANCE = 1e-4


def given(draw: Draw) -> dict[str, object]:
    return {"dimensions": own_dimensions(draw)}


def nudged(robot: capstone.Porter, state: Array, T_ec: Array) -> Array:
    """The cube's velocity and angular velocity in the simulator, with a column for each input."""
    seconds = 1e-6
    states = [capstone.step(robot, state, command, seconds) for command in np.eye(9)]
    before = capstone.hand_pose(robot, state) @ T_ec
    after = capstone.hand_pose(robot, states) @ T_ec
    shifts = after[:, :3, 3] - before[:3, 3]
    turns = so3.log(after[:, :3, :3] @ before[:3, :3].T)
    return np.vstack([shifts.T, turns.T]) / seconds


def rotated(R: Array, J: Array) -> Array:
    return np.vstack([R @ J[:3], R @ J[3:]])


def require_matches(given: Given, draw: Draw, cube_jacobian: Function, inputs: slice, name: str) -> None:
    """Require that the columns of some inputs are right, in one random state."""
    robot = capstone.porter(**given.dimensions)
    state = astray(draw, robot)
    T_ec = draw.transform(0.05)
    state[0] = draw.sign() * draw.uniform(0.5, 2.5)
    found = array(cube_jacobian(state, T_ec), (6, 9), "The Jacobian")[:, inputs]
    seen = nudged(robot, state, T_ec)[:, inputs]
    R_sc = (capstone.hand_pose(robot, state) @ T_ec)[:3, :3]
    R_sb = so3.rot_z(state[0])
    mistakes: dict[str, Function] = {
        "The rows are in the order (ω, ṗ). Put the velocity first.": lambda J: np.roll(J, 3, axis=0),
        "The rows are along the cube's own axes. Turn them into {s}.": lambda J: rotated(R_sc, J),
        "The rows are along the chassis's axes. Turn them into {s}.": lambda J: rotated(R_sb, J),
    }
    if close(found, nudged(robot, state, np.eye(4))[:, inputs], TOLERANCE):
        otherwise = "The point that matters is the cube's centre, not the hand's origin."
    elif close(found[3:], seen[3:], TOLERANCE):
        otherwise = f"The {name}' columns give the right angular velocity, but not the centre's velocity."
    else:
        otherwise = f"The {name}' columns do not give the cube's angular velocity in their last three rows."
    expect(
        found,
        lambda J: close(J, seen, TOLERANCE),
        mistakes,
        otherwise=otherwise,
        detail=f"Try {call_text(cube_jacobian, state, T_ec)}",
    )


@part("Nudging a wheel moves the cube as its column says")
def wheel_columns(given: Given, draw: Draw, cube_jacobian: Function) -> None:
    for _ in range(2):
        require_matches(given, draw, cube_jacobian, WHEELS, "wheels")


@part("Nudging a joint moves the cube as its column says")
def joint_columns(given: Given, draw: Draw, cube_jacobian: Function) -> None:
    for _ in range(2):
        require_matches(given, draw, cube_jacobian, JOINTS, "joints")


@once
def velocities(given: Given, cube_jacobian: Function) -> tuple[Array, Array]:
    """With a row for each input, the cube's velocity by the answer and in the simulator."""
    robot = capstone.porter(**given.dimensions)
    T_ec = se3.make(p=[0.04, 0.02, 0.03])
    state = docked(robot) + np.array([0.7, 0, 0, 0.5, 0, 0, 0, 0.3])
    found = array(cube_jacobian(state, T_ec), (6, 9), "The Jacobian")
    return found[:3].T, nudged(robot, state, T_ec)[:3].T


def velocity_view(title: str, names: list[str], found: Array, seen: Array, upwards: str) -> viz.Scene2D:
    axes = [0, "xyz".index(upwards)]
    tips = 100 * found[:, axes]
    rings = 100 * seen[:, axes]
    view = viz.Scene2D(title, xlabel=r"$\dot x$ (cm/s per rad/s)", ylabel=rf"$\dot {upwards}$")
    view.points(rings, hollow=True, size=7, color="gray", legend="the cube's velocity")
    view.points(tips, size=2, color="purple", legend="your column")
    for name, tip, ring in zip(names, tips, rings, strict=True):
        view.line([[0, 0], tip], color="purple", width=1)
        view.label(name, ring, offset=[0, 14])
    return view


def picture(velocities: tuple[Array, Array]) -> Drawing:
    found, seen = velocities
    wheel_names = ["FL", "FR", "RR", "RL"]
    joint_names = [rf"$\theta_{joint}$" for joint in range(1, 6)]
    wheels = velocity_view("Wheels, from above", wheel_names, found[WHEELS], seen[WHEELS], "y")
    joints = velocity_view("Joints, from the side", joint_names, found[JOINTS], seen[JOINTS], "z")
    return viz.figure(wheels, joints, size=(7.4, 3.6))
