"""Planar arms of five hinges, with both motors on the ground. Angles are anticlockwise from the x axis."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array
from robolib.geometry import se3
from robolib.kinematics._circles import elbow
from robolib.kinematics.parallel._mechanism import Mechanism
from robolib.kinematics.parallel._parts import (
    as_signs,
    assemble,
    check_dimensions,
    leg,
    pin,
    reached,
    to_complex,
    to_pairs,
)


@dataclass(frozen=True)
class FiveBar:
    """Two cranks at (∓ground/2, 0), each ``proximal`` long, whose rods of length ``distal`` meet at the tip.

    >>> np.degrees(FiveBar(6, 1, 5).inverse([0, 5])).round()
    array([90., 90.])
    """

    ground: float
    proximal: float
    distal: float

    def __post_init__(self) -> None:
        check_dimensions(self)

    @property
    def _motors(self) -> Array:
        return np.array([-0.5, 0.5]) * self.ground

    def inverse(self, point: ArrayLike, elbows: ArrayLike = (1, -1)) -> Array:
        """Return the crank angles (..., 2) for a tip (..., 2).

        An elbow of sign 1 is to the left of the line from its motor to the tip: four branches in all.
        """
        gaps = to_complex(as_array(point, "point", (2,)))[..., None] - self._motors
        return np.angle(elbow(gaps, self.proximal, self.distal, as_signs(elbows, "elbows", 2)))

    def forward(self, angles: ArrayLike, mode: int = 1) -> Array:
        """Return the tip (..., 2): left of the line from the first elbow to the second, or right for −1."""
        ends = self._motors + self.proximal * np.exp(1j * as_array(angles, "angles", (2,)))
        rod = elbow(ends[..., 1] - ends[..., 0], self.distal, self.distal, as_signs(mode, "mode"))
        return to_pairs(ends[..., 0] + rod)

    def mechanism(self, point: ArrayLike, elbows: ArrayLike = (1, -1)) -> Mechanism:
        """Assemble it with the tip at ``point``. The legs are RR and RRR; the platform is the first rod."""
        tip = complex(*as_array(point, "point", (2,), batch=False))
        angles = reached(self.inverse(point, elbows), "point")
        (A, E), (B, D) = self._motors, self._motors + self.proximal * np.exp(1j * angles)
        return _loop([A, B], [E, D, tip], angles, tip)


@dataclass(frozen=True)
class ParallelogramArm:
    """An ``upper`` arm at θ₁ and a ``crank`` at θ₂, both turning about the origin.

    A rod keeps the forearm parallel to the crank. It reaches ``fore`` beyond the elbow, the opposite way.
    """

    upper: float
    crank: float
    fore: float

    def __post_init__(self) -> None:
        check_dimensions(self)

    def inverse(self, point: ArrayLike, elbows: int = 1) -> Array:
        """Return (θ₁, θ₂) for a tip (..., 2), with the elbow left (1) or right (−1) of the line to it."""
        tip = to_complex(as_array(point, "point", (2,)))
        joint = elbow(tip, self.upper, self.fore, as_signs(elbows, "elbows"))
        return np.angle(np.stack([joint, joint - tip], axis=-1))

    def forward(self, angles: ArrayLike) -> Array:
        """Return the tip (..., 2), in the assembly mode that is a parallelogram and not crossed."""
        return to_pairs(np.exp(1j * as_array(angles, "angles", (2,))) @ [self.upper, -self.fore])

    def mechanism(self, point: ArrayLike, elbows: int = 1) -> Mechanism:
        """Assemble it with the tip at ``point``. The legs are RR and RRR; the platform is the forearm."""
        tip = complex(*as_array(point, "point", (2,), batch=False))
        angles = reached(self.inverse(point, elbows), "point")
        joint, crank = np.exp(1j * angles) * [self.upper, self.crank]
        return _loop([0, joint], [0, crank, joint + crank], angles, tip)


def _loop(first: list[Any], second: list[Any], angles: Array, tip: complex) -> Mechanism:
    T = se3.make(p=[tip.real, tip.imag, 0])
    sides = zip((first, second), angles, strict=True)
    return assemble([leg([pin(z) for z in pins], T, {0: angle}) for pins, angle in sides], ("x", "y"))
