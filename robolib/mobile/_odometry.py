"""Dead reckoning: adding up small motions of the chassis."""

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, one_of
from robolib.geometry import se2
from robolib.geometry._entries import times
from robolib.mobile._wheels import WheeledBase, twist_matrix


def integrate_twists(start: ArrayLike, steps: ArrayLike, method: str = "exact") -> Array:
    """Return the poses (φ, x, y) at ``start`` and after each step, shape (k + 1, 3). φ is not wrapped.

    A row of ``steps`` (k, 3) is a body twist (ω, vx, vy) times the time for which it is held.
    "euler" moves along the old heading and is of first order. "rk2" moves along the mean heading and is of
    second order. "exact" follows the arc: it has no error if each twist is constant, and otherwise is of
    second order too.

    >>> integrate_twists([0, 0, 0], [[np.pi / 2, np.pi / 2, 0]])[-1].round(4)
    array([1.5708, 1.    , 1.    ])
    """
    start = as_array(start, "start", (3,), batch=False)
    steps = as_array(steps, "steps", (None, 3), batch=False)
    one_of(method, "method", ("euler", "rk2", "exact"))
    turns = steps[:, 0]
    headings = start[0] + np.cumsum(turns) - turns  # at the start of each step
    if method == "exact":
        changes = se2.arc(steps, headings)
    else:
        directions = headings if method == "euler" else headings + turns / 2
        moves = times(se2.rotation(directions), steps[:, 1:])
        changes = np.column_stack([turns, moves])
    return np.cumsum(np.vstack([start, changes]), axis=0)


def odometry(base: WheeledBase, start: ArrayLike, increments: ArrayLike, method: str = "exact") -> Array:
    """Return the poses (k + 1, 3) of a base whose wheels turn by each row of ``increments``, in radians.

    ``increments`` has shape (k, m); one step (m,) will do. Methods are those of `integrate_twists`.

    >>> from robolib.mobile import mecanum_base
    >>> odometry(mecanum_base(0.3, 0.2, 0.1), [0, 0, 0], [[-1, 1, -1, 1]])[-1].round(9) + 0
    array([0. , 0. , 0.1])
    """
    F = twist_matrix(base)
    increments = np.atleast_2d(as_array(increments, "increments", (F.shape[1],)))
    return integrate_twists(
        start, as_array(increments, "increments", (None, None), batch=False) @ F.T, method
    )
