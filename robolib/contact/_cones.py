"""Polyhedral cones of wrenches, their dual cones of twists, and the planar pictures of both."""

import itertools
import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from robolib._arrays import Array, as_array, as_number, frozen, row_spaces
from robolib.contact._contacts import as_wrenches
from robolib.contact._least_squares import nonnegative_least_squares
from robolib.contact._simplex import linear_program
from robolib.errors import InputError, RobolibError

ZERO = 1e-9
MAX_SUBSETS = 50_000


@dataclass(frozen=True, eq=False)
class Balance:
    """Whether contacts can balance a load, with the proof. It is true if they can.

    If it ``holds``, ``weights`` ≥ 0 give ``weights @ wrenches + load = 0`` and ``twist`` is zero. If not,
    the weights come as close as they can, and the load does positive work on the unit ``twist``, which no
    contact wrench opposes. Without friction that twist is a possible motion; with friction it is only a
    proof, since it lifts off the contacts that would really slide.
    """

    holds: bool
    weights: Array
    twist: Array

    def __bool__(self) -> bool:
        return self.holds


def resist(wrenches: ArrayLike, load: ArrayLike) -> Balance:
    """Balance the external wrench ``load`` by a nonnegative combination of the rows of ``wrenches``.

    >>> resist([[-1, 0, 1], [1, 0, 1]], [0, 0, -10]).weights.round(6)
    array([5., 5.])
    """
    F = as_wrenches(wrenches)
    return balance(F, as_array(load, "load", (F.shape[1],), batch=False))


def balance(F: Array, load: Array) -> Balance:
    """Farkas' lemma in any dimension: the residual of nonnegative least squares separates."""
    size, lengths = np.linalg.norm(load) or 1.0, row_lengths(F)
    A, b = (F / lengths).T, -load / size
    k = nonnegative_least_squares(A, b)
    rest = A @ k - b
    gap = np.linalg.norm(rest)
    if k.max() > 1 / ZERO or (gap > ZERO and max(-(rest @ A).min(), abs(rest @ A @ k)) > ZERO):
        # Least squares can stall on dependent edges, so settle it by the slower linear programs.
        slack = np.eye(len(b))
        x = solve(np.r_[np.zeros(len(F)), np.ones(2 * len(b))], A_eq=np.c_[A, slack, -slack], b_eq=b)
        V = solve(b, A_ub=-A.T, b_ub=np.zeros(len(F)), bounds=(-1, 1))
        assert x is not None and V is not None  # Zero is feasible in both.
        k, rest, gap = x[: len(F)], V, x[len(F) :].sum()
    holds = bool(gap <= ZERO)
    twist = np.zeros_like(rest) if holds else rest / np.linalg.norm(rest)
    return Balance(holds, frozen(k * size / lengths[:, 0]), frozen(twist))


def load_limit(wrenches: ArrayLike, load: ArrayLike, extra: Any) -> float:
    """Return the largest s for which the contacts can balance ``load + s * extra``; it may be infinite.

    They must be able to balance ``load`` alone.

    >>> floor = [[-1, -0.5, 1], [-1, 0.5, 1], [1, -0.5, 1], [1, 0.5, 1]]
    >>> round(load_limit(floor, [0, 0, -10], [0, 1, 0]), 6)
    5.0
    """
    F = as_wrenches(wrenches)
    load = as_array(load, "load", (F.shape[1],), batch=False)
    extra = as_array(extra, "extra", (F.shape[1],), batch=False)
    if not balance(F, load):
        raise InputError("the contacts cannot balance load even before extra is added")
    if balance(F, extra):
        return math.inf
    size, step = np.linalg.norm(load) or 1.0, np.linalg.norm(extra)
    x = solve(np.r_[np.zeros(len(F)), -1], A_eq=np.c_[F.T, extra / step], b_eq=-load / size)
    return 0.0 if x is None else float(x[-1] * size / step)


