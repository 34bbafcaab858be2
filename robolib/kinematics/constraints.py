"""Constraints on configurations, g(q) = 0, and on velocities, A(q) q̇ = 0.

Derivatives are central differences, so functions should be smooth and vary on a scale of 0.01 to 100
in each coordinate, as they do in metres and radians.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_positive, row_spaces
from robolib.errors import InputError
from robolib.geometry import se2

__all__ = ["admissible_velocities", "is_exact", "is_integrable", "jacobian", "roll_coin", "rolling_coin"]

_STEP = 1e-6
_RANK_TOLERANCE = 1e-7
_CURL_TOLERANCE = 1e-6

_Function = Callable[[Array], Any]


def jacobian(g: _Function, q: ArrayLike) -> Array:
    """Return ∂g/∂q, shape (k, n), for a function that gives k numbers, or one, from q of shape (n,).

    >>> jacobian(lambda q: q @ q - 25, [3, 4]).round(6)
    array([[6., 8.]])
    """
    q = as_array(q, "q", (None,), batch=False)
    if not callable(g) or not len(q):
        raise InputError("g must be a function of q, and q must have at least one coordinate")
    steps = _STEP * np.eye(len(q))
    values = as_array([[g(q + step), g(q - step)] for step in steps], "g(q)", ()).reshape(len(q), 2, -1)
    return (values[:, 0] - values[:, 1]).T / (2 * _STEP)


def admissible_velocities(A: ArrayLike) -> Array:
    """Return orthonormal columns that span the solutions of A q̇ = 0, shape (n, n − rank A).

    ``A`` has shape (k, n). Singular values below 1e-7 of the largest count as zero.

    >>> abs(admissible_velocities([[1, 0], [2, 0]]))
    array([[0.],
           [1.]])
    """
    A = as_array(A, "A", (None, None), batch=False)
    return row_spaces(A, _RANK_TOLERANCE)[1].T


def is_exact(A: _Function, points: ArrayLike) -> bool:
    """Whether each row of ``A(q)`` is a gradient as it stands: ∂aⱼ/∂qₖ = ∂aₖ/∂qⱼ at all ``points``.

    ``A(q)`` has shape (k, n) or (n,), and ``points`` shape (m, n). True is evidence, not proof, so
    use several points in general position.

    >>> is_exact(lambda q: [q[1], q[0]], [[1, 2]]), is_exact(lambda q: [q[1], -q[0]], [[1, 2]])
    (True, False)
    """
    return all(np.abs(curl).max() <= _CURL_TOLERANCE for _, curl in _curls(A, points))


def is_integrable(A: _Function, points: ArrayLike) -> bool:
    """Whether A(q) q̇ = 0 is holonomic, by the test of Frobenius at ``points``, as for `is_exact`.

    Each row's curl Wⱼₖ = ∂aₖ/∂qⱼ − ∂aⱼ/∂qₖ must give uᵀWv = 0 for all admissible u and v. False means
    that the set as a whole does not integrate, though some of its rows may. The test does not apply
    where A loses rank, so points at which its rank is below the largest found are passed over.

    >>> is_integrable(lambda q: rolling_coin(q, 0.1), [[0, 0, 0.3, 0]])
    False
    """
    found = [(admissible_velocities(rows), curl) for rows, curl in _curls(A, points)]
    fewest = min(free.shape[1] for free, _ in found)
    return all(
        np.abs(free.T @ curl @ free).max(initial=0) <= _CURL_TOLERANCE
        for free, curl in found
        if free.shape[1] == fewest
    )


def _curls(A: _Function, points: Any) -> list[tuple[Array, Array]]:
    """Return A and its rows' curls at each point, scaled so that a row's units do not matter."""
    points = as_array(points, "points", (None,))
    if not callable(A) or not points.size:
        raise InputError("A must be a function of q, and points must hold at least one configuration")
    n = points.shape[-1]
    found = []
    for q in points.reshape(-1, n):
        rows = as_array(A(q), "A(q)", (n,)).reshape(-1, n)
        slopes = jacobian(A, q).reshape(-1, n, n)
        size = np.linalg.norm(rows, axis=1, keepdims=True)
        size[size == 0] = 1
        found.append((rows / size, (slopes.swapaxes(1, 2) - slopes) / size[..., None]))
    return found


def rolling_coin(q: ArrayLike, radius: float) -> Array:
    """Return A(q), shape (..., 2, 4), for an upright coin: ẋ = r θ̇ cos φ and ẏ = r θ̇ sin φ.

    ``q`` is (x, y, φ, θ): the point of contact in metres, then the heading and the rolling angle.
    """
    heading = as_array(q, "q", (4,))[..., 2]
    A = np.broadcast_to(np.eye(2, 4), (*heading.shape, 2, 4)).copy()
    A[..., 3] = -as_positive(radius, "radius") * np.stack([np.cos(heading), np.sin(heading)], axis=-1)
    return A


def roll_coin(start: ArrayLike, moves: ArrayLike, radius: float) -> Array:
    """Return the coin's (x, y, φ, θ) at ``start`` and after each move, shape (m + 1, 4), exactly.

    A row (Δφ, Δθ) of ``moves`` turns and rolls at steady rates: an arc, a line or a turn on the spot.
    Angles are not wrapped.

    >>> roll_coin([0, 0, 0, 0], [[np.pi / 2, 0], [0, 3]], 0.1)[-1].round(3)
    array([0.   , 0.3  , 1.571, 3.   ])
    """
    start = as_array(start, "start", (4,), batch=False)
    turn, roll = as_array(moves, "moves", (None, 2), batch=False).T
    headings = start[2] + np.cumsum(turn) - turn  # at the start of each move
    distance = as_positive(radius, "radius") * roll
    twists = np.column_stack([turn, distance, np.zeros_like(turn)])
    _, dx, dy = se2.arc(twists, headings).T
    steps = np.column_stack([dx, dy, turn, roll])
    return np.cumsum(np.vstack([start, steps]), axis=0)
