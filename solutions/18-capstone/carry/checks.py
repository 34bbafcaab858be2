"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Function, Given, array, close, expect, once, part
from robolib.geometry import se3, so3
from robolib.mobile import capstone

from ..shared import astray, docked, own_dimensions


def given(draw: Draw) -> dict[str, object]:
    return {"dimensions": own_dimensions(draw)}


def matches_the_world(given: Given, draw: Draw, cube_jacobian, columns, otherwise):
    robot = capstone.porter(**given.dimensions)
    for _ in range(2):
        state, T_ec = astray(draw, robot), draw.transform(0.05)
        state[0] = draw.sign() * draw.uniform(0.5, 2.5)
        T = capstone.hand_pose(robot, state) @ T_ec
        moved = (
            capstone.hand_pose(robot, [capstone.step(robot, state, u, 1e-6) for u in np.eye(9)[columns]])
            @ T_ec
        )
        seen = np.hstack([moved[:, :3, 3] - T[:3, 3], so3.log(moved[:, :3, :3] @ T[:3, :3].T)]).T / 1e-6
        expect(
            array(cube_jacobian(state.copy(), T_ec), (6, 9), "The Jacobian")[:, columns],
            lambda J: close(J, seen, 1e-4),
            {
                "The rows are in the order (ω, ṗ). Put the velocity first.": lambda J: np.roll(J, 3, axis=0),
                "The rows are along the cube's own axes. Turn them into {s}.": lambda J: (
                    np.kron(np.eye(2), T[:3, :3]) @ J
                ),
                "The rows are along the chassis's axes. Turn them into {s}.": lambda J: (
                    np.kron(np.eye(2), so3.rot_z(state[0])) @ J
                ),
            },
            otherwise=otherwise,
        )


@part("Nudging a wheel moves the cube as its column says")
def nudging_wheel_moves_cube_as_its(given: Given, draw: Draw, cube_jacobian: Function) -> None:
    matches_the_world(
        given,
        draw,
        cube_jacobian,
        slice(0, 4),
        "The wheels' columns are wrong. A turning chassis also swings the cube round its own centre.",
    )


@part("So does nudging a joint")
def so_does_nudging_joint(given: Given, draw: Draw, cube_jacobian: Function) -> None:
    matches_the_world(
        given,
        draw,
        cube_jacobian,
        slice(4, 9),
        "The joints' columns are wrong. The point that matters is the cube's centre, not the hand's origin.",
    )


@once
def nudges(given: Given, cube_jacobian: Function):
    """For each input, the cube's velocity by the answer and in the world."""
    robot, T_ec = capstone.porter(**given.dimensions), se3.make(p=[0.04, 0.02, 0.03])
    state = docked(robot) + [0.7, 0, 0, 0.5, 0, 0, 0, 0.3]
    cubes = (
        capstone.hand_pose(robot, [state, *(capstone.step(robot, state, u, 1e-6) for u in np.eye(9))]) @ T_ec
    )
    return array(cube_jacobian(state, T_ec), (6, 9), "The Jacobian")[:3].T, (
        cubes[1:, :3, 3] - cubes[0, :3, 3]
    ) / 1e-6


def picture(nudges) -> Drawing:
    views = []
    for title, names, first, up in (
        ("Wheels, from above", ["FL", "FR", "RR", "RL"], 0, 1),
        ("Joints, from the side", [rf"$\theta_{i}$" for i in range(1, 6)], 4, 2),
    ):
        theirs, real = (100 * np.array(v)[first : first + len(names), [0, up]] for v in nudges)
        view = viz.Scene2D(title, xlabel="$\\dot x$ (cm/s per rad/s)", ylabel=f"$\\dot {'xyz'[up]}$")
        view.points(real, hollow=True, size=7, color="gray", legend="the cube's velocity").points(
            theirs, size=2, color="purple", legend="your column"
        )
        for name, tip, ring in zip(names, theirs, real):
            view.line([[0, 0], tip], color="purple", width=1).label(name, ring, offset=[0, 14])
        views.append(view)
    return viz.figure(*views, size=(7.4, 3.6))
