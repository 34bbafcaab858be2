"""From the twist of a chassis to the speeds of its wheels, and back."""

from dataclasses import dataclass
from itertools import combinations, product
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, above_zero, as_array, as_each, as_positive, as_positive_each, frozen
from robolib.errors import InputError
from robolib.geometry import se2
from robolib.geometry._entries import common_batch, times

_MOST_WHEELS = 32
_RANK_TOLERANCE = 1e-9


@dataclass(frozen=True, eq=False)
class WheeledBase:
    """A chassis on 1 to 32 driven wheels that do not steer. One number serves for every wheel.

    Attributes:
        positions: (m, 2) the wheels' centres in the chassis frame, in metres.
        radii: (m,) in metres.
        headings: (m,) the angles β from the chassis x axis to the directions in which the wheels drive.
        rollers: (m,) the angles γ from each wheel's own y axis to the direction in which it slides freely:
            0 for an omniwheel, and usually ±π/4 for a mecanum wheel.
    """

    positions: Array
    radii: Any
    headings: Any = 0.0
    rollers: Any = 0.0

    def __post_init__(self) -> None:
        positions = as_array(self.positions, "positions", (None, 2), batch=False)
        m = len(positions)
        if not 1 <= m <= _MOST_WHEELS:
            raise InputError(f"positions must hold 1 to {_MOST_WHEELS} wheels; got {m}")
        object.__setattr__(self, "positions", frozen(positions))
        for name in "radii", "headings", "rollers":
            object.__setattr__(self, name, frozen(as_each(getattr(self, name), name, (m,))))
        above_zero(self.radii, "radii")
        if (np.abs(self.rollers) > np.pi / 2 - 1e-6).any():
            raise InputError(f"rollers must be in radians, strictly between ±π/2; got {self.rollers}")


def mecanum_base(half_length: float, half_width: float, radius: float) -> WheeledBase:
    """Return four mecanum wheels: front left, front right, rear right, rear left, with rollers at ∓45°."""
    corner = as_positive(half_length, "half_length"), as_positive(half_width, "half_width")
    signs = np.array([[1, 1], [1, -1], [-1, -1], [-1, 1]])
    return WheeledBase(signs * corner, _radii(radius, 4), 0.0, np.pi / 4 * np.array([-1, 1, -1, 1]))


def omni_base(distance: float, radius: float) -> WheeledBase:
    """Return three omniwheels at 0°, 120° and 240° round the centre, each driving anticlockwise about it."""
    angles = 2 * np.pi / 3 * np.arange(3)
    rim = as_positive(distance, "distance") * np.column_stack([np.cos(angles), np.sin(angles)])
    return WheeledBase(rim, _radii(radius, 3), angles + np.pi / 2)


def differential_base(half_track: float, radius: float) -> WheeledBase:
    """Return a left and a right wheel on the y axis. H has rank 2, and `body_twist` always gives vy = 0."""
    d = as_positive(half_track, "half_track")
    return WheeledBase(np.array([[0, d], [0, -d]]), _radii(radius, 2))


def wheel_matrix(base: WheeledBase, heading: ArrayLike = 0.0) -> Array:
    """Return H(φ), shape (..., m, 3): the wheel speeds are H(φ) (φ̇, ẋ, ẏ), or H(0) times the body twist.

    A row of H(0) is (x sin(β + γ) − y cos(β + γ), cos(β + γ), sin(β + γ)) / (r cos γ).

    >>> wheel_matrix(mecanum_base(0.3, 0.2, 0.1))[:2].round(9)
    array([[ -5.,  10., -10.],
           [  5.,  10.,  10.]])
    """
    if not isinstance(base, WheeledBase):
        raise InputError(f"base must be a WheeledBase, such as mecanum_base(...) gives; got {base!r:.60}")
    (x, y), grip = base.positions.T, base.headings + base.rollers
    turned = grip + as_array(heading, "heading", ())[..., None]
    rows = np.broadcast_arrays(x * np.sin(grip) - y * np.cos(grip), np.cos(turned), np.sin(turned))
    return np.stack(rows, axis=-1) / (base.radii * np.cos(base.rollers))[:, None]


