"""The one description of a serial robot that every other package reads."""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, check_fields, frozen
from robolib.errors import InputError
from robolib.geometry import so3
from robolib.geometry._validate import as_transform
from robolib.model._packed import Packed, axis_directions, frame_along, nearest_on_axis, pack

MAX_JOINTS = 1000
_ROUNDING = 1e-3  # How far from exact a number copied from a printed table may be.
_DEFAULT: Any = None  # Marks a field that construction fills in, so that it is never None afterwards.


@dataclass(frozen=True, eq=False, repr=False)
class Robot:
    """A serial chain of n joints, moved by ``dof`` coordinates. Its arrays are read-only.

    The two counts are equal unless joints are coupled. ``dataclasses.replace`` gives a changed copy.

    Attributes:
        screws: (n, 6) unit screw axes (ω, v) in the space frame, with every joint at zero.
        home: (4, 4) pose of the tip with every joint at zero.
        link_frames: (n, 4, 4) pose at zero of the link that each joint moves, with its origin on that
            joint's axis. By default z is along the axis and the origin is nearest the previous one.
        inertias: (n, 6, 6) spatial inertia of each link in its link frame, in (ω, v) order, or None.
        joint_names: a name for each coordinate; "joint1", "joint2", ... by default.
        limits: (dof, 2) lowest and highest value of each coordinate, in rad or m; infinite by default.
        velocity_limits: (dof,) in rad/s or m/s; infinite by default.
        effort_limits: (dof,) in N m or N; infinite by default.
        name: what to call the robot in figures and messages.
        source: where its numbers come from.
        coupling: (n, dof) matrix A in ``joint values = A q + b``, or None if q holds the joint values.
        offset: (n,) the vector b; None exactly when ``coupling`` is.

    >>> slider = Robot([[0, 0, 1, 0, 0, 0], [0, 0, 0, 1, 0, 0]], np.eye(4), name="polar")
    >>> slider
    <Robot 'polar': RP, 2 degrees of freedom>
    >>> slider.joint_names
    ('joint1', 'joint2')
    """

    screws: Array
    home: Array
    link_frames: Array = _DEFAULT
    inertias: Array | None = None
    joint_names: tuple[str, ...] = _DEFAULT
    limits: Array = _DEFAULT
    velocity_limits: Array = _DEFAULT
    effort_limits: Array = _DEFAULT
    name: str = "robot"
    source: str = ""
    coupling: Array | None = None
    offset: Array | None = None

    def __post_init__(self) -> None:
        for label in ("name", "source"):
            if not isinstance(getattr(self, label), str):
                raise InputError(f"{label} must be a string; got {getattr(self, label)!r:.60}")
        screws = unit_screws(self.screws)
        coupling, offset = _coupling(self.coupling, self.offset, len(screws))
        names = _names(self.joint_names, len(screws) if coupling is None else coupling.shape[1])
        arrays = {
            "screws": screws,
            "home": as_pose(self.home, "home"),
            "link_frames": _link_frames(self.link_frames, screws),
            "inertias": _inertias(self.inertias, len(screws)),
            "limits": _limits(self.limits, names),
            "velocity_limits": _magnitudes(self.velocity_limits, "velocity_limits", names),
            "effort_limits": _magnitudes(self.effort_limits, "effort_limits", names),
            "coupling": coupling,
            "offset": offset,
        }
        kept: dict[str, Any] = {label: None if x is None else frozen(x) for label, x in arrays.items()}
        check_fields(self, joint_names=names, **kept)

    @cached_property
    def dof(self) -> int:
        """The number of coordinates: the length of q."""
        return len(self.joint_names)

    @cached_property
    def joint_types(self) -> str:
        """A letter for each of the n joints: R for revolute, P for prismatic, H for helical."""
        return "".join(
            "P" if not s[:3].any() else "H" if abs(s[:3] @ s[3:]) > 1e-9 else "R" for s in self.screws
        )

    def joint_values(self, q: ArrayLike) -> Array:
        """Return the values (..., n) of the chain's joints at coordinates ``q`` (..., dof)."""
        q = as_array(q, "q", (self.dof,))
        if self.coupling is None or self.offset is None:
            return q
        return q @ self.coupling.T + self.offset

    @cached_property
    def _packed(self) -> Packed:
        return pack(self)

    def __reduce__(self) -> tuple[type, tuple[Any, ...]]:
        return type(self), tuple(getattr(self, field.name) for field in fields(self))

    def __repr__(self) -> str:
        freedoms = "1 degree" if self.dof == 1 else f"{self.dof} degrees"
        return f"<Robot {self.name!r}: {self.joint_types or 'no joints'}, {freedoms} of freedom>"


def as_robot(value: Any, name: str = "robot") -> Robot:
    """Return ``value`` if it is a Robot."""
    if not isinstance(value, Robot):
        advice = "call it first" if callable(value) else "see model.from_screws, from_dh and from_urdf"
        raise InputError(f"{name} must be a model.Robot; got {type(value).__name__}: {advice}")
    return value


def as_pose(value: Any, name: str) -> Array:
    """Return one rigid transform, with any rounding in its rotation removed."""
    return _exact(as_transform(value, name, batch=False))


