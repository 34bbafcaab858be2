"""The chained form ż₁ = w₁, ż₂ = w₂, żₖ = zₖ₋₁ w₁, and steering through it."""

from math import factorial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_number, as_positive
from robolib.errors import InputError
from robolib.geometry import se2
from robolib.mobile._plans import Plan
from robolib.mobile._vehicles import Vehicle, as_vehicle

_LONGEST = 7


def to_chained(vehicle: Vehicle, q: ArrayLike) -> Array:
    """Return the chained coordinates z (..., n) of a unicycle or a rear-driven bicycle.

    The unicycle's are (φ, x cos φ + y sin φ, x sin φ − y cos φ). The bicycle's are
    (x, tan ψ / (ℓ cos³ φ), tan φ, y), and need φ and ψ within ±π/2.
    """
    phi, x, y, *rest = np.moveaxis(as_array(q, "q", (_size(vehicle),)), -1, 0)
    cos, sin = np.cos(phi), np.sin(phi)
    if not rest:
        return np.stack([phi, x * cos + y * sin, x * sin - y * cos], axis=-1)
    if (np.minimum(cos, np.cos(rest[0])) < 1e-6).any():
        raise InputError("the bicycle's chained form needs its heading and steering angle within ±π/2")
    return np.stack([x, np.tan(rest[0]) / (vehicle.wheelbase * cos**3), sin / cos, y], axis=-1)


def from_chained(vehicle: Vehicle, z: Any, w: ArrayLike) -> tuple[Array, Array]:
    """Return the vehicle's (q, u) for chained coordinates z (..., n) and their inputs w (..., 2)."""
    z1, z2, z3, *rest = np.moveaxis(as_array(z, "z", (_size(vehicle),)), -1, 0)
    w1, w2 = np.moveaxis(as_array(w, "w", (*np.shape(z1), 2), batch=False), -1, 0)
    if not rest:
        cos, sin = np.cos(z1), np.sin(z1)
        q, u = [z1, z2 * cos + z3 * sin, z2 * sin - z3 * cos], [w2 + z3 * w1, w1]
    else:
        phi = np.arctan(z3)
        cos = np.cos(phi)
        psi = np.arctan(vehicle.wheelbase * z2 * cos**3)
        rate = vehicle.wheelbase * np.cos(psi) ** 2 * cos**3 * (w2 - 3 * z2**2 * z3 * cos**2 * w1)
        q, u = [phi, z1, rest[0], psi], [w1 / cos, rate]
    return np.stack(q, axis=-1), np.stack(u, axis=-1)


def steer_chained(start: ArrayLike, goal: ArrayLike, duration: float = 1.0, swing: float = 0.0) -> Plan:
    """Return a plan of (z, w) between two states of the chained form, of 3 to 7 coordinates.

    z₁ moves steadily, plus an excursion ``swing`` · sin²(πt/T), and w₂ is the polynomial in z₁ that reaches
    the goal with the least ∫w₂² dt. With no swing the inputs are a constant and a polynomial in t. If z₁ ends
    where it began a swing is needed, and they are sinusoids.

    >>> steer_chained([0, 0, 0], [1, 0, 1])(0)[1].round(9)
    array([1., 6.])
    """
    a = as_array(start, "start", (None,), batch=False).copy()
    b, T = as_array(goal, "goal", a.shape, batch=False), as_positive(duration, "duration")
    swing = as_number(swing, "swing")
    if not 3 <= len(a) <= _LONGEST:
        raise InputError(f"start must have 3 to {_LONGEST} coordinates; got {len(a)}")
    gap, orders = b[0] - a[0], np.arange(len(a) - 1)
    reach = abs(gap) + abs(swing)
    if reach < 1e-6:
        raise InputError("z₁ (a unicycle's heading, a bicycle's advance) does not change: give a swing")
    factorials = np.array([factorial(k) for k in orders])
    nodes, weights = np.polynomial.legendre.leggauss(48)

    def advance(t: Any) -> Any:
        return gap * t / T + swing * np.sin(np.pi * t / T) ** 2

    def basis(t: Any) -> Any:
        return (advance(t)[..., None] / reach) ** orders

    def response(t: Any) -> tuple[Array, Array]:
        """Given z₁(t), the rest is linear: (z₂, …)(t) = free + forced @ coefficients."""
        times = t[..., None] * (nodes + 1) / 2
        kernel = (advance(t)[..., None] - advance(times))[..., None] ** orders / factorials
        forced = np.einsum("...ik,i,...ij->...kj", kernel, weights, basis(times)) * t[..., None, None] / 2
        powers = advance(t)[..., None] ** orders / factorials
        return np.stack([powers[..., : k + 1] @ a[k + 1 : 0 : -1] for k in orders], axis=-1), forced

    free, forced = response(np.array(T))
    coefficients = np.linalg.solve(forced, b[1:] - free)

    def function(t: Array) -> tuple[Array, Array]:
        free, forced = response(t)
        z = np.concatenate([a[0] + advance(t)[..., None], free + forced @ coefficients], axis=-1)
        w1 = (gap + np.pi * swing * np.sin(2 * np.pi * t / T)) / T
        return z, np.stack([w1, basis(t) @ coefficients], axis=-1)

    return Plan(T, function)


def steer(
    vehicle: Vehicle, start: ArrayLike, goal: ArrayLike, duration: float = 1.0, swing: float = 0.0
) -> Plan:
    """Return a plan of (q, u) that takes a unicycle or a rear-driven bicycle exactly to ``goal``.

    It applies `steer_chained` in a frame at the start, along the mean of the two headings. ``swing`` is in
    radians of heading for a unicycle, and in metres along that frame for a bicycle, which must turn by less
    than π. Headings are not wrapped. Limits and obstacles are not considered.
    """
    n = _size(vehicle)
    ends = np.array([as_array(start, "start", (n,), batch=False), as_array(goal, "goal", (n,), batch=False)])
    heading, origin = ends[:, 0].mean(), ends[0, 1:3].copy()
    if n == 4 and np.ptp(ends[:, 0]) > np.pi - 1e-5:
        raise InputError("a bicycle's heading must change by less than π: steer through a pose between")
    R = se2.rotation(heading)
    ends[:, 0] -= heading
    ends[:, 1:3] = (ends[:, 1:3] - origin) @ R
    first, last = to_chained(vehicle, ends)
    chained = steer_chained(first, last, duration, swing)

    def function(t: Array) -> tuple[Array, Array]:
        q, u = from_chained(vehicle, *chained(t))
        q[..., 0] += heading
        q[..., 1:3] = q[..., 1:3] @ R.T + origin
        return q, u

    return Plan(duration, function)


def _size(vehicle: Vehicle) -> int:
    if as_vehicle(vehicle).name not in ("unicycle", "bicycle"):
        raise InputError(f"vehicle must be a unicycle or a rear-driven bicycle; got a {vehicle.name}")
    return len(vehicle.coordinates)
