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
rho = 1.2 / np.tan(bay.lock)
way_out = 0.9
sides = [[x, y] for x in np.linspace(-0.3, 1.5, 37) for y in (-0.5, 0.5)]
nose = [[1.5, y] for y in np.linspace(-0.5, 0.5, 41)]
pose = np.array([0, 0.33, 0.78])
gear = 1
leaving: list[list[float]] = []
while pose[0] < way_out - 1e-9 and len(leaving) < 17:
    turn = (way_out - pose[0]) / 100
    poses = mobile.integrate_twists(pose, 100 * [[turn, gear * rho * turn, 0]])
    xs, ys = se2.apply(se2.make(poses[:, :1], poses[:, None, 1:]), sides + nose).T
    near_an_end = (xs < 0.02) | (xs > bay.length - 0.02)
    too_near = np.any((ys < 0.02) | (near_an_end & (ys < 1.12)), axis=0)
    steps = int(too_near.argmax()) - 1 if too_near.any() else 100
    leaving.append([gear * steps * rho * turn, gear * bay.lock])
    pose = poses[steps]
    gear = -gear
straight = (bay.start[2] - pose[2] - rho * (1 - np.cos(way_out))) / np.sin(way_out)
along = bay.start[1] - pose[1] - straight * np.cos(way_out) - rho * np.sin(way_out)
leaving += [[straight, 0], [rho * way_out, -bay.lock], [along, 0]]
manoeuvre = np.array(leaving[::-1]) * [-1, 1]
### END SOLUTION

# %% right
# Reverse in as deep as one S-bend allows, then close the gap by brackets.
rho = 1.2 / np.tan(bay.lock)
depth = 1.1 - rho + np.sqrt((rho + 0.5) ** 2 + 1.5**2 - (bay.length - 0.34) ** 2)
bend = np.arccos(1 - (bay.start[2] - depth) / (2 * rho))
approach = 0.32 + 2 * rho * np.sin(bend) - bay.start[1]
s_bend = [[approach, 0], [-rho * bend, -bay.lock], [-rho * bend, bay.lock]]
longest = (bay.length - 1.88) / 2
to_go = max(depth - 0.795, 0)
cycles = int(np.ceil(to_go / (4 * rho * (1 - np.cos(longest / rho)))))
stroke = rho * np.arccos(1 - to_go / (4 * rho * max(cycles, 1)))
cycle = [[stroke, -bay.lock], [stroke, bay.lock], [-stroke, -bay.lock], [-stroke, bay.lock]]
manoeuvre = s_bend + cycles * cycle

# %% wrong: hits something
path = mobile.reeds_shepp(bay.start, [0, bay.length - 1.55, 0.55], 1.2 / np.tan(bay.lock))
angles = {"L": bay.lock, "S": 0, "R": -bay.lock}
manoeuvre = np.column_stack([path.distances, [angles[letter] for letter in path.steering]])

# %% wrong: does not end inside
manoeuvre = [[0.5 - bay.start[1], 0]]

# %% wrong: beyond full lock
manoeuvre = [[-1, -35], [-1, 35]]
