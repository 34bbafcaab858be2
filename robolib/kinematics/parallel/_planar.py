"""Planar platforms on three legs. A pose is (x, y, φ); pins are (3, 2), in their own body's frame."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array
from robolib.geometry import se2
from robolib.kinematics._circles import elbow
from robolib.kinematics.parallel import _parts as parts
from robolib.kinematics.parallel._mechanism import Mechanism
from robolib.kinematics.parallel._modes import assembly_modes
from robolib.kinematics.parallel._parts import pin, to_complex

_TASK = ("x", "y", "rz")


@dataclass(frozen=True, eq=False)
class _Triangle:
    base: Array
    platform: Array

    def __post_init__(self) -> None:
        parts.check_dimensions(self, base=(3, 2), platform=(3, 2))

    def pins(self, pose: ArrayLike) -> Array:
        """Return the platform's pins (..., 3, 2) in the space frame, at poses (..., 3)."""
        pose = as_array(pose, "pose", (3,))[..., None, :]
        return parts.to_pairs(to_complex(pose) + np.exp(1j * pose[..., 2]) * to_complex(self.platform))

    def _placed(self, pose: Any) -> tuple[Array, Any, Any]:
        x, y, phi = as_array(pose, "pose", (3,), batch=False)
        return se2.to_se3(se2.make(phi, [x, y])), to_complex(self.base), to_complex(self.pins(pose))


@dataclass(frozen=True, eq=False)
class ThreeRPR(_Triangle):
    """Three telescopic legs from the pins ``base`` to the pins ``platform``.

    >>> stage = ThreeRPR([[0, 0], [16, 0], [0, 10]], [[0, 0], [17, 0], [13, 16]])
    >>> len(stage.forward([15, 15.4, 12]))
    6
    """

    def inverse(self, pose: ArrayLike) -> Array:
        """Return the leg lengths (..., 3), in m, at poses (x, y, φ) of shape (..., 3)."""
        return np.linalg.norm(self.pins(pose) - self.base, axis=-1)

    def forward(self, lengths: ArrayLike) -> Array:
        """Return every assembly mode, (m, 3) with m from 0 to 6, in order of φ in (−π, π].

        Modes closer than 1e-5 of the size count as one. Lengths that leave the platform free are refused.
        """
        return assembly_modes(to_complex(self.base), to_complex(self.platform), parts.as_lengths(lengths, 3))

    def mechanism(self, pose: ArrayLike) -> Mechanism:
        """Assemble it at one ``pose`` (x, y, φ), in m and rad."""
        T, feet, heads = self._placed(pose)
        legs = []
        for a, b in zip(feet, heads, strict=True):
            along = parts.direction(np.array([(b - a).real, (b - a).imag, 0]))
            legs.append(parts.leg([pin(a), parts.slide(along), pin(b)], T, {1: abs(b - a)}))
        return parts.assemble(legs, _TASK)


@dataclass(frozen=True, eq=False)
class ThreeRRR(_Triangle):
    """Three driven cranks of length ``proximal`` at ``base``, with rods ``distal`` long to ``platform``."""

    proximal: float
    distal: float

    def inverse(self, pose: ArrayLike, elbows: ArrayLike = 1) -> Array:
        """Return the cranks' angles (..., 3) from the x axis.

        An elbow of sign 1 is to the left of the line from its motor to its pin: eight branches in all.
        """
        gaps = to_complex(self.pins(pose) - self.base)
        return np.angle(elbow(gaps, self.proximal, self.distal, parts.as_signs(elbows, "elbows", 3)))

    def forward(self, angles: ArrayLike) -> Array:
        """Return every assembly mode (m, 3): those of a 3-RPR that stands on the locked elbows."""
        cranks = self.proximal * np.exp(1j * as_array(angles, "angles", (3,), batch=False))
        feet = to_complex(self.base) + cranks
        return assembly_modes(feet, to_complex(self.platform), np.full(3, self.distal))

    def mechanism(self, pose: ArrayLike, elbows: ArrayLike = 1) -> Mechanism:
        """Assemble it at one ``pose`` (x, y, φ), in m and rad."""
        T, feet, heads = self._placed(pose)
        legs = [
            parts.leg([pin(a), pin(a + self.proximal * np.exp(1j * angle)), pin(b)], T, {0: angle})
            for a, b, angle in zip(
                feet, heads, parts.reached(self.inverse(pose, elbows), "pose"), strict=True
            )
        ]
        return parts.assemble(legs, _TASK)
