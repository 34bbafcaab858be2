"""Secondary goals for a redundant robot. Each returns a value to increase, and its gradient (dof,)."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array
from robolib.errors import InputError
from robolib.kinematics._forward import forward, link_poses
from robolib.kinematics._jacobian import jacobian, jacobian_derivative
from robolib.model._robot import Robot, as_robot


def limit_goal(robot: Robot, q: ArrayLike) -> tuple[float, Array]:
    """Keep to the middle of the limits: w = −(1 / 2n) Σ ((qᵢ − middleᵢ) / rangeᵢ)², over bounded joints."""
    q, (lower, upper) = _configuration(robot, q), robot.limits.T
    bounded = np.isfinite(upper - lower) & (upper > lower)
    if not bounded.any():
        raise InputError(f"robot {robot.name!r} has no joint limits to keep away from")
    lower, upper, gradient = lower[bounded], upper[bounded], np.zeros(robot.dof)
    share = (q[bounded] - (lower + upper) / 2) / (upper - lower)
    gradient[bounded] = -share / (upper - lower) / robot.dof
    return float(-share @ share / (2 * robot.dof)), gradient


def manipulability_goal(
    robot: Robot, q: ArrayLike, rows: ArrayLike = (0, 1, 2, 3, 4, 5)
) -> tuple[float, Array]:
    """Keep away from singularities: w = √det(JJᵀ), for these ``rows`` of the geometric Jacobian.

    For the tip's position use rows (0, 1, 2), or (0, 1) if the arm is planar.
    """
    q, wanted = _configuration(robot, q), as_array(rows, "rows", (None,), batch=False)
    chosen = np.isin(np.arange(6), wanted)
    if not 0 < chosen.sum() == len(wanted) <= robot.dof:
        raise InputError(f"rows must be at most {robot.dof} different numbers from 0 to 5; got {rows!r}")
    U, values, Vt = np.linalg.svd(jacobian(robot, q, "geometric")[chosen], full_matrices=False)
    slopes = jacobian_derivative(robot, q, np.eye(robot.dof), "geometric")[:, chosen]
    others = np.where(np.eye(len(values)), 1, values).prod(axis=1)
    return float(values.prod()), np.einsum("k,ik,qij,kj->q", others, U, slopes, Vt)


def obstacle_goal(robot: Robot, q: ArrayLike, centre: ArrayLike) -> tuple[float, Array]:
    """Keep clear of a point (3,): w is its distance in metres from the nearest link.

    Links are taken as straight lines through the origins of :func:`link_poses` and on to the tip.
    """
    q, centre = _configuration(robot, q), as_array(centre, "centre", (3,), batch=False)
    corners = np.vstack([link_poses(robot, q)[:, :3, 3], forward(robot, q)[:3, 3]])
    spans = np.diff(corners, axis=0)
    along = ((centre - corners[:-1]) * spans).sum(axis=1) / np.maximum((spans**2).sum(axis=1), 1e-300)
    along = along.clip(0, 1)
    away = corners[:-1] + along[:, None] * spans - centre
    i = int(np.linalg.norm(away, axis=1).argmin())
    start, end = (jacobian(robot, q, "geometric", k if k < len(spans) else None)[:3] for k in (i, i + 1))
    distance = float(np.linalg.norm(away[i]))
    return distance, away[i] / (distance or 1) @ ((1 - along[i]) * start + along[i] * end)


def _configuration(robot: Robot, q: Any) -> Array:
    if not as_robot(robot).dof:
        raise InputError(f"robot {robot.name!r} has no joints")
    return as_array(q, "q", (robot.dof,), batch=False)
