"""Forces at rest: squeezing a part, pushing a box and stacking bodies."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import (
    GRAVITY,
    Array,
    above_zero,
    as_array,
    as_number,
    as_points,
    as_positive,
    frozen,
    row_spaces,
)
from robolib.contact._cones import ZERO, balance, solve
from robolib.contact._contacts import MAX_WRENCHES, as_wrenches, grasp_matrix, per_contact, wrenches
from robolib.errors import InputError

MAX_BODIES = 50
MAX_CONTACTS = 200


def internal_forces(points: ArrayLike) -> Array:
    """Return an orthonormal basis (k, n, 2 or 3) of the contact forces whose total wrench is zero.

    >>> np.abs(internal_forces([[-1, 0], [1, 0]])).round(4).tolist()
    [[[0.7071, 0.0], [0.7071, 0.0]]]
    """
    p = _few(as_points(points, "points", None, most=MAX_WRENCHES))
    return row_spaces(grasp_matrix(p - p.mean(axis=0)), ZERO)[1].reshape(-1, *p.shape)


def grip_forces(
    points: ArrayLike, normals: ArrayLike, mu: ArrayLike, load: ArrayLike, *, sides: int = 8
) -> Array | None:
    """Return forces (n, 2 or 3) in the friction cones that balance ``load``, or None if there are none.

    The largest normal force is as small as it can be, which leaves a finger on the point of slipping:
    pass less than the true ``mu`` for a margin.

    >>> grip_forces([[-1, 0], [1, 0]], [[1, 0], [-1, 0]], 0.5, [0, 0, -10]).round(6)
    array([[ 10.,   5.],
           [-10.,   5.]])
    """
    p = _few(as_points(points, "points", None, most=MAX_WRENCHES))
    F = as_wrenches(wrenches(p, normals, mu, sides=sides))
    load = as_array(load, "load", (F.shape[1],), batch=False)
    count, size = len(p), np.linalg.norm(load) or 1.0
    normal_forces = np.kron(np.eye(count), np.ones(len(F) // count))
    x = solve(
        np.r_[np.zeros(len(F)), 1],
        A_ub=np.c_[normal_forces, -np.ones(count)],
        b_ub=np.zeros(count),
        A_eq=np.c_[F.T, np.zeros(len(load))],
        b_eq=-load / size,
    )
    return None if x is None else normal_forces @ (size * x[:-1, None] * F[:, -p.shape[1] :])


@dataclass(frozen=True)
class Push:
    """The pushes, per unit of weight, at which a box would ``slide`` and ``tip``; infinity for never."""

    slide: float
    tip: float

    @property
    def force(self) -> float:
        """The push at which it first moves."""
        return min(self.slide, self.tip)

    @property
    def outcome(self) -> str:
        """One of "slides", "tips", "both" (a tie) and "jams"."""
        if math.isinf(self.force):
            return "jams"
        if math.isclose(self.slide, self.tip, rel_tol=ZERO):
            return "both"
        return "slides" if self.slide < self.tip else "tips"


def tip_or_slide(width: float, height: float, mu: float, angle: float = 0.0) -> Push:
    """Push ever harder on the back of a uniform box of this ``width``, at ``height`` above a level floor.

    The push points ``angle`` below the horizontal. For other shapes and loads use :func:`load_limit`.

    >>> tip_or_slide(0.2, 0.1, 0.4).outcome, tip_or_slide(0.2, 0.3, 0.4).outcome
    ('slides', 'tips')
    """
    width, height = as_positive(width, "width"), as_positive(height, "height")
    mu, angle = float(per_contact(mu, "mu", 1)[0]), as_number(angle, "angle")
    if abs(angle) >= math.pi / 2:
        raise InputError(f"angle must be between -π/2 and π/2 radians; got {angle:g}")
    drive = math.cos(angle) - mu * math.sin(angle)
    lever = height / width * math.cos(angle) - math.sin(angle)
    return Push(mu / drive if drive > ZERO else math.inf, 0.5 / lever if lever > ZERO else math.inf)


@dataclass(frozen=True, eq=False)
class Assembly:
    """Whether bodies can stand. It is true if they can.

    If ``stable``, ``forces`` has one balancing force per contact, acting on its first body. If not,
    ``twists`` has one row per body: a collapse in the sense of :class:`Balance`.
    """

    stable: bool
    forces: Array
    twists: Array

    def __bool__(self) -> bool:
        return self.stable


def assembly(
    masses: ArrayLike,
    centres: ArrayLike,
    contacts: Iterable[Any],
    *,
    gravity: ArrayLike | None = None,
    sides: int = 8,
) -> Assembly:
    """Look for contact forces that hold every body still.

    ``centres`` (b, 2 or 3) are the centres of mass. A contact is ``(body, other, point, normal, mu)``, with
    bodies counted from 0, ``other`` None for the ground, and the normal pointing into ``body``. Gravity is
    9.81 m/s² down the last axis unless given; subtract a carrier's acceleration from it. With friction, that
    such forces exist is necessary for standing but does not prove that they arise. At most 50 bodies and 200
    contacts.

    >>> feet = [(0, None, [x, 0], [0, 1], 0.5) for x in (-1, 1)]
    >>> assembly([2], [[0, 1]], feet).stable, assembly([2], [[1.5, 1]], feet).stable
    (True, False)
    """
    centres = as_array(centres, "centres", (None, None), batch=False)
    count, dimension = centres.shape
    if dimension not in (2, 3) or not 0 < count <= MAX_BODIES:
        raise InputError(f"centres must be 1 to {MAX_BODIES} rows of 2 or 3 numbers; got {centres.shape}")
    masses = above_zero(as_array(masses, "masses", (count,), batch=False), "masses")
    down = GRAVITY[-dimension:]
    g = as_array(down if gravity is None else gravity, "gravity", (dimension,), batch=False)
    loads = np.array([grasp_matrix([c]) @ (m * g) for m, c in zip(masses, centres, strict=True)])

    blocks, pushes = [], []
    for index, entry in enumerate(_few(list(contacts))):
        try:
            body, other, edges = _read_contact(entry, count, dimension, sides)
        except InputError as error:
            raise InputError(f"contact {index}: {error}") from None
        block = np.zeros((len(edges), *loads.shape))
        block[:, body] = edges
        if other is not None:
            block[:, other] = -edges
        blocks.append(block.reshape(len(edges), -1))
        pushes.append(edges[:, -dimension:])
    found = balance(np.vstack(blocks), loads.ravel())
    shares = np.split(found.weights, np.cumsum([len(push) for push in pushes])[:-1])
    forces = [share @ push for share, push in zip(shares, pushes, strict=True)]
    return Assembly(found.holds, frozen(forces), frozen(found.twist.reshape(loads.shape)))


def _read_contact(entry: Any, count: int, dimension: int, sides: int) -> tuple[int, int | None, Array]:
    try:
        body, other, point, normal, mu = entry
    except (TypeError, ValueError):
        raise InputError(f"expected (body, other, point, normal, mu); got {entry!r:.60}") from None
    named = [body] if other is None else [body, other]
    if not all(isinstance(k, int | np.integer) and 0 <= k < count for k in named) or body == other:
        raise InputError(
            f"it must join two of the bodies 0 to {count - 1}, or one and None; got {body!r} and {other!r}"
        )
    point = as_array(point, "point", (dimension,), batch=False)
    return body, other, wrenches([point], [normal], mu, sides=sides)


def _few(contacts: Any) -> Any:
    if not 0 < len(contacts) <= MAX_CONTACTS:
        raise InputError(f"there must be 1 to {MAX_CONTACTS} contacts; got {len(contacts)}")
    return contacts
