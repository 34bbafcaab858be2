"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import viz
from robolib.mobile import capstone

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

world = Given(**given(Draw("example")))


# %% answer
def advance(state, command, dt):
    ...
    ### BEGIN SOLUTION
    wheels = dt * np.clip(command[:4], -world.wheel_limit, world.wheel_limit)
    joints = state[3:] + dt * np.clip(command[4:], -world.joint_speed, world.joint_speed)
    turn, ahead, left = world.radius / 4 * np.array([[-1, 1, 1, -1], [1, 1, 1, 1], [-1, 1, -1, 1]]) @ wheels
    turn /= world.half_length + world.half_width
    chord = (ahead + 1j * left) * np.exp(1j * (state[0] + turn / 2)) * np.sinc(turn / (2 * np.pi))
    return np.r_[state[:3] + [turn, chord.real, chord.imag], np.clip(joints, *world.stops.T)]
    ### END SOLUTION


# %% right
from scipy.linalg import expm


def advance(state, command, dt):
    k, top = world.half_length + world.half_width, np.repeat([world.wheel_limit, world.joint_speed], [4, 5])
    u = np.clip(command, -top, top) * dt
    w, a, b = (
        np.linalg.pinv(np.array([[-k, 1, -1], [k, 1, 1], [k, 1, -1], [-k, 1, 1]]) / world.radius) @ u[:4]
    )
    c, s = np.cos(state[0]), np.sin(state[0])
    T = np.array([[c, -s, state[1]], [s, c, state[2]], [0, 0, 1]]) @ expm(
        np.array([[0, -w, a], [w, 0, b], [0, 0, 0]])
    )
    return [
        np.arctan2(T[1, 0], T[0, 0]),
        *T[:2, 2],
        *np.clip(state[3:] + u[4:], world.stops[:, 0], world.stops[:, 1]),
    ]


# %% wrong: not on its arc
def advance(state, command, dt):
    k = world.half_length + world.half_width
    w, a, b = (
        np.linalg.pinv(np.array([[-k, 1, -1], [k, 1, 1], [k, 1, -1], [-k, 1, 1]]) / world.radius)
        @ command[:4]
    )
    return state + dt * np.r_[w, a, b, command[4:]]


# %% wrong: write the algorithm yourself
porter = capstone.porter()


def advance(state, command, dt):
    return capstone.step(porter, state, command, dt)
