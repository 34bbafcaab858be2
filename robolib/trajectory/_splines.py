"""Cubic splines, from the tridiagonal system for the accelerations at their knots.

``t`` (m,) are the knots and ``q`` (m,) or (m, n) the positions there. With intervals hₖ and mean slopes sₖ,
the velocity is continuous at an inner knot if hₖ₋₁ aₖ₋₁ + 2 (hₖ₋₁ + hₖ) aₖ + hₖ aₖ₊₁ = 6 (sₖ − sₖ₋₁).
The kinds of spline differ in the two equations that complete the system.
"""

from dataclasses import dataclass

import numpy as np

from robolib._arrays import Array
from robolib.trajectory._core import Trajectory, piecewise, spread


def clamped(t: Array, q: Array, v0: Array, v1: Array) -> Trajectory:
    """The spline with these velocities at its ends."""
    h = np.diff(t)
    slopes = mean_slopes(t, q)
    system = _continuity(t, q)
    system.diagonal[0] = 2 * h[0]
    system.above[0] = h[0]
    system.right[0] = 6 * (slopes[0] - v0)
    system.diagonal[-1] = 2 * h[-1]
    system.below[-1] = h[-1]
    system.right[-1] = 6 * (v1 - slopes[-1])
    return _cubics(t, q, system.solve())


def with_virtual_knots(
    t: Array, q: Array, virtual: tuple[float, float], start: tuple[Array, Array], end: tuple[Array, Array]
) -> Trajectory:
    """The spline with a given (velocity, acceleration) at each end, and two knots at free positions."""
    (v0, a0), (v1, a1) = start, end
    knots = np.concatenate([t[:1], virtual[:1], t[1:-1], virtual[1:], t[-1:]])
    h = np.diff(knots)
    # A virtual knot's position is a known part, plus h²/6 times its own acceleration.
    early = q[0] + h[0] * v0 + h[0] ** 2 * a0 / 3
    late = q[-1] - h[-1] * v1 + h[-1] ** 2 * a1 / 3
    positions = np.concatenate([q[:1], [early], q[1:-1], [late], q[-1:]])
    system = _continuity(knots, positions)
    system.right[0] = a0
    system.right[-1] = a1
    # The unknown parts move to the left of the equations at that knot and at its inner neighbour.
    system.diagonal[1] += h[0] + h[0] ** 2 / h[1]
    system.below[2] -= h[0] ** 2 / h[1]
    system.diagonal[-2] += h[-1] + h[-1] ** 2 / h[-2]
    system.above[-3] -= h[-1] ** 2 / h[-2]
    accelerations = system.solve()
    positions[1] += h[0] ** 2 * accelerations[1] / 6
    positions[-2] += h[-1] ** 2 * accelerations[-2] / 6
    return _cubics(knots, positions, accelerations)


def not_a_knot(t: Array, q: Array) -> Trajectory:
    """The spline on four or more evenly spaced knots whose jerk is continuous at the second from each end."""
    system = _continuity(t, q)
    # Continuous jerk means a₀ + a₂ = 2 a₁, which leaves only a₁ in the equation of that knot.
    for knot in (1, -2):
        system.diagonal[knot] *= 1.5
        system.below[knot] = 0
        system.above[knot] = 0
    accelerations = system.solve()
    accelerations[0] = 2 * accelerations[1] - accelerations[2]
    accelerations[-1] = 2 * accelerations[-2] - accelerations[-3]
    return _cubics(t, q, accelerations)


def mean_slopes(t: Array, q: Array) -> Array:
    return np.diff(q, axis=0) / spread(np.diff(t), q)


@dataclass
class _Tridiagonal:
    """Equation k is ``below[k] x[k − 1] + diagonal[k] x[k] + above[k] x[k + 1] = right[k]``."""

    below: Array
    diagonal: Array
    above: Array
    right: Array

    def solve(self) -> Array:
        """Eliminate downwards and substitute upwards. A spline's diagonal dominates, so no rows swap."""
        diagonal = self.diagonal.copy()
        x = self.right.copy()
        for k in range(1, len(x)):
            factor = self.below[k] / diagonal[k - 1]
            diagonal[k] -= factor * self.above[k - 1]
            x[k] -= factor * x[k - 1]
        x[-1] /= diagonal[-1]
        for k in reversed(range(len(x) - 1)):
            x[k] = (x[k] - self.above[k] * x[k + 1]) / diagonal[k]
        return x


def _continuity(t: Array, q: Array) -> _Tridiagonal:
    """The equations of the inner knots. The first and the last say a = 0, until the caller changes them."""
    h = np.diff(t)
    right = np.zeros(q.shape)
    right[1:-1] = 6 * np.diff(mean_slopes(t, q), axis=0)
    return _Tridiagonal(
        below=np.pad(h[:-1], 1),
        diagonal=np.pad(2 * (h[:-1] + h[1:]), 1, constant_values=1),
        above=np.pad(h[1:], 1),
        right=right,
    )


def _cubics(t: Array, q: Array, a: Array) -> Trajectory:
    """The cubics with the positions q and the accelerations a at the knots."""
    h = spread(np.diff(t), q)
    velocities = mean_slopes(t, q) - h * (2 * a[:-1] + a[1:]) / 6
    jerks = np.diff(a, axis=0) / h
    return piecewise(t, np.stack([q[:-1], velocities, a[:-1] / 2, jerks / 6], axis=1))
