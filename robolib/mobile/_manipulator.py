"""An arm on a wheeled base. The arm's space frame is the chassis frame: mount it with `model.with_base`."""

import numpy as np
from numpy.typing import ArrayLike

from robolib import kinematics
from robolib._arrays import Array, as_array, one_of
from robolib.geometry import se2, se3
from robolib.geometry._entries import common_batch
from robolib.mobile._wheels import WheeledBase, twist_matrix
from robolib.model import Robot


def chassis_transform(pose: ArrayLike) -> Array:
    """Return T_sb (..., 4, 4) for the pose (φ, x, y). The chassis frame is on the floor, with z up."""
    pose = as_array(pose, "pose", (3,))
    return se2.to_se3(se2.make(pose[..., 0], pose[..., 1:]))


def manipulator_pose(arm: Robot, pose: ArrayLike, q: ArrayLike) -> Array:
    """Return the tip's transform T_se (..., 4, 4), with the chassis at ``pose`` and the arm at ``q``."""
    T_sb, T_be = chassis_transform(pose), kinematics.forward(arm, q)
    common_batch(pose=T_sb.shape[:-2], q=T_be.shape[:-2])
    return T_sb @ T_be


def manipulator_jacobian(
    base: WheeledBase, arm: Robot, q: ArrayLike, frame: str = "body", pose: ArrayLike = (0, 0, 0)
) -> Array:
    """Return J (..., 6, m + dof), which turns (wheel speeds, joint rates) into the tip's twist (ω, v).

    In the "body" frame, the tip's, J = [Ad(T_eb) F₆, J_b(q)] wherever the chassis is; F₆ is `twist_matrix`
    in the rows of ωz, vx and vy. Only the "space" frame needs the chassis's ``pose``.

    >>> from robolib import mobile, model
    >>> arm = model.from_dh([[1, 0, 0, 0]])
    >>> manipulator_jacobian(mobile.differential_base(0.25, 0.1), arm, [0])[2:5].round(9) + 0
    array([[-0.2 ,  0.2 ,  1.  ],
           [ 0.05,  0.05,  0.  ],
           [-0.2 ,  0.2 ,  1.  ]])
    """
    one_of(frame, "frame", ("body", "space"))
    pose = as_array(pose, "pose", (3,))
    F6 = np.pad(twist_matrix(base), ((2, 1), (0, 0)))
    wheels = se3.adjoint(se3.inverse(kinematics.forward(arm, q))) @ F6
    J = np.concatenate([wheels, kinematics.jacobian(arm, q, "body")], axis=-1)
    return J if frame == "body" else se3.adjoint(manipulator_pose(arm, pose, q)) @ J
