"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import mobile
from robolib.geometry import se2

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

bay = Given(**given(Draw("example")))

# %% answer
manoeuvre = ...
### BEGIN SOLUTION
# Leave the space by turning anticlockwise in both gears, then play the moves backwards.
rho, out = 1.2 / np.tan(bay.lock), 0.9
outline = np.array(
    [[x, y] for x in np.linspace(-0.3, 1.5, 37) for y in (-0.5, 0.5)]
    + [[1.5, y] for y in np.linspace(-0.5, 0.5, 41)]
)
pose, gear, leaving = np.array([0, 0.33, 0.78]), 1, []
while pose[0] < out - 1e-9 and len(leaving) < 17:
    turn = (out - pose[0]) / 100
    poses = mobile.integrate_twists(pose, 100 * [[turn, gear * rho * turn, 0]])
    x, y = se2.apply(se2.make(poses[:, :1], poses[:, None, 1:]), outline).T
    near = ((y < 0.02) | ((y < 1.12) & ((x < 0.02) | (x > bay.length - 0.02)))).any(axis=0)
    steps = near.argmax() - 1 if near.any() else 100
    leaving.append([gear * steps * rho * turn, gear * bay.lock])
    pose, gear = poses[steps], -gear
straight = (bay.start[2] - pose[2] - rho * (1 - np.cos(out))) / np.sin(out)
along = bay.start[1] - pose[1] - straight * np.cos(out) - rho * np.sin(out)
leaving += [[straight, 0], [rho * out, -bay.lock], [along, 0]]
manoeuvre = np.array(leaving[::-1]) * [-1, 1]
### END SOLUTION

# %% right
# Reverse in as deep as one S-bend allows, then close the gap by brackets.
rho = 1.2 / np.tan(bay.lock)
depth = 1.1 - rho + np.sqrt((rho + 0.5) ** 2 + 1.5**2 - (bay.length - 0.34) ** 2)
bend = np.arccos(1 - (bay.start[2] - depth) / (2 * rho))
manoeuvre = [
    [0.32 + 2 * rho * np.sin(bend) - bay.start[1], 0],
    [-rho * bend, -bay.lock],
    [-rho * bend, bay.lock],
]
stroke = (bay.length - 1.88) / 2
cycles = int(np.ceil((depth - 0.795) / (4 * rho * (1 - np.cos(stroke / rho)))))
stroke = rho * np.arccos(1 - max(depth - 0.795, 0) / (4 * rho * max(cycles, 1)))
manoeuvre += cycles * [[stroke, -bay.lock], [stroke, bay.lock], [-stroke, -bay.lock], [-stroke, bay.lock]]

# %% wrong: hits something
path = mobile.reeds_shepp(bay.start, [0, bay.length - 1.55, 0.55], 1.2 / np.tan(bay.lock))
manoeuvre = [[d, bay.lock * ("RSL".index(c) - 1)] for c, d in zip(path.steering, path.distances)]

# %% wrong: does not end inside
manoeuvre = [[0.5 - bay.start[1], 0]]

# %% wrong: beyond full lock
manoeuvre = [[-1, -35], [-1, 35]]
