"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import kinematics, model
from robolib.geometry import so3
from robolib.model import catalogue


# %% answer
def aim(robot, p, z, q0):
    """Joint values near q0 that put the tip at p with its z axis along z."""
    ### BEGIN SOLUTION
    q = np.array(q0, dtype=float)
    for _ in range(12):
        T = kinematics.forward(robot, q)
        J = kinematics.jacobian(robot, q, "geometric")
        J_task = np.vstack([J[:3], -so3.hat(T[:3, 2]) @ J[3:]])  # The axis moves at ω × z.
        error = np.concatenate([p - T[:3, 3], z - T[:3, 2]])
        q = q + np.linalg.pinv(J_task, 1e-8) @ error
    return q
    ### END SOLUTION


# %% right
def aim(robot, p, z, q):
    without_spin = [0, 1, 3, 4, 5]
    for _ in range(12):
        T = kinematics.forward(robot, q)
        R = T[:3, :3]
        twist = np.concatenate([R.T @ np.cross(R[:, 2], z), R.T @ (p - T[:3, 3])])
        J = kinematics.jacobian(robot, q, "body")
        q = q + np.linalg.pinv(J[without_spin]) @ twist[without_spin]
    return q


# %% right
def aim(robot, p, z, q):
    for _ in range(15):
        T = kinematics.forward(robot, q)
        J = kinematics.jacobian(robot, q, "geometric")
        axis_rows = np.cross(J[3:].T, T[:3, 2]).T
        error = np.concatenate([p - T[:3, 3], z - T[:3, 2]])
        q = q + np.linalg.pinv(np.vstack([J[:3], axis_rows])) @ error
    return q


# %% wrong: points elsewhere
def aim(robot, p, z, q):
    for _ in range(8):
        error = p - kinematics.forward(robot, q)[:3, 3]
        q = q + np.linalg.pinv(kinematics.jacobian(robot, q, "geometric")[:3]) @ error
    return q


# %% wrong: misses the point
def aim(robot, p, z, q):
    error = p - kinematics.forward(robot, q)[:3, 3]
    return q + np.linalg.pinv(kinematics.jacobian(robot, q, "geometric")[:3]) @ error
