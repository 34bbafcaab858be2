"""Platforms on ball joints. Their poses are (4, 4), and their forward kinematics needs a first guess."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_positive
from robolib.errors import InputError
from robolib.geometry import se2, se3, so3
from robolib.geometry._entries import common_batch
from robolib.geometry._validate import as_transform
from robolib.kinematics._circles import third_side
from robolib.kinematics.parallel import _parts as parts
from robolib.kinematics.parallel._mechanism import Mechanism
from robolib.kinematics.parallel._parts import RADIAL, TANGENT, UP, ball, hinge, slide
from robolib.kinematics.parallel._solve import forward
from robolib.model._robot import as_pose


@dataclass(frozen=True, eq=False)
class StewartGough:
    """Six UPS legs from the points ``base`` (6, 3) to the points ``platform`` (6, 3), in its own frame.

    >>> hexapod = StewartGough.symmetric(1, 0.6, 0.3, 0.3)
    >>> lengths = hexapod.inverse(se3.make(p=[0.1, 0, 1.2]))
    >>> hexapod.forward(lengths, guess=se3.make(p=[0, 0, 1]))[:3, 3].round(9) + 0
    array([0.1, 0. , 1.2])
    """

    base: Array
    platform: Array

    def __post_init__(self) -> None:
        parts.check_dimensions(self, base=(6, 3), platform=(6, 3))

    @classmethod
    def symmetric(
        cls, base_radius: float, platform_radius: float, base_gap: float, platform_gap: float
    ) -> "StewartGough":
        """Put the joints in pairs on two circles. A gap is the angle between the two joints of a pair.

        The base's pairs are centred on 0°, 120° and 240°, and the platform's between them.
        """

        def ring(radius: float, half: Any) -> Array:
            angles = np.add.outer(np.radians([0, 120, 240]), [-half, half]).ravel()
            return radius * np.c_[np.cos(angles), np.sin(angles), np.zeros(6)]

        below = as_array(base_gap, "base_gap", (), batch=False) / 2
        above = np.pi / 3 - as_array(platform_gap, "platform_gap", (), batch=False) / 2
        return cls(
            ring(as_positive(base_radius, "base_radius"), below),
            ring(as_positive(platform_radius, "platform_radius"), above),
        )

    def inverse(self, T: ArrayLike) -> Array:
        """Return the leg lengths (..., 6), in m, at poses (..., 4, 4)."""
        return np.linalg.norm(_carried(T, self.platform) - self.base, axis=-1)

    def inverse_jacobian(self, T: ArrayLike) -> Array:
        """Return the matrix (..., 6, 6) from the space twist to the leg rates. Row i is (aᵢ × nᵢ, nᵢ)."""
        legs = _carried(T, self.platform) - self.base
        lengths = np.linalg.norm(legs, axis=-1, keepdims=True)
        n = legs / np.where(lengths > 0, lengths, np.nan)
        return np.concatenate([np.cross(self.base, n), n], axis=-1)

    def forward(self, lengths: ArrayLike, guess: ArrayLike) -> Array:
        """Return the pose reached from the pose ``guess`` as the legs go to ``lengths`` (6,)."""
        return _follow(self.mechanism(as_pose(guess, "guess")), parts.as_lengths(lengths, 6))

    def mechanism(self, T: ArrayLike) -> Mechanism:
        """Assemble it at one pose ``T`` (4, 4)."""
        T, legs = as_pose(T, "T"), []
        for a, b in zip(self.base, _carried(T, self.platform), strict=True):
            n = parts.direction(b - a)
            legs.append(parts.leg([*ball(a, n)[:2], slide(n), *ball(b, n)], T, {2: n @ (b - a)}))
        return parts.assemble(legs)


@dataclass(frozen=True)
class ThreeRPS(parts.Radii):
    """Three telescopic legs at 0°, 120° and 240°, each hinged so as to stay in a plane through the z axis."""

    def pose(self, height: Any, tilt: Any, azimuth: Any) -> Array:
        """Return the pose (..., 4, 4) whose normal leans by ``tilt`` towards the direction ``azimuth``.

        The hinges decide the rest: no twist about the normal, and a sideways shift of r (1 − cos tilt) / 2.
        """
        given = {"height": height, "tilt": tilt, "azimuth": azimuth}
        arrays = {name: as_array(value, name, ()) for name, value in given.items()}
        common_batch(**{name: array.shape for name, array in arrays.items()})
        z, tilt, azimuth = np.broadcast_arrays(*arrays.values())
        shift = self.platform_radius * (np.cos(tilt) - 1) / 2
        R = so3.rot_z(azimuth) @ so3.rot_y(tilt) @ so3.rot_z(-azimuth)
        return se3.make(R, np.stack([shift * np.cos(2 * azimuth), -shift * np.sin(2 * azimuth), z], axis=-1))

    def inverse(self, T: ArrayLike) -> Array:
        """Return the leg lengths (..., 3), with NaN for a leg whose ball ``T`` takes out of its plane."""
        legs = _carried(T, self.platform_radius * RADIAL) - self.base_radius * RADIAL
        in_plane = np.abs((legs * TANGENT).sum(axis=-1)) < 1e-7 * self.base_radius
        return np.where(in_plane, np.linalg.norm(legs, axis=-1), np.nan)

    def forward(self, lengths: ArrayLike, guess: ArrayLike) -> Array:
        """Return the pose reached from ``guess``, a possible pose, as the legs go to ``lengths`` (3,)."""
        return _follow(self.mechanism(as_pose(guess, "guess")), parts.as_lengths(lengths, 3))

    def mechanism(self, T: ArrayLike) -> Mechanism:
        """Assemble it at the pose ``T``, such as one from :meth:`pose`."""
        T, legs = as_pose(T, "T"), []
        if np.isnan(self.inverse(T)).any():
            raise InputError("this pose takes a ball out of its leg's plane: make one with ThreeRPS.pose")
        heads = _carried(T, self.platform_radius * RADIAL)
        for a, b, t in zip(self.base_radius * RADIAL, heads, TANGENT, strict=True):
            n = parts.direction(b - a)
            legs.append(parts.leg([hinge(a, t), slide(n), *ball(b, n)], T, {1: n @ (b - a)}))
        return parts.assemble(legs, ("z", "rx", "ry"))


@dataclass(frozen=True)
class Eclipse:
    """Three columns run on a circular track about z. On each a slider carries a hinged ``rod`` to a ball.

    A rod stays in the plane of its column and the z axis. The balls are at 0°, 120° and 240° on the platform.
    The actuators are (α₁, h₁, α₂, h₂, α₃, h₃): each column's angle from the x axis, and its slider's height.
    """

    track_radius: float
    platform_radius: float
    rod: float

    def __post_init__(self) -> None:
        parts.check_dimensions(self)

    def inverse(self, T: ArrayLike, rods: Any = 1) -> Array:
        """Return the actuators (..., 6), with each column on its ball's side of the axis.

        A rod of sign 1 rises from its slider to its ball, and one of sign −1 falls.
        """
        heads = _carried(T, self.platform_radius * RADIAL)
        plan = parts.to_complex(heads)
        rise = parts.as_signs(rods, "rods", 3) * third_side(self.rod, self.track_radius - np.abs(plan))
        return np.stack([np.angle(plan), heads[..., 2] - rise], axis=-1).reshape(*heads.shape[:-2], 6)

    def forward(self, actuators: ArrayLike, guess: ArrayLike, rods: Any = 1) -> Array:
        """Return the pose reached from the pose ``guess``, each column going the short way round."""
        mechanism = self.mechanism(as_pose(guess, "guess"), rods)
        start = mechanism.home[list(mechanism.active)]
        change = as_array(actuators, "actuators", (6,), batch=False) - start
        change[::2] = se2.wrap(change[::2])
        return _follow(mechanism, start + change)

    def mechanism(self, T: ArrayLike, rods: Any = 1) -> Mechanism:
        """Assemble it at one pose ``T`` (4, 4). Each leg is RPRS, the track being a hinge about z."""
        T, legs = as_pose(T, "T"), []
        columns = parts.reached(self.inverse(T, rods), "the pose").reshape(3, 2)
        for (alpha, h), b in zip(columns, _carried(T, self.platform_radius * RADIAL), strict=True):
            u, t, _ = so3.rot_z(alpha).T
            a = self.track_radius * u + h * UP
            legs.append(
                parts.leg([parts.pin(0j), slide(UP), hinge(a, t), *ball(b, b - a)], T, {0: alpha, 1: h})
            )
        return parts.assemble(legs)


def _carried(T: Any, points: Array) -> Array:
    T = as_transform(T, "T")
    return points @ T[..., :3, :3].swapaxes(-1, -2) + T[..., None, :3, 3]


def _follow(mechanism: Mechanism, actuators: Array) -> Array:
    found = forward(mechanism, actuators)
    if not found.success:
        raise InputError(
            f"no pose was found for the actuator values {actuators.round(4)}: "
            "either the legs cannot be assembled so, or a singularity lies between there and the guess"
        )
    return found.pose.copy()
