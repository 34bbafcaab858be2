"""Every solution of inverse kinematics, for arms whose structure gives a closed form."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_positive, frozen
from robolib.errors import InputError
from robolib.geometry import se3
from robolib.kinematics._decoupling import Candidate, Solver, pose_solver, position_solver
from robolib.kinematics._forward import forward
from robolib.kinematics._joint import axes_of, wrapped
from robolib.kinematics._singularities import generic_rank
from robolib.kinematics._targets import as_target
from robolib.model._robot import Robot, as_pose, as_robot

_SAME = 1e-9  # Solutions closer than this in every joint are one.
_SLACK = 1e-9  # A joint this far past its limit is at the limit, but for rounding.


@dataclass(frozen=True, eq=False)
class Branches:
    """All the solutions for one target; ``len`` counts them.

    Attributes:
        q: (k, dof), one row for each branch. There are none if the target cannot be reached.
        within_limits: (k,) whether each row respects the joint limits.
        free: for each row, the joints, counted from 0, that could have taken other values, with the rest
            making up for it. Such a row stands for an infinite family; an isolated solution has ``()``.
    """

    q: Array
    within_limits: np.ndarray
    free: tuple[tuple[int, ...], ...]

    @property
    def degenerate(self) -> bool:
        """Whether the target has infinitely many solutions."""
        return any(self.free)

    def __len__(self) -> int:
        return len(self.q)


def closed_form_inverse(
    robot: Robot,
    T: ArrayLike,
    q0: ArrayLike | None = None,
    *,
    position_only: bool = False,
    tolerance: float = 1e-6,
) -> Branches:
    """Return every branch of joint values that puts the tip at the pose ``T`` (4, 4), nearest ``q0`` first.

    The equations come from the robot's own axes, so it may have any dimensions, base, tool and zero position:

    - up to three joints that place a point, where two neighbours meet, are parallel or slide: planar 2R,
      elbow arms with or without a shoulder offset, cylindrical, spherical and Cartesian arms;
    - such an arm and a wrist of up to three axes through one point: planar 3R, SCARA, PUMA, Stanford arm;
    - six turning joints with axes 2, 3 and 4 parallel and axes 5 and 6 meeting: the UR arms.

    Args:
        q0: zero by default. Each angle is the one nearest ``q0`` of those 2π apart that the limits allow.
            A free joint takes its value from ``q0`` where it can, so varying ``q0`` explores a family.
        position_only: place the tip of an arm with up to three joints. ``T`` may then be a point (3,).
        tolerance: how closely, in metres and radians, a solution must reproduce the target.

    Raises:
        InputError: the robot has none of these structures.

    >>> from robolib import model
    >>> arm = model.from_dh([[1, 0, 0, 0], [1, 0, 0, 0]])
    >>> np.degrees(closed_form_inverse(arm, [1, 1, 0], position_only=True).q).round() + 0
    array([[  0.,  90.],
           [ 90., -90.]])
    >>> closed_form_inverse(arm, [0, 0, 0], position_only=True).free  # folded, the shoulder can be anywhere
    ((0,),)
    """
    solve, undo_home = _solver(as_robot(robot), bool(position_only))
    T = as_pose(as_target(T, "T", position_only, batch=False), "T")
    near = np.zeros(robot.dof) if q0 is None else as_array(q0, "q0", (robot.dof,), batch=False)
    tolerance, (lower, upper) = as_positive(tolerance, "tolerance"), robot.limits.T

    # Where a joint is free, the others may be able to make up for only some of its values.
    for shift in np.linspace(0, math.tau, 72, endpoint=False):
        candidates = list(solve(T @ undo_home, np.clip(near, lower, upper) + shift))
        branches = _verified(robot, candidates, T, near, position_only, tolerance)
        if len(branches) or not any(candidate.free for candidate in candidates):
            break
    return branches


def _verified(
    robot: Robot, candidates: list[Candidate], T: Array, near: Array, position_only: bool, tolerance: float
) -> Branches:
    """Keep one of each candidate that reproduces the target, nearest first."""
    lower, upper = robot.limits.T
    q = np.array([candidate.q for candidate in candidates])
    turning = np.array([kind == "R" for kind in robot.joint_types])
    for row, j in np.argwhere(np.broadcast_to(turning, q.shape)):
        q[row, j] = _nearest_turn(q[row, j], near[j], lower[j], upper[j])

    difference = forward(robot, q) - T
    misses = np.linalg.norm(difference[:, :3, 3], axis=1)
    if not position_only:
        misses = np.maximum(misses, np.linalg.norm(difference[:, :3, :3], axis=(1, 2)) / math.sqrt(2))
    gaps = q[:, None] - q
    gaps = np.abs(np.where(turning, np.sin(gaps / 2), gaps)).max(axis=-1)
    kept: list[int] = []
    for row in np.argsort(np.linalg.norm(q - near, axis=1).round(9), kind="stable"):
        if misses[row] <= tolerance and not (gaps[row, kept] < _SAME).any():
            kept.append(row)
    q = q[kept]
    allowed = ((q >= lower - _SLACK) & (q <= upper + _SLACK)).all(axis=1)
    q[allowed] = np.clip(q[allowed], lower, upper)
    return Branches(frozen(q), allowed, tuple(tuple(sorted(candidates[row].free)) for row in kept))


@lru_cache(maxsize=32)
def _solver(robot: Robot, position_only: bool) -> tuple[Solver, Array]:
    """Return the solver for this robot's structure and the inverse of its home pose."""
    axes, tip = axes_of(robot.screws), robot.home[:3, 3]
    solve = (position_solver if position_only else pose_solver)(axes, tip) if axes else None
    if robot.coupling is not None or "H" in robot.joint_types or not axes:
        cause = "it needs independent revolute and prismatic joints"
    elif (rank := generic_rank(robot, 3 if position_only else 6)) < robot.dof:
        cause = f"its {robot.dof} joints leave infinitely many solutions, as the task fixes only {rank}"
    elif solve is None:
        cause = (
            "its axes do not decouple. That takes an arm of up to three joints, "
            "with two neighbours that meet or are parallel, and a wrist whose axes meet in a point; or "
            "parallel axes 2, 3 and 4. Axes must do so to 1e-9, so write π/2 in full"
        )
    else:
        return solve, se3.inverse(robot.home)
    raise InputError(
        f"robot {robot.name!r} has no closed form here: {cause}. "
        "kinematics.inverse solves any robot numerically"
    )


def _nearest_turn(angle: float, near: float, lower: float, upper: float) -> float:
    """Of the angles 2π apart, the one nearest ``near`` within the limits, or if none is, nearest of all."""
    centre = min(max(near, lower), upper)
    angle = centre + wrapped(angle - centre)
    for choice in (angle, angle - math.tau, angle + math.tau):
        if lower - _SLACK <= choice <= upper + _SLACK:
            return choice
    return near + wrapped(angle - near)
