"""Shortest paths for a car: forwards only (Dubins), or with a reverse gear (Reeds and Shepp).

Every word is a first arc, a middle with one unknown u, and a last arc. The first arc only swings the rest
about its own centre, so the distance between the first and last centres fixes u, their bearing fixes the
first arc, and the final heading fixes the last. Points are complex numbers, in units of the turning radius.
"""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_positive, check_fields, frozen
from robolib.errors import InputError
from robolib.mobile._odometry import integrate_twists

_TURN = {"L": 1, "S": 0, "R": -1}
_MIRROR = str.maketrans("LR", "RL")
_TINY = 1e-9


@dataclass(frozen=True, eq=False)
class CarPath:
    """Arcs of one radius, and straight lines, from the pose ``start`` = (φ, x, y).

    Attributes:
        radius: in metres.
        steering: a letter for each segment: "L" for left, "S" for straight, "R" for right.
        distances: each segment's length in metres, negative in reverse.
    """

    start: Array
    radius: float
    steering: str
    distances: Array

    def __post_init__(self) -> None:
        if not isinstance(self.steering, str) or set(self.steering) - set(_TURN):
            raise InputError(f"steering must be a string of L, S and R; got {self.steering!r:.60}")
        check_fields(self, positive="radius")
        for name, size in ("start", 3), ("distances", len(self.steering)):
            object.__setattr__(self, name, frozen(as_array(getattr(self, name), name, (size,), batch=False)))

    @property
    def length(self) -> float:
        """The distance driven, in either gear."""
        return float(np.abs(self.distances).sum())

    @property
    def word(self) -> str:
        """The segments with their gears, such as "L+ R- L+"."""
        return " ".join(c + "+-"[int(d < 0)] for c, d in zip(self.steering, self.distances, strict=True))

    @property
    def steps(self) -> Array:
        """A row (turn, distance, 0) for each segment, as `integrate_twists` takes them."""
        turns = self.distances * [_TURN[c] for c in self.steering] / self.radius
        return np.column_stack([turns, self.distances, np.zeros_like(turns)])

    def poses(self, spacing: float = 0.01) -> Array:
        """Return poses (k, 3) at most ``spacing`` metres apart, with both ends of every segment."""
        if self.length > 1e6 * as_positive(spacing, "spacing"):
            raise InputError(f"spacing must give at most a million poses; got {spacing:g}")
        counts = np.maximum(np.ceil(np.abs(self.distances) / spacing), 1).astype(int)
        return integrate_twists(self.start, np.repeat(self.steps / counts[:, None], counts, axis=0))


def dubins(start: ArrayLike, goal: ArrayLike, radius: float) -> CarPath:
    """Return the shortest forward path between poses (φ, x, y) that turns no tighter than ``radius``.

    >>> path = dubins([0, 0, 0], [np.pi / 2, 3, 1], 1)
    >>> path.word, round(path.length, 4)
    ('S+ L+', 3.5708)
    """
    return _shortest(start, goal, radius, reverse=False)


def reeds_shepp(start: ArrayLike, goal: ArrayLike, radius: float) -> CarPath:
    """Return a shortest path as `dubins` does, for a car that can also reverse. All 48 words are tried.

    >>> round(reeds_shepp([0, 0, 0], [np.pi, 0, 0], 1).length, 4)  # a three-point turn
    3.1416
    """
    return _shortest(start, goal, radius, reverse=True)


def _shortest(start: Any, goal: Any, radius: float, reverse: bool) -> CarPath:
    a, b = as_array(start, "start", (3,), batch=False), as_array(goal, "goal", (3,), batch=False)
    radius, phi = as_positive(radius, "radius"), float(b[0] - a[0])
    p = complex(*(b - a)[1:]) * cmath.exp(-1j * a[0]) / radius
    if not abs(p) < 1e9:
        raise InputError(f"goal must be within 1e9 turning radii of start; got {abs(p):g}")
    found = list(_left_first(p, phi, reverse))
    found += [(word.translate(_MIRROR), parts) for word, parts in _left_first(p.conjugate(), -phi, reverse)]
    best = min(sum(map(abs, parts)) for _, parts in found)
    ties = [_tidy(*each) for each in found if sum(map(abs, each[1])) <= best + _TINY]
    word, parts = min(ties, key=lambda each: len(each[0]))
    return CarPath(a, radius, word, radius * np.array(parts))


def _tidy(word: str, parts: list[float]) -> tuple[str, list[float]]:
    """Drop segments of no length, and join neighbours that steer alike."""
    letters, lengths = "", list[float]()
    for letter, part in zip(word, parts, strict=True):
        if letters.endswith(letter):
            lengths[-1] += part
        elif abs(part) > _TINY:
            letters += letter
            lengths.append(part)
    return letters, lengths


def _left_first(p: complex, phi: float, reverse: bool) -> Iterator[tuple[str, list[float]]]:
    """Yield paths from the origin to the pose (φ, p) that begin with a left arc."""

    def arc(angle: float) -> float:
        return math.remainder(angle, math.tau) if reverse else (angle + _TINY) % math.tau - _TINY

    for last in "LR":
        between = p + _TURN[last] * 1j * cmath.exp(1j * phi) - 1j
        for middle, lengths in _middles(last, abs(between), reverse):
            for gear in (1, -1) if reverse else (1,):
                parts = [gear * length for length in lengths]
                centre, heading, side = 0j, 0.0, 1
                for letter, part in zip(middle + last, [*parts, 0.0], strict=True):
                    turn = _TURN[letter]
                    centre += (1j * (turn - side) + (0 if turn else part)) * cmath.exp(1j * heading)
                    heading, side = heading + turn * part, turn
                first = arc(cmath.phase(between) - cmath.phase(centre)) if abs(between) > _TINY else 0.0
                yield f"L{middle}{last}", [first, *parts, arc(side * (phi - first - heading))]


def _middles(last: str, d: float, reverse: bool) -> Iterator[tuple[str, list[float]]]:
    """Yield the middles that set the centres of a left arc and of the ``last`` arc a distance d apart."""
    quarter, square = math.pi / 2, d * d - 4
    tangent = 0.0 if abs(square) < 1e-12 else math.sqrt(square) if square > 0 else None
    if last == "L":
        yield "S", [d]
        if d <= 4:
            u = 2 * math.asin(d / 4)
            yield "R", [u if reverse else math.tau - u]
        if reverse and tangent is not None:
            yield "RS", [quarter, tangent - 2]
            yield "SR", [tangent - 2, quarter]
        return
    if tangent is not None:
        yield "S", [tangent]
    if not reverse:
        return
    yield "RS", [quarter, d - 2]
    yield "SL", [d - 2, quarter]
    if d <= 2:
        u = math.acos((2 + d) / 4)
        yield "RL", [u, -u]
    if 2 <= d <= 6:
        u = math.acos((20 - d * d) / 16)
        yield "RL", [u, u]
    if tangent is not None:
        yield "RSL", [quarter, tangent - 4, quarter]
