"""Vehicles on ordinary wheels, as driftless systems q̇ = G(q) u."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib import dynamics
from robolib._arrays import Array, as_array, as_positive, one_of
from robolib.errors import InputError

_MOST_TRAILERS = 20


@dataclass(frozen=True, eq=False)
class Vehicle:
    """A model q̇ = G(q) u whose coordinates begin with the pose (φ, x, y).

    Attributes:
        name: what kind of vehicle it is.
        coordinates, inputs: the names of the n entries of q and of the m entries of u.
        columns: ``columns(q, maths)`` lists the m columns of G, taking sin, cos and tan from ``maths``.
            That is `math` or `sympy`, so one definition serves for numbers and for symbols.
        wheelbase: in metres, for a vehicle with a steered wheel.
    """

    name: str
    coordinates: tuple[str, ...]
    inputs: tuple[str, ...]
    columns: Callable[[Any, Any], Any] = field(repr=False)
    wheelbase: float | None = None

    def fields(self, q: ArrayLike) -> Array:
        """Return G(q), shape (..., n, m)."""
        n, m = len(self.coordinates), len(self.inputs)
        q = as_array(q, f"q = ({', '.join(self.coordinates)})", (n,))
        columns = np.array([self.columns(row, math) for row in q.reshape(-1, n).tolist()], dtype=float)
        return columns.reshape(*q.shape[:-1], m, n).swapaxes(-1, -2)

    def symbolic(self) -> tuple[list[Any], tuple[Any, ...]]:
        """Return the columns of G as SymPy matrices, and the symbols for q that they use."""
        import sympy

        q = sympy.symbols(self.coordinates, real=True)
        return [
            sympy.Matrix([sympy.nsimplify(x, rational=True) for x in g]) for g in self.columns(q, sympy)
        ], q


def unicycle() -> Vehicle:
    """Return the unicycle: q = (φ, x, y), and u = (v, ω) in m/s and rad/s."""
    return Vehicle(
        "unicycle", ("phi", "x", "y"), ("v", "omega"), lambda q, m: [[0, m.cos(q[0]), m.sin(q[0])], [1, 0, 0]]
    )


def differential_drive(half_track: float, radius: float) -> Vehicle:
    """Return a differential drive: q = (φ, x, y, left angle, right angle), and u the two wheels' speeds."""
    d, r = as_positive(half_track, "half_track"), as_positive(radius, "radius")

    def columns(q: Any, m: Any) -> Any:
        ahead = r / 2 * m.cos(q[0]), r / 2 * m.sin(q[0])
        return [[-r / (2 * d), *ahead, 1, 0], [r / (2 * d), *ahead, 0, 1]]

    return Vehicle("differential drive", ("phi", "x", "y", "left", "right"), ("u_L", "u_R"), columns)


def bicycle(wheelbase: float, driven: str = "rear") -> Vehicle:
    """Return a bicycle, which is also the model of a car: q = (φ, x, y, ψ) and u = (v, ψ̇).

    (x, y) is under the rear wheel, ψ is the steering angle, and v is the ground speed of the ``driven``
    wheel, "rear" or "front". The rear-driven model is singular at ψ = ±π/2.
    """
    length, rear = as_positive(wheelbase, "wheelbase"), one_of(driven, "driven", ("rear", "front")) == "rear"

    def columns(q: Any, m: Any) -> Any:
        turn, ahead = (m.tan(q[3]), 1) if rear else (m.sin(q[3]), m.cos(q[3]))
        return [[turn / length, ahead * m.cos(q[0]), ahead * m.sin(q[0]), 0], [0, 0, 0, 1]]

    name = "bicycle" if rear else "front-driven bicycle"
    return Vehicle(name, ("phi", "x", "y", "psi"), ("v", "psi_dot"), columns, length)


def with_trailers(tractor: Vehicle, lengths: ArrayLike) -> Vehicle:
    """Return ``tractor`` towing up to 20 trailers, whose headings in the space frame are appended to q.

    The first is hitched at (x, y), and each other one at the middle of the axle before it. ``lengths`` run
    from hitch to axle, in metres.
    """
    bars, n = (
        as_array(lengths, "lengths", (None,), batch=False).tolist(),
        len(as_vehicle(tractor).coordinates),
    )
    if not 1 <= len(bars) <= _MOST_TRAILERS or min(bars) <= 0:
        raise InputError(f"lengths must be 1 to {_MOST_TRAILERS} numbers above zero; got {bars!r:.60}")
    if "phi_1" in tractor.coordinates:
        raise InputError("tractor already has trailers: give all their lengths in one call")

    def columns(q: Any, m: Any) -> Any:
        result = [list(column) for column in tractor.columns(q[:n], m)]
        for column in result:
            vx, vy = column[1:3]
            for heading, bar in zip(q[n:], bars, strict=True):
                cos, sin = m.cos(heading), m.sin(heading)
                column.append((vy * cos - vx * sin) / bar)
                speed = vx * cos + vy * sin
                vx, vy = speed * cos, speed * sin
        return result

    names = tractor.coordinates + tuple(f"phi_{i + 1}" for i in range(len(bars)))
    return Vehicle(f"{tractor.name} with trailers", names, tractor.inputs, columns, tractor.wheelbase)


def ackermann_angles(steering: ArrayLike, wheelbase: float, half_track: float) -> Array:
    """Return the (left, right) front wheels' angles (..., 2) that act as a bicycle's one ``steering`` angle.

    >>> np.degrees(ackermann_angles(np.pi / 4, 2, 1)).round(1)
    array([63.4, 33.7])
    """
    psi, length = as_array(steering, "steering", ())[..., None], as_positive(wheelbase, "wheelbase")
    sides = as_positive(half_track, "half_track") * np.array([1, -1])
    return np.arctan2(length * np.sin(psi), length * np.cos(psi) - sides * np.sin(psi))


def drive(
    vehicle: Vehicle,
    controller: Callable[[float, Array], Any],
    start: ArrayLike,
    *,
    duration: float,
    dt: float = 0.01,
    **options: Any,
) -> dynamics.SystemRun:
    """Call ``controller(t, q)`` every ``dt`` seconds and hold its u. The run's ``x`` holds q.

    ``options``, such as ``limits`` and ``until``, are those of `dynamics.simulate_system`.

    >>> drive(unicycle(), lambda t, q: [1, 1], [0, 0, 0], duration=1).x[-1].round(4)
    array([1.    , 0.8415, 0.4597])
    """
    names = as_vehicle(vehicle).inputs
    start = as_array(start, "start", (len(vehicle.coordinates),), batch=False)

    def rates(t: float, q: Array, u: Array) -> Any:
        if len(u) != len(names):
            raise InputError(f"the controller must return ({', '.join(names)}); got {len(u)} numbers")
        return u @ vehicle.columns(q.tolist(), math)

    return dynamics.simulate_system(rates, controller, start, duration=duration, dt=dt, **options)


def as_vehicle(value: Any) -> Vehicle:
    """Return ``value`` if it is a Vehicle."""
    if not isinstance(value, Vehicle):
        raise InputError(f"expected a Vehicle, such as unicycle() gives; got {value!r:.60}")
    return value
