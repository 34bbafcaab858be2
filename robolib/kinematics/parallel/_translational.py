"""Platforms that move without turning. Their legs stand at 0°, 120° and 240° about z, from the x axis."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array
from robolib.geometry import se3
from robolib.kinematics._circles import elbow, third_side
from robolib.kinematics.parallel import _parts as parts
from robolib.kinematics.parallel._mechanism import Mechanism
from robolib.kinematics.parallel._parts import RADIAL, TANGENT, UP, hinge

_TASK = ("x", "y", "z")
# A parallelogram swings as two hinges that turn by opposite amounts.
_PARALLELOGRAM = np.array([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, -1, 0], [0, 0, 0, 1.0]])


@dataclass(frozen=True)
class _Tripod(parts.Radii):
    @property
    def _centres(self) -> Array:
        """The base joints, moved in by the platform's radius so that the platform shrinks to a point."""
        return (self.base_radius - self.platform_radius) * RADIAL

    def _gaps(self, point: Any) -> Array:
        return as_array(point, "point", (3,))[..., None, :] - self._centres


@dataclass(frozen=True)
class Delta(_Tripod):
    """Motors in the plane z = 0 swing ``upper`` arms, from which parallelograms ``lower`` long hang.

    An angle is zero when its arm points straight outwards, and positive downwards.

    >>> Delta(2, 1, 2, 5).forward([0, 0, 0]).round(9) + 0
    array([ 0.,  0., -4.])
    """

    upper: float
    lower: float

    def inverse(self, point: ArrayLike, elbows: ArrayLike = 1) -> Array:
        """Return the angles (..., 3) for the platform's centre (..., 3). Elbows bend out (1) or in (−1)."""
        gaps = self._gaps(point)
        in_plane = (gaps * RADIAL).sum(axis=-1) - 1j * gaps[..., 2]
        shadow = third_side(self.lower, (gaps * TANGENT).sum(axis=-1))
        return np.angle(elbow(in_plane, self.upper, shadow, -parts.as_signs(elbows, "elbows", 3)))

    def forward(self, angles: ArrayLike, mode: int = 1) -> Array:
        """Return the platform's centre (..., 3): the lower of the two solutions, or for −1 the upper."""
        centres = self._centres + self._arms(angles)
        return _meet(centres, np.full(3, self.lower), -parts.as_signs(mode, "mode"))

    def mechanism(self, point: ArrayLike, elbows: ArrayLike = 1) -> Mechanism:
        """Assemble it at ``point``. Each leg's coordinates are motor, elbow, parallelogram and wrist."""
        p = as_array(point, "point", (3,), batch=False)
        angles, legs = parts.reached(self.inverse(p, elbows), "point"), []
        for u, t, arm, angle in zip(RADIAL, TANGENT, self._arms(angles), angles, strict=True):
            motor, wrist = self.base_radius * u, p + self.platform_radius * u
            screws = [hinge(motor, t), *_two_universals(motor + arm, wrist, t)]
            legs.append(parts.leg(screws, se3.make(p=p), {0: angle}, _PARALLELOGRAM))
        return parts.assemble(legs, _TASK)

    def _arms(self, angles: Any) -> Array:
        angles = as_array(angles, "angles", (3,))[..., None]
        return self.upper * (np.cos(angles) * RADIAL - np.sin(angles) * UP)


@dataclass(frozen=True)
class ThreeUPU(_Tripod):
    """Three telescopic legs. In each the outer axes are tangent to the circles, and the inner two parallel.

    With equal radii the legs do not determine the position.
    """

    def inverse(self, point: ArrayLike) -> Array:
        """Return the leg lengths (..., 3) for the platform's centre (..., 3)."""
        return np.linalg.norm(self._gaps(point), axis=-1)

    def forward(self, lengths: ArrayLike, mode: int = 1) -> Array:
        """Return the centre (..., 3) of the platform, assembled level: above the base, or for −1 below."""
        return _meet(self._centres, parts.as_lengths(lengths, 3, batch=True), parts.as_signs(mode, "mode"))

    def mechanism(self, point: ArrayLike) -> Mechanism:
        """Assemble it at one ``point`` (3,), in m."""
        p, legs = as_array(point, "point", (3,), batch=False), []
        for u, t, gap in zip(RADIAL, TANGENT, self._gaps(p), strict=True):
            screws = _two_universals(self.base_radius * u, p + self.platform_radius * u, t)
            screws.insert(2, parts.slide(parts.direction(gap)))
            legs.append(parts.leg(screws, se3.make(p=p), {2: np.linalg.norm(gap)}))
        return parts.assemble(legs, _TASK)


def _two_universals(start: Array, end: Array, outer: Array) -> list[Array]:
    inner = parts.direction(np.cross(outer, end - start))
    return [hinge(start, outer), hinge(start, inner), hinge(end, inner), hinge(end, outer)]


def _meet(centres: Array, radii: Array, side: Array) -> Array:
    """Return the higher (1) or lower (−1) point on three spheres; NaN if they share none, or a circle."""
    first = centres[..., 0, :]
    u, v = centres[..., 1, :] - first, centres[..., 2, :] - first
    normal = np.cross(u, v)
    area = _square(normal)
    area = np.where(area > 1e-24 * _square(u) * _square(v), area, np.nan)
    r0, r1, r2 = np.moveaxis(radii[..., None] ** 2, -2, 0)
    foot = np.cross((r0 - r1 + _square(u)) * v - (r0 - r2 + _square(v)) * u, normal) / (2 * area)
    height = r0 - _square(foot)
    height = np.sqrt(np.where(height >= -1e-9 * r0, np.maximum(height, 0), np.nan) / area)
    return first + foot + side * np.where(normal[..., 2:] < 0, -1, 1) * height * normal


def _square(vectors: Array) -> Array:
    return (vectors**2).sum(axis=-1, keepdims=True)
