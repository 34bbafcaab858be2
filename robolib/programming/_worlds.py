"""What the tool touches: boxes and walls, or a plate with a hole. Programs never see these."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import dist, hypot, sqrt
from typing import Any

import numpy as np

from robolib._arrays import Array, as_array, as_count, check_fields, frozen
from robolib.errors import InputError
from robolib.programming._arguments import as_point

_CREEP = 0.003  # Below this sliding speed, in m/s, friction fades smoothly to zero.
_SEAL = 0.001  # The widest gap that a suction cup closes, in m.
_SLIP_DISTANCE = 0.1  # How far a doomed box is carried, in m.


@dataclass(frozen=True, eq=False)
class Hole:
    """A level plate with a round hole, as felt by an upright round peg. It is a plant's ``environment``.

    The peg is shrunk to the centre of its end face, and the hole to the radius ``clearance``. At depth δ
    behind the nearest face the plate pushes with k δ + d δ̇, and rubs. The peg cannot tilt or wedge.

    Attributes:
        centre: (3,) of the hole's mouth, in m.
        clearance: The hole's radius less the peg's.
        depth, chamfer: Of the hole, and the width of a 45° bevel round its mouth.
    """

    centre: Any
    clearance: float = 0.0005
    depth: float = 0.015
    chamfer: float = 0.0
    friction: float = 0.2
    stiffness: float = 5e4
    damping: float = 200.0

    def __post_init__(self) -> None:
        centre = as_point(self.centre, "centre")
        check_fields(
            self, positive="clearance depth stiffness", nonnegative="chamfer friction damping", centre=centre
        )

    def __call__(self, t: float, T: Array, V: Array) -> list[float]:
        x, y, z = (T[:3, 3] - self.centre).tolist()
        r, (vx, vy, vz) = hypot(x, y), V[3:].tolist()
        faces = []  # Each is a depth and an outward normal.
        if z < 0 and r > self.clearance:
            wall, h = r - self.clearance, sqrt(0.5)
            nearest = min((-z, 0.0, 0.0, 1.0), (wall, -x / r, -y / r, 0.0))
            if self.chamfer:
                nearest = min(nearest, (h * (wall - self.chamfer - z), -h * x / r, -h * y / r, h))
            faces.append(nearest)
        if z < -self.depth:
            faces.append((-self.depth - z, 0.0, 0.0, 1.0))
        wrench = [0.0] * 6
        for depth, nx, ny, nz in faces:
            if depth > 0:
                leaving = vx * nx + vy * ny + vz * nz
                normal = max(0.0, self.stiffness * depth - self.damping * leaving)
                slide = vx - leaving * nx, vy - leaving * ny, vz - leaving * nz
                drag = self.friction * normal / hypot(*slide, _CREEP)
                for axis, n, v in zip((3, 4, 5), (nx, ny, nz), slide, strict=True):
                    wrench[axis] += normal * n - drag * v
        return wrench


@dataclass(frozen=True, eq=False)
class Cell:
    """A floor at z = 0 with a feeder of boxes and fixed obstacles, for a tool with a suction cup.

    A box is located by the centre of its top. Boxes keep their edges along the axes, and contact is elastic
    and frictionless. A held box loads the tool with its weight, not its inertia. A released one falls at once
    on to the highest thing under it; it is never pushed or toppled.

    Attributes:
        feeder: (3,) where a box is presented, on a stand if need be. The next comes once the last has gone
            and the tool is clear.
        supply: How many boxes there are, at most 100.
        size: (3,) a box's edges, in m.
        mass: In kg: one number, or one for each box.
        obstacles: (k, 2, 3) the lowest and highest corner of each.
        misses: Which switchings-on of the cup fail to seal, counting from 0.
        drops: Which boxes slip off after being carried 0.1 m across, counting from 0.
    """

    feeder: Any
    supply: int = 1
    size: Any = (0.06, 0.06, 0.04)
    mass: Any = 0.5
    obstacles: Any = ()
    misses: Sequence[int] = ()
    drops: Sequence[int] = ()
    stiffness: float = 1e4
    damping: float = 40.0

    def __post_init__(self) -> None:
        supply, size, mass = (
            as_count(self.supply, "supply", 100),
            as_point(self.size, "size"),
            as_array(self.mass, "mass", ()),
        )
        if mass.shape not in ((), (supply,)) or (mass <= 0).any() or (size <= 0).any():
            raise InputError(f"size and mass must be above zero, with one mass or {supply} of them")
        solids = as_array(self.obstacles, "obstacles", ())
        if solids.size:
            as_array(solids, "obstacles", (2, 3))
        solids = solids.reshape(-1, 2, 3)
        if (solids[:, 0] >= solids[:, 1]).any():
            raise InputError("each obstacle must be its lowest corner, then its highest")
        faults: dict[str, Any] = {
            name: tuple(as_count(k, f"each of {name}", 1000) for k in np.ravel(getattr(self, name)))
            for name in ("misses", "drops")
        }
        check_fields(
            self,
            positive="stiffness",
            nonnegative="damping",
            feeder=as_point(self.feeder, "feeder"),
            size=size,
            mass=frozen(mass),
            obstacles=frozen(solids),
            **faults,
        )


class Boxes:
    """A cell during one run. `update` changes it once a sample; calling it gives the wrench on the tool."""

    def __init__(self, cell: Cell, gravity: Array) -> None:
        self.cell, self._weights = cell, np.outer(np.broadcast_to(cell.mass, cell.supply), gravity)
        self.tops = np.full((cell.supply, 3), np.nan)
        self.tops[:1] = cell.feeder
        self.falls: list[float] = []
        self._held: int | None = None
        self._offset = np.zeros(3)  # From the tool to the top of the box that it holds.
        self._fed, self._attempts, self._suction = min(1, cell.supply), 0, False
        self._survey()

    def update(self, tool: Array, suction: bool) -> None:
        cell, held = self.cell, self._held
        if held is not None:
            self.tops[held] = tool + self._offset
            if not suction or (held in cell.drops and dist(tool[:2], cell.feeder[:2]) > _SLIP_DISTANCE):
                self._release(held, tool)
        elif suction and not self._suction:
            under = (np.abs(self.tops - tool) <= [*cell.size[:2] / 2, np.inf]).all(axis=1)
            under &= np.abs(self.tops[:, 2] - tool[2] - _SEAL) <= 2 * _SEAL
            if under.any() and self._attempts not in cell.misses:
                self._held = int(under.argmax())
                self._offset = (self.tops[self._held] - tool) * [1, 1, 0]
                self._survey()
            self._attempts += 1
        self._suction = suction
        wanted = self._fed < cell.supply and self._held is None and not self._occupied
        if wanted and dist(tool, cell.feeder) > cell.size.max():
            self.tops[self._fed] = cell.feeder
            self._fed += 1
            self._survey()

    def _release(self, box: int, tool: Array) -> None:
        x, y, z = tool
        rest = max(
            top
            for x0, y0, _, x1, y1, top in self._solids
            if x0 < x < x1 and y0 < y < y1 and (top < z + self.cell.size[2] / 2 or x0 == -np.inf)
        )
        self.falls.append(max(0.0, float(z - rest)))
        self.tops[box, 2], self._held = rest, None
        self._survey()

    def _survey(self) -> None:
        """List the solids as the tool's point meets them: grown by the box that it holds."""
        cell = self.cell
        low, high = -cell.size * [0.5, 0.5, 1], cell.size * [0.5, 0.5, 0]
        resting = [top for k, top in enumerate(self.tops[: self._fed]) if k != self._held]
        self._occupied = any((np.abs(top - cell.feeder) < cell.size).all() for top in resting)
        floor = [[-np.inf] * 3, [np.inf, np.inf, 0.0]]
        stand = [cell.feeder + low - [0, 0, 1], cell.feeder + high - [0, 0, cell.size[2]]]
        stands = [stand] if cell.feeder[2] > cell.size[2] + 1e-9 else []
        solids = np.array([floor, *stands, *cell.obstacles, *([top + low, top + high] for top in resting)])
        if self._held is not None:
            solids -= self._offset + np.array([high, low])
        self._solids = solids.reshape(-1, 6).tolist()

    def __call__(self, t: float, T: Array, V: Array) -> Array:
        (x, y, z), wrench = T[:3, 3].tolist(), np.zeros(6)
        if self._held is not None:
            wrench[3:] = self._weights[self._held]
        for x0, y0, z0, x1, y1, z1 in self._solids:
            if z0 < z < z1 and x0 < x < x1 and y0 < y < y1:
                depth, axis, sign = min(
                    (x - x0, 3, -1),
                    (y - y0, 4, -1),
                    (z - z0, 5, -1),
                    (x1 - x, 3, 1),
                    (y1 - y, 4, 1),
                    (z1 - z, 5, 1),
                )
                wrench[axis] += sign * max(
                    0.0, self.cell.stiffness * depth - self.cell.damping * sign * V[axis]
                )
        return wrench
