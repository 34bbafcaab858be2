"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import kinematics, model
from robolib.geometry import so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

gun = Given(**given(Draw("example")))


# %% answer
def aim(robot, p, z, q0):
    """Joint values near q0 that put the tip at p with its z axis along z."""
    ### BEGIN SOLUTION
    q = np.array(q0, dtype=float)
    for _ in range(12):
        T, J = kinematics.forward(robot, q), kinematics.jacobian(robot, q, "geometric")
        J = np.vstack([J[:3], -so3.hat(T[:3, 2]) @ J[3:]])  # The axis moves at ω × z.
        q = q + np.linalg.pinv(J, 1e-8) @ np.r_[p - T[:3, 3], z - T[:3, 2]]
    return q
    ### END SOLUTION


# %% right
def aim(robot, p, z, q):
    for _ in range(12):
        T = kinematics.forward(robot, q)
        error = np.r_[T[:3, :3].T @ np.cross(T[:3, 2], z), T[:3, :3].T @ (p - T[:3, 3])]
        q = (
            q
            + np.linalg.pinv(kinematics.jacobian(robot, q, "body")[[0, 1, 3, 4, 5]]) @ error[[0, 1, 3, 4, 5]]
        )
    return q


# %% right
def aim(robot, p, z, q):
    for _ in range(15):
        T, J = kinematics.forward(robot, q), kinematics.jacobian(robot, q, "geometric")
        q = (
            q
            + np.linalg.pinv(np.vstack([J[:3], np.cross(J[3:].T, T[:3, 2]).T]))
            @ np.r_[p - T[:3, 3], z - T[:3, 2]]
        )
    return q


# %% wrong: points elsewhere
def aim(robot, p, z, q):
    for _ in range(8):
        q = q + np.linalg.pinv(kinematics.jacobian(robot, q, "geometric")[:3]) @ (
            p - kinematics.forward(robot, q)[:3, 3]
        )
    return q


# %% wrong: Repeat the step
def aim(robot, p, z, q):
    return q + np.linalg.pinv(kinematics.jacobian(robot, q, "geometric")[:3]) @ (
        p - kinematics.forward(robot, q)[:3, 3]
    )
