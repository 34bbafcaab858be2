"""Closure by linear program, by convex hull and by Nguyen's theorem. All three are strict."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_positive, row_spaces
from robolib.contact import _contacts
from robolib.contact._cones import ZERO, row_lengths, solve
from robolib.contact._contacts import as_contacts, as_wrenches, per_contact
from robolib.contact._hull import outward_normals
from robolib.errors import InputError

MARGIN = 1e-8
MAX_FRICTION = 1000.0
MAX_HULL = 200


def is_closed(wrenches: ArrayLike) -> bool:
    """Whether nonnegative combinations of the rows give every wrench.

    They do if they have full rank and some strictly positive combination is zero. A set within about one
    part in 10⁸ of the borderline is not closed.

    >>> is_closed([[1, 0, 0], [0, 1, 0], [0, 0, 1], [-1, -1, -1]])
    True
    >>> is_closed([[1, 0, 0], [0, 1, 0], [0, 0, 1], [-1, -1, 0]])
    False
    """
    return escape(wrenches) is None


def escape(wrenches: ArrayLike) -> Array | None:
    """Return a unit twist V that no wrench opposes (``wrenches @ V`` ≥ 0), or None if they are closed.

    For frictionless contacts V is a motion that gets away, to first order. With or without friction, no load
    that does positive work on V can be balanced; the load with V's own components is one.
    """
    F = as_wrenches(wrenches)
    F = F / row_lengths(F)
    free = row_spaces(F, ZERO)[1]
    if len(free):
        return free[0]
    # Orthonormal columns make the test blind to the choice of units and origin.
    U, values, rows = np.linalg.svd(F, full_matrices=False)
    U = U / row_lengths(U) * F.any(axis=1, keepdims=True)
    # The dual of "the largest smallest weight": the rates U x average 1, and the least is made greatest.
    mean, size = U.mean(axis=0), F.shape[1]
    if np.linalg.norm(mean) < ZERO:
        return None
    x = solve(
        np.r_[np.zeros(size), -1],
        A_ub=np.c_[-U, np.ones(len(U))],
        b_ub=np.zeros(len(U)),
        A_eq=[np.r_[mean / np.linalg.norm(mean), 0]],
        b_eq=[1],
        bounds=(None, None),
    )
    if x is None or x[-1] < -MARGIN * np.linalg.norm(x[:-1]):
        return None
    V = (x[:-1] / values) @ rows
    return V / np.linalg.norm(V) + 0.0


def form_closure(points: ArrayLike, normals: ArrayLike) -> bool:
    """Whether frictionless contacts forbid every twist. The test is of first order: it ignores curvature."""
    return force_closure(points, normals, 0.0)


def force_closure(
    points: ArrayLike, normals: ArrayLike, mu: ArrayLike, *, torsion: ArrayLike = 0.0, sides: int = 8
) -> bool:
    """Whether the contacts can balance every wrench; the arguments are those of :func:`wrenches`.

    In space the cones are inscribed pyramids, so True is certain, and more ``sides`` may overturn a False.

    >>> force_closure([[-1, 0], [1, 0.5]], [[1, 0], [-1, 0]], mu=0.3)
    True
    """
    p, n = as_contacts(points, normals)
    return is_closed(_contacts.wrenches(p - p.mean(axis=0), n, mu, torsion=torsion, sides=sides))


def nguyen(points: ArrayLike, normals: ArrayLike, mu: ArrayLike) -> bool:
    """Whether the line through two contacts lies strictly inside both friction cones, or both opposite cones.

    That is force closure for two fingers in the plane, and for two soft fingers in space. The opposite cones
    are for fingers that spread inside a hole.
    """
    p, n = as_contacts(points, normals)
    if len(p) != 2:
        raise InputError(f"Nguyen's theorem is about two contacts; got {len(p)}. Use force_closure")
    limits = np.arctan(per_contact(mu, "mu", 2)) - MARGIN
    towards = p[::-1] - p
    along = (towards * n).sum(axis=1)
    angles = np.arctan2(np.linalg.norm(towards - along[:, None] * n, axis=1), np.abs(along))
    return bool(along[0] * along[1] > 0 and (angles < limits).all())


def least_friction(
    points: ArrayLike, normals: ArrayLike, *, torsion: ArrayLike = 0.0, sides: int = 8
) -> float:
    """Return the μ above which the grasp has force closure, or infinity if μ = 1000 is not enough.

    Found by bisection to 10⁻⁷ rad of the friction angle. The threshold itself is not closed, unless it is 0
    and the grasp has form closure.

    >>> round(least_friction([[-1, 0], [1, 0.5]], [[1, 0], [-1, 0]]), 5)
    0.25
    """

    def closed(angle: float) -> bool:
        return force_closure(points, normals, math.tan(angle), torsion=torsion, sides=sides)

    low, high = 0.0, math.atan(MAX_FRICTION)
    if not closed(high):
        return 0.0 if closed(low) else math.inf
    while high - low > 1e-7:
        middle = (low + high) / 2
        low, high = (low, middle) if closed(middle) else (middle, high)
    return math.tan(low)


def quality(wrenches: ArrayLike, length: float = 1.0) -> float:
    """Return the radius of the largest ball about zero inside the wrenches' convex hull; 0 if not closed.

    Moments are first divided by ``length``. For the rows of :func:`wrenches`, this is the largest load that
    can be balanced in every direction with normal forces that total 1. It depends on the origin, which
    should be the centre of mass. In space there may be at most 200 wrenches.

    >>> round(quality(np.r_[np.eye(3), -np.eye(3)]) ** -2, 6)
    3.0
    """
    return _nearest_face(wrenches, length)[0]


def weakest_wrench(wrenches: ArrayLike, length: float = 1.0) -> Array:
    """Return the load that is hardest to balance, of size 1 once its moment is divided by ``length``.

    If the wrenches are not closed, no multiple of it can be balanced.
    """
    return _nearest_face(wrenches, length)[1]


def _nearest_face(wrenches: Any, length: float) -> tuple[float, Array]:
    F = as_wrenches(wrenches)
    size = F.shape[1]
    if size == 6 and len(F) > MAX_HULL:
        raise InputError(f"a hull in space takes at most {MAX_HULL} wrenches; got {len(F)}. Use fewer sides")
    scale = np.ones(size)
    scale[: size // 2] = as_positive(length, "length")
    F = F / scale
    flat = row_spaces(F - F.mean(axis=0), ZERO)[1]
    if len(flat):
        return 0.0, scale * flat[0] * (1 if flat[0] @ F[0] >= 0 else -1)
    outward = _nearest_normal(F, outward_normals(F))
    radius = float((F @ outward).max())
    return (radius if radius > ZERO * np.abs(F).max() else 0.0), -scale * outward + 0.0


def _nearest_normal(F: Array, normals: Array) -> Array:
    """A symmetric grasp has several nearest faces. The choice does not depend on the order of ``normals``."""
    distances = np.full(len(normals), -np.inf)
    for wrench in F:
        distances = np.maximum(distances, normals @ wrench)
    nearest = normals[distances <= distances.min() + 1e-12 * np.abs(F).max()]
    for axis in range(F.shape[1]):
        nearest = nearest[nearest[:, axis] <= nearest[:, axis].min() + ZERO]
    return nearest[0]
