"""The 6 × 6 form in which a Robot holds the inertia of a link."""

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_nonnegative_number
from robolib.errors import InputError
from robolib.geometry import se3, so3


def spatial_inertia(mass: ArrayLike, com: ArrayLike = (0, 0, 0), inertia: ArrayLike = (0, 0, 0)) -> Array:
    """Return the (6, 6) spatial inertia G of a body, whose kinetic energy at twist V = (ω, v) is ½ VᵀGV.

    ``mass`` is in kg and ``com``, the centre of mass c, in m. ``inertia`` is the rotational inertia I about
    the centre of mass in kg m², as a (3, 3) matrix or its diagonal. G = [[I − m[c]², m[c]], [−m[c], m 1]].

    >>> spatial_inertia(2, com=(0.5, 0, 0)).diagonal().tolist()
    [0.0, 0.5, 0.5, 2.0, 2.0, 2.0]
    """
    m = as_nonnegative_number(mass, "mass")
    c = so3.hat(as_array(com, "com", (3,), batch=False))
    I = as_array(inertia, "inertia", (3,))
    I = np.diag(I) if I.ndim == 1 else as_array(I, "inertia", (3, 3), batch=False)
    if not np.allclose(I, I.T):
        raise InputError(f"inertia must be symmetric; got {I.tolist()}")
    return np.block([[(I + I.T) / 2 - m * c @ c, m * c], [-m * c, m * np.eye(3)]])


def move_inertia(G_b: Array, T_ab: Array) -> Array:
    """Return in frame a the spatial inertias given in frame b."""
    Ad_ba = se3.adjoint(se3.inverse(T_ab))
    return Ad_ba.swapaxes(-1, -2) @ G_b @ Ad_ba
