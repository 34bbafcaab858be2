"""The motions that a contact allows and the forces that it resists. A basis is a matrix of columns."""

from typing import Any

import numpy as np

from robolib._arrays import Array, as_array
from robolib.control._touch import as_definite
from robolib.errors import InputError


def as_basis(value: Any, name: str) -> Array:
    """Return independent columns (n, r); a flat array is one column."""
    S = as_array(value, name, ())
    S = S[:, None] if S.ndim == 1 else S
    if S.ndim != 2 or not len(S):
        raise InputError(f"{name} must be a vector, or a matrix of column vectors; got shape {S.shape}")
    if S.size and np.linalg.matrix_rank(S) < S.shape[1]:
        raise InputError(f"the columns of {name} must be independent and not zero; its shape is {S.shape}")
    return S.copy()


def reciprocal_basis(basis: Any) -> Array:
    """Return columns (n, n − r) that span all that does no work on the columns of ``basis`` (n, r).

    Allowed velocities (v, ω) give the constraint's forces (f, m), and the reverse. Each column has a 1 in a
    row where the others have 0, as one would write them by hand.

    >>> reciprocal_basis([0.5, 1.0])  # a screw that advances 0.5 m a radian
    array([[ 1. ],
           [-0.5]])
    """
    S = as_basis(basis, "basis")
    n, r = S.shape
    if not r:
        return np.eye(n)
    order = _pivot_order(S)
    bound, free = order[:r], np.sort(order[r:])
    result = np.eye(n)[:, free]
    result[bound] = -np.linalg.solve(S[bound].T, S[free].T)
    return result + 0.0


def _pivot_order(S: Array) -> np.ndarray:
    """Order the rows as pivoted QR does: each of the first r is farthest from the span of those before."""
    order = np.arange(len(S))
    remainders = S / np.abs(S).max()
    for k in range(S.shape[1]):
        lengths = np.linalg.norm(remainders[order[k:]], axis=1)
        farthest = k + int(np.argmax(lengths >= lengths.max() * (1 - 1e-12)))  # Rounding settles no tie.
        order[[k, farthest]] = order[[farthest, k]]
        direction = remainders[order[k]] / lengths.max()
        remainders = remainders - np.outer(remainders @ direction, direction)
    return order


def weighted_pseudoinverse(basis: Any, weight: Any = 1.0) -> Array:
    """Return S⁺ = (Sᵀ W S)⁻¹ Sᵀ W, (r, n): the coordinates c = S⁺ x make (x − S c)ᵀ W (x − S c) least.

    ``weight`` W is one number, a diagonal, or a positive definite matrix. The result is independent of units
    and frames if W is physical: an inertia or stiffness for velocities, the inverse of one for forces.

    >>> weighted_pseudoinverse([1, 1], weight=[3, 1])
    array([[0.75, 0.25]])
    """
    S = as_basis(basis, "basis")
    return left_inverse(S, as_definite(weight, "weight", len(S)))


def selection_matrix(basis: Any, weight: Any = 1.0) -> Array:
    """Return the projection S S⁺, (n, n), onto the columns of ``basis``; see `weighted_pseudoinverse`.

    >>> selection_matrix([0, 2])
    array([[0., 0.],
           [0., 1.]])
    """
    return as_basis(basis, "basis") @ weighted_pseudoinverse(basis, weight)


def left_inverse(S: Array, W: Array) -> Array:
    """Return S⁺ for arguments that are already checked."""
    return np.asarray(np.linalg.solve(S.T @ W @ S, S.T @ W), dtype=float)
