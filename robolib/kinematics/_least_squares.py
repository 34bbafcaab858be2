"""Inverting a Jacobian that is not square, or nearly singular."""

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_nonnegative_number
from robolib.errors import InputError

_RANK_TOLERANCE = 1e-12


def pseudoinverse(
    J: ArrayLike,
    damping: float = 0.0,
    *,
    joint_weights: ArrayLike | None = None,
    task_weights: ArrayLike | None = None,
) -> Array:
    """The matrix (..., n, m) that turns a task velocity v into the joint rates q̇ that minimise

    (J q̇ − v)ᵀ K (J q̇ − v) + λ² q̇ᵀ W q̇.

    With λ = 0 it gives, of all the rates with the least task error, the one with the least q̇ᵀ W q̇: the
    Moore-Penrose inverse when there are no weights. Damping bounds the unweighted gain by 1/(2λ).

    Args:
        J: shape (..., m, n).
        damping: λ ≥ 0.
        joint_weights: W, as n positive numbers or a positive definite (n, n) matrix such as the mass matrix.
        task_weights: K, likewise, of size m.

    >>> pseudoinverse([[1, 1]], joint_weights=[1, 3])
    array([[0.75],
           [0.25]])
    """
    J = as_matrix(J)
    damping = as_nonnegative_number(damping, "damping")
    rows = _root(task_weights, "task_weights", J.shape[-2])
    columns = np.linalg.inv(_root(joint_weights, "joint_weights", J.shape[-1]))
    U, s, Vt = np.linalg.svd(rows @ J @ columns, full_matrices=False)
    gains = np.divide(s, s**2 + damping**2, out=np.zeros_like(s), where=s > _RANK_TOLERANCE * s[..., :1])
    return columns @ (Vt.swapaxes(-1, -2) * gains[..., None, :]) @ U.swapaxes(-1, -2) @ rows


def null_space_projector(J: ArrayLike, *, joint_weights: ArrayLike | None = None) -> Array:
    """I − J⁺J, of shape (..., n, n): it keeps the part of a joint velocity that leaves the task still.

    >>> null_space_projector([[1, 1]])
    array([[ 0.5, -0.5],
           [-0.5,  0.5]])
    """
    J = as_matrix(J)
    return np.eye(J.shape[-1]) - pseudoinverse(J, joint_weights=joint_weights) @ J


def as_matrix(J: ArrayLike, *, batch: bool = True) -> Array:
    """Return the argument ``J`` as finite matrices with at least one row and one column."""
    J = as_array(J, "J", (None, None), batch=batch)
    if 0 in J.shape[-2:]:
        raise InputError(f"J must have at least one row and one column; got shape {J.shape}")
    return J


def _root(weights: ArrayLike | None, name: str, size: int) -> Array:
    """A matrix A with AᵀA = weights."""
    if weights is None:
        return np.eye(size)
    W = as_array(weights, name, (size,))
    W = np.diag(W) if W.ndim == 1 else as_array(W, name, (size, size), batch=False)
    if not np.allclose(W, W.T) or np.linalg.eigvalsh(W)[0] <= 0:
        raise InputError(f"{name} must be positive numbers, or a symmetric positive definite matrix")
    return np.asarray(np.linalg.cholesky(W).T, dtype=float)
