"""From points, normals and friction to wrenches and contact modes."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_count, as_each, as_points, as_positive, not_negative
from robolib.errors import InputError

MAX_WRENCHES = 5000
MAX_SIDES = 256


def wrenches(
    points: ArrayLike, normals: ArrayLike, mu: ArrayLike = 0.0, *, torsion: ArrayLike = 0.0, sides: int = 8
) -> Array:
    """Return the edges of the contacts' wrench cone about the origin, shape (k, 3) or (k, 6).

    Every edge has a normal force of 1, and every contact has the same number of consecutive rows: one if no
    contact has friction; else two in the plane (leaning left of the normal, then right) and ``sides`` in
    space, a pyramid inside the true cone. A soft finger resists a moment about its normal of up to
    ``torsion`` (a length) times its normal force, which adds two rows. ``mu`` and ``torsion`` are one number
    or one per contact.

    >>> wrenches([[2, 0]], [[0, 1]], mu=0.5)
    array([[ 2. , -0.5,  1. ],
           [ 2. ,  0.5,  1. ]])
    """
    p, n = as_contacts(points, normals)
    mu, torsion = per_contact(mu, "mu", len(p)), per_contact(torsion, "torsion", len(p))
    sides = as_count(sides, "sides", MAX_SIDES, 3)
    forces = n[:, None]
    if mu.any():
        forces = forces + mu[:, None, None] * _tangents(n, sides)
    edges = _about_origin(p[:, None], forces)
    if torsion.any():
        if p.shape[1] == 2:
            raise InputError("torsion needs contacts in space: a planar body cannot spin about a normal")
        spin = np.c_[torsion[:, None] * n, np.zeros_like(n)]
        push = _about_origin(p, n)
        edges = np.concatenate([edges, np.stack([push + spin, push - spin], axis=1)], axis=1)
    return edges.reshape(-1, edges.shape[-1]) + 0.0


def grasp_matrix(points: ArrayLike) -> Array:
    """Return G, which takes the stacked contact forces to their total wrench: (3, 2n) or (6, 3n).

    Its transpose takes the body's twist to the stacked velocities of the points.
    """
    p = as_points(points, "points", None, most=MAX_WRENCHES)
    columns = _about_origin(p[:, None], np.tile(np.eye(p.shape[1]), (len(p), 1, 1)))
    return columns.reshape(p.size, -1).T + 0.0


def modes(
    points: ArrayLike, normals: ArrayLike, twist: ArrayLike, *, tolerance: float = 1e-9
) -> tuple[str, ...]:
    """Label each contact under the body's ``twist`` relative to what it touches, to first order.

    "B" breaks, "P" penetrates, "R" rolls or sticks, and "S" slides. In the plane, sliding is "Sl" or "Sr":
    the body slips to the left or right, looking along the normal. A speed counts as zero below ``tolerance``
    times the size of the terms that make it up.

    >>> modes([[0, 0], [2, 0]], [[0, 1], [0, 1]], [1, 0, 0])
    ('R', 'B')
    """
    p, n = as_contacts(points, normals)
    G = grasp_matrix(p)
    V = as_array(twist, "twist", (len(G),), batch=False)
    zero = as_positive(tolerance, "tolerance") * (np.abs(V) @ np.abs(G)).max()
    labels = []
    for normal, velocity in zip(n, (V @ G).reshape(p.shape), strict=True):
        if abs(normal @ velocity) > zero:
            labels.append("B" if normal @ velocity > 0 else "P")
        elif np.linalg.norm(velocity) <= zero:
            labels.append("R")
        elif len(normal) == 3:
            labels.append("S")
        else:
            labels.append("Sl" if normal[0] * velocity[1] > normal[1] * velocity[0] else "Sr")
    return tuple(labels)


def as_contacts(points: Any, normals: Any) -> tuple[Array, Array]:
    """Return the points and their unit normals."""
    p = as_points(points, "points", None, most=MAX_WRENCHES)
    n = as_array(normals, "normals", p.shape, batch=False)
    lengths = np.linalg.norm(n, axis=1, keepdims=True)
    if not lengths.all():
        raise InputError(f"normals[{lengths.argmin()}] is zero; it must point into the body")
    return p, n / lengths


def as_wrenches(value: Any, widths: tuple[int, ...] = (3, 6)) -> Array:
    F = as_array(value, "wrenches", (None, None), batch=False)
    if F.shape[1] not in widths or not 0 < len(F) <= MAX_WRENCHES:
        numbers = " or ".join(map(str, widths))
        raise InputError(f"wrenches must be 1 to {MAX_WRENCHES} rows of {numbers} numbers; got {F.shape}")
    return F


def per_contact(value: Any, name: str, count: int) -> Array:
    return not_negative(as_each(value, name, (count,)), name)


def _tangents(n: Array, sides: int) -> Array:
    """Unit vectors spread evenly round each normal, shape (n, 2, 2) or (n, sides, 3)."""
    if n.shape[1] == 2:
        left = n[:, ::-1] * [-1, 1]
        return np.stack([left, -left], axis=1)
    u = np.cross(n, np.eye(3)[np.abs(n).argmin(axis=1)])
    u /= np.linalg.norm(u, axis=1, keepdims=True)
    angles = 2 * np.pi * np.arange(sides)[:, None] / sides
    return np.cos(angles) * u[:, None] + np.sin(angles) * np.cross(n, u)[:, None]


def _about_origin(p: Array, f: Array) -> Array:
    moment = np.cross(p, f) if p.shape[-1] == 3 else p[..., :1] * f[..., 1:] - p[..., 1:] * f[..., :1]
    return np.concatenate([moment, f], axis=-1)
