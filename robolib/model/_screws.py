"""Robots as products of exponentials, and changes of their base, tool and zero position."""

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_count, one_of
from robolib.errors import InputError
from robolib.geometry import se3
from robolib.model._robot import Robot, as_pose, as_robot, unit_screws


def from_screws(
    screws: ArrayLike,
    home: ArrayLike,
    frame: str = "space",
    *,
    split: int | None = None,
    base: ArrayLike | None = None,
    tool: ArrayLike | None = None,
    **fields: Any,
) -> Robot:
    """Return the robot with these (n, 6) screw axes (ω, v), whose tip is at ``home`` = M when q = 0.

    ``frame`` says where the axes are written:

    - "space": T = exp(S₁q₁) ⋯ exp(Sₙqₙ) M
    - "body": T = M exp(B₁q₁) ⋯ exp(Bₙqₙ)
    - "mixed": the first ``split`` rows stand left of M, in the space frame, and the rest right of it.

    With ``base`` and ``tool`` the tip's pose is ``base @ T @ tool``. Other keywords are fields of
    :class:`Robot`, such as ``name`` and ``limits``.

    >>> from_screws([[0, 0, 1, 0, 2, 0]], se3.make(p=[2, 0, 0]), frame="body").screws.tolist()
    [[0.0, 0.0, 1.0, 0.0, 0.0, 0.0]]
    """
    screws, home = unit_screws(screws), as_pose(home, "home")
    if (one_of(frame, "frame", ("space", "body", "mixed")) == "mixed") != (split is not None):
        raise InputError("frame='mixed' goes with split, the number of screws given in the space frame")
    k = {"space": len(screws), "body": 0}[frame] if split is None else as_count(split, "split", len(screws))
    screws[k:] = screws[k:] @ se3.adjoint(home).T
    return mounted(Robot(screws, home, **fields), base, tool)


def body_screws(robot: Robot) -> Array:
    """Return the (n, 6) screw axes in the tip's frame at zero: Bᵢ = Ad(M⁻¹) Sᵢ."""
    return as_robot(robot).screws @ se3.adjoint(se3.inverse(robot.home)).T


def mixed_screws(robot: Robot, split: int) -> Array:
    """Return (n, 6) screw axes: the first ``split`` in the space frame, the rest in the tip's."""
    k = as_count(split, "split", len(as_robot(robot).screws))
    return np.concatenate([robot.screws[:k], body_screws(robot)[k:]])


def with_base(robot: Robot, base: ArrayLike) -> Robot:
    """Return the robot seen from a new space frame, in which the old one has pose ``base``."""
    base = as_pose(base, "base")
    screws = as_robot(robot).screws @ se3.adjoint(base).T
    return replace(robot, screws=screws, home=base @ robot.home, link_frames=base @ robot.link_frames)


def with_tool(robot: Robot, tool: ArrayLike) -> Robot:
    """Return the robot with a new tip, which has pose ``tool`` seen from the old one."""
    return replace(as_robot(robot), home=robot.home @ as_pose(tool, "tool"))


def with_zero(robot: Robot, q: ArrayLike) -> Robot:
    """Return the same mechanism with its coordinates counted from ``q``. Its limits shift to match."""
    q = as_array(q, "q", (as_robot(robot).dof,), batch=False)
    values = q if robot.coupling is None else robot.coupling @ q
    screws, frames, moved = robot.screws.copy(), robot.link_frames.copy(), np.eye(4)
    for i, value in enumerate(values):
        screws[i] = se3.adjoint(moved) @ screws[i]
        moved = moved @ se3.exp(robot.screws[i] * value)
        frames[i] = moved @ frames[i]
    limits = robot.limits - q[:, None]
    return replace(robot, screws=screws, home=moved @ robot.home, link_frames=frames, limits=limits)


def mounted(robot: Robot, base: ArrayLike | None, tool: ArrayLike | None) -> Robot:
    """Apply the ``base`` and ``tool`` arguments of a constructor."""
    robot = robot if base is None else with_base(robot, base)
    return robot if tool is None else with_tool(robot, tool)


def joint_screw(frame: Array, axis: ArrayLike, kind: str, pitch: float = 0.0) -> Array:
    """Return the space screw of an R, P or H joint along ``axis`` through the origin of ``frame``."""
    w = frame[:3, :3] @ np.asarray(axis)
    if kind == "P":
        return np.concatenate([np.zeros(3), w])
    return np.concatenate([w, np.cross(frame[:3, 3], w) + pitch * w])
