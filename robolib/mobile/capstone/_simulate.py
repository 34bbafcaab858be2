"""Running a controller in the world, and judging what it did."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, frozen
from robolib.errors import InputError
from robolib.geometry import se3, so3
from robolib.mobile._manipulator import chassis_transform
from robolib.mobile.capstone._control import control
from robolib.mobile.capstone._cube import CUBE_EDGE, NEAR, cube_pose, grasp_fault
from robolib.mobile.capstone._porter import Porter, as_porter, hand_pose, step
from robolib.mobile.capstone._reference import Reference

_CLOSING_TIME = 0.5
_PLACING_ANGLE = np.radians(5)


@dataclass(frozen=True, eq=False, repr=False)
class Mission:
    """What happened at each of the reference's n ticks. `viz.replay_mission` plays it back.

    Attributes:
        robot, reference: as given to `simulate`.
        goal: (4, 4) where the cube should end.
        states: (n, 8).
        commands: (n − 1, 9) what the controller asked for, before any clipping.
        hand, cube: (n, 4, 4) their poses.
        opening: (n,) the fingers' opening, from 0 (closed) to 1.
        failure: the first thing that went wrong, as "Cause: particulars"; empty if nothing did.
        failed_at: its tick, or None.
    """

    robot: Porter
    reference: Reference
    goal: Array
    states: Array
    commands: Array
    hand: Array
    cube: Array
    opening: Array
    failure: str
    failed_at: int | None

    @property
    def success(self) -> bool:
        """Whether the cube was placed, with no fault on the way."""
        return not self.failure

    @property
    def reason(self) -> str:
        """Why the mission ended as it did: the same as `verdict`."""
        return self.verdict

    @property
    def errors(self) -> Array:
        """The error twists log(T_ed), shape (n, 6)."""
        return se3.log(se3.inverse(self.hand) @ self.reference.poses)

    @property
    def verdict(self) -> str:
        """The outcome in a sentence."""
        if self.failed_at is not None:
            return f"{self.failure}, at {self.reference.t[self.failed_at]:.1f} s."
        miss = np.linalg.norm(self.cube[-1, :3, 3] - self.goal[:3, 3])
        return f"The cube was placed {1000 * miss:.1f} mm from its goal."

    def __repr__(self) -> str:
        return f"<Mission: {self.verdict}>"


def simulate(
    robot: Porter,
    reference: Reference,
    controller: Callable[[Array, Array, Array], Any] | None = None,
    *,
    start: ArrayLike,
    cube: ArrayLike,
    goal: ArrayLike,
    slip: float = 0.0,
) -> Mission:
    """Follow ``reference`` from the state ``start``, to move a cube at (φ, x, y) = ``cube`` to ``goal``.

    At each tick ``controller(state, T_sd, V_d)`` gives a command for `step`; the default is `control`.
    The fingers take 0.5 s to close, and then the cube is fixed to the hand if it `holds`. They let go as soon
    as they begin to open, and the cube drops straight down.

    A mission fails if a joint reaches a stop, the hand's origin goes below the floor, the chassis touches the
    cube, the fingers close on nothing, or the cube is not let go within 1 cm and 5° of its goal. The run goes
    on to the end regardless. No other contact is modelled.
    """
    if not isinstance(reference, Reference):
        raise InputError(f"reference must be a Reference(poses, closed); got {reference!r:.60}")
    if controller is not None and not callable(controller):
        raise InputError(f"controller must be a function of (state, T_sd, V_d); got {controller!r:.60}")
    controller = controller or partial(control, robot)
    states, commands = [as_array(start, "start", (8,), batch=False)], []
    if stopped := _at_stop(as_porter(robot), states[0][None]):
        raise InputError(f"start must be inside the joint limits, but {stopped[0][1].partition(': ')[2]}")
    T_sc, T_goal = cube_pose(
        [as_array(cube, "cube", (3,), batch=False), as_array(goal, "goal", (3,), batch=False)]
    )
    for t, T_sd, V_d in zip(reference.t[:-1], reference.poses, reference.twists, strict=False):
        command = controller(states[-1].copy(), T_sd.copy(), V_d)
        commands.append(as_array(command, f"the command at {t:.4g} s", (9,), batch=False).copy())
        states.append(step(robot, states[-1], commands[-1], reference.dt, slip=slip))
    path = frozen(states)
    hand = hand_pose(robot, path)
    cubes, opening, faults = _handle(reference, hand, T_sc, T_goal)
    faults = _at_stop(robot, path) + _collisions(robot, path, hand, cubes) + faults
    tick, failure = min(faults, key=lambda fault: fault[0]) if faults else (None, "")
    hand, cubes, opening = frozen(hand), frozen(cubes), frozen(opening)
    return Mission(
        robot, reference, frozen(T_goal), path, frozen(commands), hand, cubes, opening, failure, tick
    )


def _at_stop(robot: Porter, states: Array) -> list[tuple[int, str]]:
    low, high = robot.arm.limits.T
    return [
        (
            int(k),
            f"A joint hit its stop: the {robot.arm.joint_names[j]} is at {np.degrees(states[k, 3 + j]):.0f}°",
        )
        for k, j in np.argwhere((states[:, 3:] <= low) | (states[:, 3:] >= high))[:1]
    ]


def _collisions(robot: Porter, states: Array, hand: Array, cubes: Array) -> list[tuple[int, str]]:
    centres = (se3.inverse(chassis_transform(states[:, :3])) @ cubes)[:, :3, 3]
    contacts = {
        "The hand hit the floor: its origin is below z = 0": hand[:, 2, 3] < 0,
        "The chassis hit the cube: their outlines overlap": (abs(centres) < robot.extent + CUBE_EDGE / 2).all(
            1
        ),
    }
    return [(int(hit.argmax()), fault) for fault, hit in contacts.items() if hit.any()]


def _handle(
    reference: Reference, hand: Array, T_sc: Array, T_goal: Array
) -> tuple[Array, Array, list[tuple[int, str]]]:
    """Return the cube's poses, the fingers' opening and the gripper's faults."""
    cubes, opening, faults = [T_sc], [1.0], []
    T_ec, placed = None, False
    for k, closing in enumerate(reference.closed[:-1], 1):
        change = reference.dt / _CLOSING_TIME * (-1 if closing else 1)
        opening.append(min(opening[-1] + change, 1.0) if opening[-1] + change > 1e-9 else 0.0)
        if T_ec is not None and closing:
            T_sc = hand[k] @ T_ec
        elif T_ec is not None:
            distance = np.linalg.norm(T_sc[:3, 3] - T_goal[:3, 3])
            angle = so3.distance(T_sc[:3, :3], T_goal[:3, :3])
            if distance > NEAR or angle > _PLACING_ANGLE:
                miss = f"{1000 * distance:.0f} mm and {np.degrees(angle):.0f}°"
                faults.append((k - 1, f"The cube missed its goal: it was let go {miss} away"))
            T_sc, T_ec, placed = cube_pose([np.arctan2(T_sc[1, 0], T_sc[0, 0]), *T_sc[:2, 3]]), None, True
        elif opening[-1] == 0 < opening[-2]:
            if fault := grasp_fault(hand[k], T_sc):
                faults.append((k, f"The grasp failed: the fingers closed {fault}"))
            else:
                T_ec, placed = se3.inverse(hand[k]) @ T_sc, False
        cubes.append(T_sc)
    if not placed:
        why = "the fingers never closed on it" if T_ec is None else "it is still in the hand"
        faults.append((len(hand) - 1, f"The cube was not placed: {why}"))
    return np.array(cubes), np.array(opening), faults
