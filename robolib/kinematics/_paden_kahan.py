"""The three Paden-Kahan subproblems: the turns about given axes that move a point where it is wanted.

Each axis is a screw (ω, v) of zero pitch with unit ω. Angles are radians in (−π, π].
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_nonnegative_number, as_positive, frozen
from robolib.errors import InputError
from robolib.kinematics._decoupling import place_by_two
from robolib.kinematics._joint import Axis, cross, length


@dataclass(frozen=True, eq=False)
class SubproblemSolutions:
    """Every solution of a subproblem.

    Attributes:
        angles: shape (solutions,) for one axis, (solutions, 2) for two; empty when there is no solution.
        degenerate: there are infinitely many solutions. ``angles`` then gives the free angle the value 0.
    """

    angles: Array
    degenerate: bool


def paden_kahan_1(
    screw: ArrayLike, p: ArrayLike, target: ArrayLike, *, tolerance: float = 1e-9
) -> SubproblemSolutions:
    """Solve e^([S]θ) p = target, to within ``tolerance`` metres: one angle, none, or all.

    >>> paden_kahan_1([0, 0, 1, 0, 0, 0], [1, 0, 2], [0, 1, 2]).angles.round(4)
    array([1.5708])
    """
    axis, p, target = _axis(screw, "screw"), _point(p, "p"), _point(target, "target")
    roots = axis.onto_point(p, target)
    return _kept(roots, [length(axis.move(root or 0.0, p) - target) for root in roots], tolerance)


def paden_kahan_2(
    screw1: ArrayLike, screw2: ArrayLike, p: ArrayLike, target: ArrayLike, *, tolerance: float = 1e-9
) -> SubproblemSolutions:
    """Solve e^([S1]θ1) e^([S2]θ2) p = target, to within ``tolerance`` metres: up to two pairs (θ1, θ2).

    The classical subproblem has axes that meet. Parallel and skew axes are solved too.

    >>> z, y = [0, 0, 1, 0, 0, 0], [0, 1, 0, 0, 0, 0]
    >>> np.degrees(paden_kahan_2(z, y, [0, 0, 1], [0, 1, 0]).angles).round()
    array([[ 90.,  90.],
           [-90., -90.]])
    """
    first, second = _axis(screw1, "screw1"), _axis(screw2, "screw2")
    p, target = _point(p, "p"), _point(target, "target")
    roots = list(place_by_two(first, second, p, target))
    misses = [length(first.move(a or 0.0, second.move(b or 0.0, p)) - target) for a, b in roots]
    return _kept(roots, misses, tolerance)


def paden_kahan_3(
    screw: ArrayLike, p: ArrayLike, centre: ArrayLike, distance: float, *, tolerance: float = 1e-9
) -> SubproblemSolutions:
    """Solve ‖e^([S]θ) p − centre‖ = distance, to within ``tolerance`` metres: up to two angles.

    >>> np.degrees(paden_kahan_3([0, 0, 1, 0, 0, 0], [1, 0, 0], [1, 0, 0], 1).angles).round()
    array([ 60., -60.])
    """
    axis, p, centre = _axis(screw, "screw"), _point(p, "p"), _point(centre, "centre")
    distance = as_nonnegative_number(distance, "distance")
    roots = axis.onto_sphere(p, centre, distance)
    misses = [abs(length(axis.move(root or 0.0, p) - centre) - distance) for root in roots]
    return _kept(roots, misses, tolerance)


def _kept(roots: list, misses: list[float], tolerance: float) -> SubproblemSolutions:
    angles = np.array(roots, dtype=float)[np.array(misses) <= as_positive(tolerance, "tolerance")]
    return SubproblemSolutions(frozen(np.nan_to_num(angles)), bool(np.isnan(angles).any()))


def _point(value: ArrayLike, name: str) -> Array:
    return as_array(value, name, (3,), batch=False)


def _axis(screw: ArrayLike, name: str) -> Axis:
    w, v = as_array(screw, name, (6,), batch=False).reshape(2, 3)
    if not math.isclose(length(w), 1, abs_tol=1e-3) or abs(w @ v) > 1e-3:
        raise InputError(
            f"{name} must be a pure turn (ω, v), with ‖ω‖ = 1 and ω · v = 0; "
            f"got ‖ω‖ = {length(w):.4g} and ω · v = {w @ v:.4g}"
        )
    return Axis(w / length(w), cross(w, v) / (w @ w))
