"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

world = Given(**given(Draw("example")))


# %% answer
def advance(state, command, dt):
    """The state after the command has been held for dt seconds."""
    ### BEGIN SOLUTION
    wheels = dt * np.clip(command[:4], -world.wheel_limit, world.wheel_limit)
    joints = state[3:] + dt * np.clip(command[4:], -world.joint_speed, world.joint_speed)
    turn, ahead, left = world.radius / 4 * np.array([[-1, 1, 1, -1], [1, 1, 1, 1], [-1, 1, -1, 1]]) @ wheels
    turn /= world.half_length + world.half_width
    chord = (ahead + 1j * left) * np.exp(1j * (state[0] + turn / 2)) * np.sinc(turn / (2 * np.pi))
    chassis = state[:3] + np.array([turn, chord.real, chord.imag])
    return np.concatenate([chassis, np.clip(joints, *world.stops.T)])
    ### END SOLUTION


# %% right
def advance(state, command, dt):
    top = np.repeat([world.wheel_limit, world.joint_speed], [4, 5])
    turns = np.clip(command, -top, top) * dt
    k = world.half_length + world.half_width
    H = np.array([[-k, 1, -1], [k, 1, 1], [k, 1, -1], [-k, 1, 1]]) / world.radius
    turn, ahead, left = np.linalg.pinv(H) @ turns[:4]
    # The power series of the matrix exponential, applied to the chassis's pose.
    twist = np.array([[0, -turn, ahead], [turn, 0, left], [0, 0, 0]])
    c = np.cos(state[0])
    s = np.sin(state[0])
    term = np.array([[c, -s, state[1]], [s, c, state[2]], [0, 0, 1]])
    T = term
    for power in range(1, 60):
        term = term @ twist / power
        T = T + term
    joints = np.clip(state[3:] + turns[4:], world.stops[:, 0], world.stops[:, 1])
    return [np.arctan2(T[1, 0], T[0, 0]), *T[:2, 2], *joints]


# %% wrong: not on its arc
def advance(state, command, dt):
    k = world.half_length + world.half_width
    H = np.array([[-k, 1, -1], [k, 1, 1], [k, 1, -1], [-k, 1, 1]]) / world.radius
    return state + dt * np.concatenate([np.linalg.pinv(H) @ command[:4], command[4:]])


# %% wrong: Clip each wheel
def advance(state, command, dt):
    k = world.half_length + world.half_width
    H = np.array([[-k, 1, -1], [k, 1, 1], [k, 1, -1], [-k, 1, 1]]) / world.radius
    turn, ahead, left = dt * np.linalg.pinv(H) @ command[:4]
    chord = (ahead + 1j * left) * np.exp(1j * (state[0] + turn / 2)) * np.sinc(turn / (2 * np.pi))
    return state + np.concatenate([[turn, chord.real, chord.imag], dt * command[4:]])


# %% wrong: write the algorithm yourself
from robolib.mobile import capstone

porter = capstone.porter()


def advance(state, command, dt):
    return capstone.step(porter, state, command, dt)
