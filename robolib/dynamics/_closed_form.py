"""Newton-Euler's two passes as one product of block matrices."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import GRAVITY, Array, as_array, frozen
from robolib.dynamics._arguments import as_gravity, inertias_of
from robolib.geometry import se3
from robolib.kinematics import link_poses
from robolib.model import Robot


@dataclass(frozen=True, eq=False)
class ClosedForm:
    """The block matrices of a chain of n links at one state. Block i is written in link i's frame.

    The stacked twists are V = L A q̇, and::

        M = Aᵀ Lᵀ G L A
        c = −Aᵀ Lᵀ (G L ad_joint W + ad_twistᵀ G) L A q̇
        g = Aᵀ Lᵀ G L base

    Attributes:
        A: (6n, dof) the joints' screws, block diagonal unless joints are coupled.
        G: (6n, 6n) the spatial inertias, block diagonal.
        W: (6n, 6n) Ad(T_i,i−1) on the first block subdiagonal.
        L: (6n, 6n) (1 − W)⁻¹, whose block (i, j) is Ad(T_ij) for j ≤ i.
        ad_joint: (6n, 6n) block diagonal, ad of each joint's own twist.
        ad_twist: (6n, 6n) block diagonal, ad of each link's twist.
        base: (6n,) the upward acceleration that stands for gravity, in block 1, then zeros.
    """

    A: Array
    G: Array
    W: Array
    L: Array
    ad_joint: Array
    ad_twist: Array
    base: Array


def closed_form(robot: Robot, q: ArrayLike, qd: ArrayLike, gravity: ArrayLike = GRAVITY) -> ClosedForm:
    """Return the block matrices at one state. They take O(n²) room, and serve analysis rather than speed."""
    inertias, n = inertias_of(robot), len(robot.screws)
    q, qd = as_array(q, "q", (robot.dof,), batch=False), as_array(qd, "qd", (robot.dof,), batch=False)
    poses = link_poses(robot, q)
    between = se3.adjoint(se3.inverse(poses)[:, None] @ poses)

    def blocks(pattern: Array, entries: Array) -> Array:
        return (pattern[..., None, None] * entries).swapaxes(1, 2).reshape(6 * n, -1)

    diagonal = np.eye(n)
    A = blocks(diagonal, se3.transform_twist(se3.inverse(robot.link_frames), robot.screws)[..., None])
    A = A if robot.coupling is None else A @ robot.coupling
    L, W = blocks(np.tri(n), between), blocks(np.eye(n, k=-1), between)
    ad_joint, ad_twist = (blocks(diagonal, se3.ad(V.reshape(n, 6))) for V in (A @ qd, L @ A @ qd))
    base = np.zeros(6 * n)
    base[3:6] = -as_gravity(gravity) @ poses[0, :3, :3]
    return ClosedForm(*map(frozen, (A, blocks(diagonal, inertias), W, L, ad_joint, ad_twist, base)))