def twist_matrix(base: WheeledBase) -> Array:
    """Return F, shape (3, m), the pseudo-inverse of H(0). Motion that no wheel senses is taken as zero."""
    return np.asarray(np.linalg.pinv(wheel_matrix(base), _RANK_TOLERANCE), dtype=float)


def is_omnidirectional(base: WheeledBase) -> bool:
    """Whether H(0) has rank 3, so that the wheels' speeds decide the chassis's whole twist."""
    values = np.linalg.svd(wheel_matrix(base), compute_uv=False)
    return bool(len(values) == 3 and values[2] > _RANK_TOLERANCE * values[0])


def wheel_speeds(base: WheeledBase, twist: ArrayLike) -> Array:
    """Return the speeds (..., m), in rad/s, for the body twist (ω, vx, vy)."""
    return as_array(twist, "twist", (3,)) @ wheel_matrix(base).T


def body_twist(base: WheeledBase, speeds: ArrayLike) -> Array:
    """Return the body twist (..., 3) that fits the wheel ``speeds`` (..., m) best, by least squares.

    >>> body_twist(differential_base(0.25, 0.1), [5, 15]).round(9) + 0
    array([2., 1., 0.])
    """
    F = twist_matrix(base)
    return as_array(speeds, "speeds", (F.shape[1],)) @ F.T


def skid(base: WheeledBase, speeds: ArrayLike) -> Array:
    """Return the part (..., m) of ``speeds`` that no twist explains. Unless it is zero, some wheel skids."""
    explained = wheel_speeds(base, body_twist(base, speeds))
    return np.asarray(speeds, dtype=float) - explained


def limit_twist(base: WheeledBase, twist: ArrayLike, limits: ArrayLike) -> Array:
    """Return ``twist``, slowed as a whole if need be, so that no wheel passes its limit in rad/s."""
    speeds = wheel_speeds(base, twist)
    load = np.abs(speeds) / as_positive_each(limits, "limits", speeds.shape[-1])
    return np.asarray(twist, dtype=float) / np.maximum(load.max(axis=-1, keepdims=True), 1)


def twist_vertices(base: WheeledBase, limits: ArrayLike) -> Array:
    """Return the corners (k, 3) of the polyhedron of body twists that keep every wheel within ± its limit."""
    if not is_omnidirectional(base):
        raise InputError("H(0) has rank below 3, so the wheels' limits do not bound the twist")
    H = wheel_matrix(base)
    H = H / as_positive_each(limits, "limits", len(H))[:, None]
    triples = H[list(combinations(range(len(H)), 3))]
    triples = triples[np.linalg.cond(triples) < 1 / _RANK_TOLERANCE]
    signs = np.array(list(product((-1.0, 1.0), repeat=3)))
    corners = (signs @ np.linalg.inv(triples).swapaxes(1, 2)).reshape(-1, 3)
    corners = corners[np.abs(corners @ H.T).max(axis=1) <= 1 + 1e-9]
    return corners[np.unique(np.round(corners @ H.T, 7) + 0, axis=0, return_index=True)[1]]


def centre_of_rotation(twist: ArrayLike, pose: ArrayLike = (0, 0, 0)) -> Array:
    """Return the point (..., 2) at rest under a body twist (ω, vx, vy), for a chassis at ``pose``.

    >>> centre_of_rotation([0.5, 1, 0])
    array([0., 2.])
    """
    V, pose = as_array(twist, "twist", (3,)), as_array(pose, "pose", (3,))
    common_batch(twist=V.shape[:-1], pose=pose.shape[:-1])
    if (V[..., 0] == 0).any():
        raise InputError("twist has ω = 0: the centre of a translation is at infinity")
    return pose[..., 1:] + times(se2.rotation(pose[..., 0]), V[..., :0:-1] * [-1, 1] / V[..., :1])


def _radii(radius: Any, wheels: int) -> Array:
    return as_positive_each(radius, "radius", wheels)