def unit_screws(value: Any) -> Array:
    """Return (n, 6) screw axes, with any rounding in their lengths removed."""
    if isinstance(value, list | tuple) and not value:
        return np.empty((0, 6))
    screws = as_array(value, "screws", (None, None), batch=False).copy()
    if screws.shape[1] != 6:
        advice = "; these look like columns, so transpose them" if len(screws) == 6 else ""
        raise InputError(f"screws must have shape (n, 6), a row for each joint; got {screws.shape}{advice}")
    if len(screws) > MAX_JOINTS:
        raise InputError(f"a robot may have at most {MAX_JOINTS} joints; got {len(screws)}")
    for i, screw in enumerate(screws, 1):
        if np.linalg.norm(screw[:3]) < 1e-9:
            screw[:3] = 0
        part, length = ("ω", np.linalg.norm(screw[:3])) if screw[:3].any() else ("v", np.linalg.norm(screw))
        if abs(length - 1) > _ROUNDING:
            raise InputError(
                f"screws: joint {i} has |{part}| = {length:.4g}; a screw axis is a row (ω, v) with |ω| = 1, "
                "or with ω = 0 and |v| = 1 for a prismatic joint"
            )
        if abs(length - 1) > 1e-14:
            screw /= length
    return screws


def _exact(poses: Array) -> Array:
    poses = poses.copy()
    R = poses[..., :3, :3]
    if R.size and np.abs(R @ R.swapaxes(-1, -2) - np.eye(3)).max() > 1e-13:
        R[...] = so3.nearest(R)
    poses[..., 3, :] = 0, 0, 0, 1
    return poses


def _sized(value: Any, name: str, shape: tuple[int, ...]) -> Array:
    """Check an array's shape. A chain with no joints may give [] for any of its arrays."""
    if 0 in shape and np.size(value) == 0:
        return np.empty(shape)
    return as_array(value, name, shape, batch=False)


def _link_frames(value: Any, screws: Array) -> Array:
    if value is None or not len(screws):
        frames = [np.eye(4)]
        for screw, z in zip(screws, axis_directions(screws), strict=True):
            frames.append(frame_along(z, nearest_on_axis(screw, frames[-1][:3, 3]), frames[-1]))
        return np.array(frames)[1:]
    given = _exact(as_transform(_sized(value, "link_frames", (len(screws), 4, 4)), "link_frames"))
    for i, (screw, origin) in enumerate(zip(screws, given[:, :3, 3], strict=True), 1):
        distance = np.linalg.norm(origin - nearest_on_axis(screw, origin))
        if distance > _ROUNDING:
            raise InputError(f"link_frames: the origin of link {i} is {distance:.4g} m off its joint's axis")
    return given


def _inertias(value: Any, n: int) -> Array | None:
    if value is None:
        return None
    inertias = _sized(value, "inertias", (n, 6, 6))
    for i, G in enumerate(inertias, 1):
        mass, moment = G[3, 3], G[:3, 3:]
        faults = [G - G.T, G[3:, 3:] - mass * np.eye(3), moment + moment.T, min(mass, 0)]
        if max(np.abs(fault).max() for fault in faults) > 1e-9 * max(1, np.abs(G).max()):
            raise InputError(
                f"inertias: link {i} is not a spatial inertia [[I, m[c]], [-m[c], m 1]] in (ω, v) order "
                "with I symmetric and m ≥ 0; model.spatial_inertia builds one"
            )
    return inertias


def _coupling(coupling: Any, offset: Any, n: int) -> tuple[Array | None, Array | None]:
    if coupling is None and offset is None:
        return None, None
    A = np.eye(n) if coupling is None else as_array(coupling, "coupling", (n, None), batch=False)
    return A, np.zeros(n) if offset is None else _sized(offset, "offset", (n,))


def _names(value: Any, dof: int) -> tuple[str, ...]:
    if value is None:
        return tuple(f"joint{i + 1}" for i in range(dof))
    names = tuple(value) if isinstance(value, Iterable) and not isinstance(value, str) else (None,)
    if len(names) != dof or not all(isinstance(name, str) for name in names):
        raise InputError(f"joint_names must be {dof} strings, one for each coordinate; got {value!r:.80}")
    if len(set(names)) < dof:
        raise InputError(f"joint_names holds {max(names, key=names.count)!r} more than once")
    return tuple(map(str, names))


def _bounds(value: Any, name: str, shape: tuple[int, ...]) -> Array:
    """Check an array that may hold infinities."""
    try:
        array = np.asarray(value, dtype=float)
    except (TypeError, ValueError):
        return _sized(value, name, shape)
    _sized(np.where(np.isinf(array), 0, array), name, shape)
    return array.reshape(shape)


def _limits(value: Any, names: tuple[str, ...]) -> Array:
    if value is None:
        return np.tile([-np.inf, np.inf], (len(names), 1))
    limits = _bounds(value, "limits", (len(names), 2))
    for name, (lower, upper) in zip(names, limits, strict=True):
        if lower > upper or lower == np.inf or upper == -np.inf:
            raise InputError(f"limits of {name!r} must be (lower, upper); got ({lower:g}, {upper:g})")
    return limits


def _magnitudes(value: Any, label: str, names: tuple[str, ...]) -> Array:
    if value is None:
        return np.full(len(names), np.inf)
    magnitudes = _bounds(value, label, (len(names),))
    for name, magnitude in zip(names, magnitudes, strict=True):
        if magnitude <= 0:
            raise InputError(f"{label} of {name!r} must be above zero, or inf for none; got {magnitude:g}")
    return magnitudes
