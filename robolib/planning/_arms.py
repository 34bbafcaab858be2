"""Arms among obstacles, both made of spheres and capsules."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_count, as_number, check_fields, frozen
from robolib._compile import lazy
from robolib.errors import InputError
from robolib.geometry import se3
from robolib.kinematics import link_poses
from robolib.model._robot import MAX_JOINTS, Robot, as_robot
from robolib.planning._arguments import MAX_COUNT
from robolib.planning._space import Space

_kernels = lazy("robolib.planning._kernels")


@dataclass(frozen=True, eq=False)
class Capsule:
    """All points within ``radius`` of the segment from ``start`` to ``end``, in m in the space frame.

    Two coordinates mean z = 0. A capsule on a robot is given with every joint at zero, and ``link`` counts
    the joints that move it: 0 for the base or an obstacle.
    """

    start: Any
    end: Any
    radius: float
    link: int = 0

    def __post_init__(self) -> None:
        for name in ("start", "end"):
            point = as_array(getattr(self, name), name, (None,), batch=False)
            if len(point) not in (2, 3):
                raise InputError(f"{name} must have two or three coordinates; got {len(point)}")
            object.__setattr__(self, name, frozen(np.r_[point, 0][:3]))
        check_fields(self, nonnegative="radius", link=as_count(self.link, "link", MAX_JOINTS, floats=True))

    @classmethod
    def sphere(cls, centre: Any, radius: float, link: int = 0) -> "Capsule":
        """Return a sphere: a capsule of no length."""
        return cls(centre, centre, radius, link)


def capsule_distance(a: Capsule, b: Capsule) -> float:
    """Return the distance between two capsules' segments less both radii: negative if they overlap.

    >>> capsule_distance(Capsule([0, 0, 0], [4, 0, 0], 1), Capsule.sphere([7, 4, 0], 0.5))
    3.5
    """
    rows = _rows(_capsules([a, b], "a and b"))
    return float(_kernels.capsule_gap(rows, 0, rows, 1))


def arm_capsules(robot: Robot, radius: ArrayLike) -> tuple[Capsule, ...]:
    """Return a capsule for each link, from its frame's origin to the next one's, and last to the tip.

    ``radius`` is one number or one for each joint. Bent and telescoping links need capsules of your own.
    """
    points = np.vstack([as_robot(robot).link_frames[:, :3, 3], robot.home[:3, 3]])
    n = len(robot.screws)
    radii = as_array([radius] * n if np.ndim(radius) == 0 else radius, "radius", (n,), batch=False)
    return tuple(Capsule(points[i], points[i + 1], radii[i], i + 1) for i in range(n))


def place_capsules(robot: Robot, body: Iterable[Capsule], q: ArrayLike) -> Array:
    """Return the ends (..., k, 2, 3) of a robot's k capsules at coordinates ``q`` (..., dof)."""
    body = _capsules(body, "body", len(as_robot(robot).screws))
    moves = link_poses(robot, q) @ se3.inverse(robot.link_frames)
    base = np.broadcast_to(np.eye(4), (*moves.shape[:-3], 1, 4, 4))
    T = np.concatenate([base, moves], axis=-3)[..., [c.link for c in body], :3, :]
    return _rows(body)[:, :6].reshape(-1, 2, 3) @ T[..., :3].swapaxes(-1, -2) + T[..., None, :, 3]


def arm_space(
    robot: Robot,
    body: Iterable[Capsule],
    obstacles: Iterable[Capsule] = (),
    *,
    floor: float | None = None,
    self_collision: int | None = 3,
    weights: Any = None,
) -> Space:
    """Return the configuration space of a robot whose links are the capsules ``body``.

    A revolute joint without limits is a circle; every other coordinate needs finite ``robot.limits``.
    Moving links must clear the obstacles and stay above the height ``floor``. Links whose numbers differ
    by ``self_collision`` or more must clear each other; None checks no such pairs.
    """
    body, obstacles = _capsules(body, "body", len(as_robot(robot).screws)), _capsules(obstacles, "obstacles")
    turning = np.array([kind == "R" for kind in robot.joint_types]) if robot.coupling is None else False
    circular: Any = np.isinf(robot.limits).all(axis=1) & turning
    bounds = np.where(circular[:, None], [-np.pi, np.pi], robot.limits)
    for name, row in zip(robot.joint_names, bounds, strict=True):
        if np.isinf(row).any():
            raise InputError(f"{name!r} needs finite limits: use dataclasses.replace(robot, limits=...)")
    if not any(capsule.link for capsule in body):
        raise InputError("body has no capsule on a moving link: set each one's link, or use arm_capsules")

    frames = np.concatenate([[np.eye(4)], se3.inverse(robot.link_frames)])
    local = _rows(
        replace(c, start=se3.apply(frames[c.link], c.start), end=se3.apply(frames[c.link], c.end))
        for c in body
    )
    links, fixed = np.array([c.link for c in body]), _rows(obstacles)
    apart = np.inf
    if self_collision is not None:
        apart = as_count(self_collision, "self_collision", MAX_COUNT, 1, floats=True)
    pairs = np.ascontiguousarray(np.argwhere(links - links[:, None] >= apart))
    height = -np.inf if floor is None else as_number(floor, "floor")

    def clearance(q: Any) -> Array:
        poses = link_poses(robot, q)
        out = np.empty(poses.shape[:-3])
        rows = poses.reshape(-1, *poses.shape[-3:])
        _kernels.arm_clearances(rows, local, links, fixed, pairs, height, out.reshape(-1))
        return out[()]

    return Space(bounds, circular, weights, clearance, _speeds(robot, body, bounds))


def _speeds(robot: Robot, body: list[Capsule], bounds: Array) -> Array:
    """Bound the speed of any point of the capsules' segments, per unit speed of each coordinate."""
    A = np.abs(np.eye(robot.dof) if robot.coupling is None else robot.coupling)
    extreme = A @ np.abs(bounds).max(axis=1) + (0 if robot.offset is None else np.abs(robot.offset))
    w, v = robot.screws[:, :3], robot.screws[:, 3:]
    turns: Any = w.any(axis=1)
    slides = np.where(turns, np.abs((w * v).sum(axis=1)), 1.0)
    origins = robot._packed.joint_frames[:, :3, 3]
    lever = np.zeros(len(origins))
    for capsule in body:
        reach, points = 0.0, np.array([capsule.start, capsule.end])
        for j in reversed(range(capsule.link)):
            reach += np.linalg.norm(points - origins[j], axis=-1).max()
            speed = reach + slides[j] if turns[j] else slides[j]
            lever[j] = max(lever[j], speed)
            reach, points = reach + slides[j] * extreme[j], origins[j]
    return lever @ A


def _capsules(value: Any, name: str, joints: int = 0) -> list[Capsule]:
    items = list(value) if isinstance(value, Iterable) else [value]
    for item in items:
        if not isinstance(item, Capsule):
            raise InputError(f"{name} must be Capsules; got {item!r:.60}")
        if name == "body" and item.link > joints:
            raise InputError(f"body has a capsule on link {item.link}, but the robot has {joints} joints")
    return items


def _rows(capsules: Iterable[Capsule]) -> Array:
    return np.array([[*c.start, *c.end, c.radius] for c in capsules]).reshape(-1, 7)