def twist_cone(wrenches: ArrayLike) -> Array:
    """Return unit twists whose nonnegative combinations are all V with ``wrenches @ V`` ≥ 0, one per row.

    For frictionless contacts these are the motions that do not penetrate. A direction that is free both ways
    appears with both signs, and a closed grasp has no rows. At most 50,000 candidate edges are tried.
    """
    F = as_wrenches(wrenches)
    F = F / row_lengths(F)
    span, free = row_spaces(F, ZERO)
    edges, rank = [*free, *-free], len(span)
    if rank and math.comb(len(F), rank - 1) > MAX_SUBSETS:
        raise InputError(
            f"{len(F)} wrenches give over {MAX_SUBSETS} candidate edges; escape() finds one twist"
        )
    for rows in itertools.combinations(F, rank - 1) if rank else ():
        null = row_spaces(np.array([*rows, *free]), ZERO)[1]
        for V in (null[0], -null[0]) if len(null) == 1 else ():
            if (F @ V).min() >= -ZERO and not any(np.linalg.norm(V - edge) < 1e-7 for edge in edges):
                edges.append(V)
    return np.reshape(edges, (-1, F.shape[1])) + 0.0


def moment_labels(wrenches: ArrayLike, points: ArrayLike) -> NDArray[np.str_]:
    """Label planar ``points`` (..., 2) by the moments that all the wrenches have about them.

    "+" if none is negative, "-" if none is positive, "±" if all are zero and "" if the signs are mixed. For
    frictionless contacts, the label is also the sense in which the body can turn about that centre.

    >>> moment_labels([[-1, 0, 1], [1, 0, 1]], [[-2, 0], [0, 0], [2, 0]]).tolist()
    ['+', '', '-']
    """
    F, c = as_wrenches(wrenches, (3,)), as_array(points, "points", (2,))
    turns = _turns(c)
    moments, zero = turns @ F.T, ZERO * np.abs(turns) @ np.abs(F.T)
    plus = (moments >= -zero).all(axis=-1)
    minus = (moments <= zero).all(axis=-1)
    return np.select([plus & minus, plus, minus], ["±", "+", "-"], default="")[()]


def label_region(wrenches: ArrayLike, sign: int, bounds: ArrayLike) -> Array:
    """Return the corners (k, 2) of the convex region labelled ``sign`` (1 or -1); k may be zero.

    The region is cut to ``bounds`` = (x0, x1, y0, y1). It may be only a segment or a point.
    """
    F = as_wrenches(wrenches, (3,))
    x0, x1, y0, y1 = box = as_array(bounds, "bounds", (4,), batch=False)
    if as_number(sign, "sign") not in (1, -1):
        raise InputError(f"sign must be 1 or -1; got {sign!r}")
    if x0 >= x1 or y0 >= y1:
        raise InputError(f"bounds must be (x0, x1, y0, y1) with x0 < x1 and y0 < y1; got {box.tolist()}")
    corners = np.array([[x0, y0], [x1, y0], [x1, y1], [x0, y1]])
    for wrench in sign * F:
        moments = _turns(corners) @ wrench
        moments[np.abs(moments) <= ZERO * (abs(wrench[0]) + np.abs(box).max() * np.hypot(*wrench[1:]))] = 0
        kept = []
        for i in range(len(corners)):
            before, here = moments[i - 1], moments[i]
            if before * here < 0:
                kept.append((before * corners[i] - here * corners[i - 1]) / (before - here))
            if here >= 0:
                kept.append(corners[i])
        corners = np.reshape(kept, (-1, 2))
    return corners


def solve(cost: Array, **constraints: Any) -> Array | None:
    """Minimise a bounded linear program, or return None if it is infeasible."""
    optimum = linear_program(cost, **constraints)
    if optimum.reason == "unbounded":
        raise RobolibError("the linear program is too badly scaled to solve: it seems to be unbounded")
    return optimum.x


def row_lengths(F: Array) -> Array:
    """A column to divide by, which leaves zero rows alone."""
    lengths = np.linalg.norm(F, axis=1, keepdims=True)
    return np.where(lengths > 0, lengths, 1.0)


def _turns(centres: Array) -> Array:
    """The twists of unit anticlockwise turns about these centres."""
    return np.stack([np.ones_like(centres[..., 0]), centres[..., 1], -centres[..., 0]], axis=-1)
