"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3, so3


# %% answer
def carry(T0, T1, duration, t):
    """The pose and the body twist at the time t."""
    ### BEGIN SOLUTION
    phase = 2 * np.pi * t / duration
    s = (phase - np.sin(phase)) / (2 * np.pi)
    s_dot = (1 - np.cos(phase)) / duration
    turn = so3.log(T0[:3, :3].T @ T1[:3, :3])
    shift = T1[:3, 3] - T0[:3, 3]
    R = T0[:3, :3] @ so3.exp(s * turn)
    return se3.make(R, T0[:3, 3] + s * shift), s_dot * np.r_[turn, R.T @ shift]
    ### END SOLUTION


# %% right
def carry(T0, T1, duration, t):
    def pose(t):
        s = t / duration - np.sin(2 * np.pi * t / duration) / (2 * np.pi)
        return se3.make(so3.interpolate(T0[:3, :3], T1[:3, :3], s), (1 - s) * T0[:3, 3] + s * T1[:3, 3])

    M = se3.inverse(pose(t)) @ (pose(t + 1e-5) - pose(t - 1e-5)) / 2e-5
    return pose(t), [M[2, 1], M[0, 2], M[1, 0], *M[:3, 3]]


# %% wrong: along the axes of {s}
def carry(T0, T1, duration, t):
    phase = 2 * np.pi * t / duration
    s = (phase - np.sin(phase)) / (2 * np.pi)
    s_dot = (1 - np.cos(phase)) / duration
    turn = so3.log(T0[:3, :3].T @ T1[:3, :3])
    shift = T1[:3, 3] - T0[:3, 3]
    return se3.make(T0[:3, :3] @ so3.exp(s * turn), T0[:3, 3] + s * shift), s_dot * np.r_[turn, shift]


# %% wrong: Apply the cycloidal scaling
def carry(T0, T1, duration, t):
    s = t / duration
    R = so3.interpolate(T0[:3, :3], T1[:3, :3], s)
    return se3.make(R, (1 - s) * T0[:3, 3] + s * T1[:3, 3]), np.zeros(6)


# %% wrong: not on the left
def carry(T0, T1, duration, t):
    s = t / duration - np.sin(2 * np.pi * t / duration) / (2 * np.pi)
    R = so3.exp(s * so3.log(T0[:3, :3].T @ T1[:3, :3])) @ T0[:3, :3]
    return se3.make(R, (1 - s) * T0[:3, 3] + s * T1[:3, 3]), np.zeros(6)
