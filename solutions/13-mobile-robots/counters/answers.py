"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se2

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

counters = Given(**given(Draw("example")))


# %% answer
def reckon(start, readings):
    """Return the pose (phi, x, y) at the last reading."""
    ### BEGIN SOLUTION
    ticks = (np.diff(readings, axis=0) + 32768) % 65536 - 32768
    phi, x, y = start
    for left, right in 2 * np.pi * ticks / counters.per_turn * counters.radii:
        turn = (right - left) / (2 * counters.half_track)
        chord = (right + left) / 2 * np.sinc(turn / (2 * np.pi))
        x += chord * np.cos(phi + turn / 2)
        y += chord * np.sin(phi + turn / 2)
        phi += turn
    return phi, x, y
    ### END SOLUTION


# %% right
def reckon(start, readings):
    T = se2.make(start[0], start[1:])
    ticks = np.diff(readings, axis=0).astype(np.int16)
    for a, b in ticks * counters.radii * np.pi / counters.per_turn:
        T = T @ se2.exp([(b - a) / counters.half_track, a + b, 0])
    return [se2.angle(T[:2, :2]), *T[:2, 2]]


# %% wrong: wrapped round
def reckon(start, readings):
    T = se2.make(start[0], start[1:])
    for a, b in np.diff(readings, axis=0) * counters.radii * np.pi / counters.per_turn:
        T = T @ se2.exp([(b - a) / counters.half_track, a + b, 0])
    return [se2.angle(T[:2, :2]), *T[:2, 2]]


# %% wrong: Euler's method
def reckon(pose, readings):
    ticks = np.diff(readings, axis=0).astype(np.int16)
    for a, b in ticks * counters.radii * np.pi / counters.per_turn:
        turn = (b - a) / counters.half_track
        pose = pose + np.array([turn, (a + b) * np.cos(pose[0]), (a + b) * np.sin(pose[0])])
    return pose
