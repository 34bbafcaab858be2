"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import model
from robolib.geometry import se3, so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

feeder = Given(**given(Draw("example")))

# %% answer
my_feeder = ...
feeder_q = ...
### BEGIN SOLUTION
# Swing on the circle through three stations, and slide to the other from the circle's nearest point.
designs = []
for odd in (1, 2):
    first, middle, last = np.delete(feeder.stations, odd, axis=0)
    normal = np.cross(middle - first, last - middle)
    normal /= np.linalg.norm(normal)
    heights = [(middle @ middle - first @ first) / 2, (last @ last - first @ first) / 2, normal @ first]
    centre = np.linalg.solve([middle - first, last - first, normal], heights)
    spoke, spokes = first - centre, feeder.stations - centre
    swing = np.arctan2(np.cross(spoke, spokes) @ normal, spokes @ spoke)
    gap = so3.exp(-swing[odd] * normal) @ spokes[odd] - spoke
    length = np.linalg.norm(gap)
    axes = [[*normal, *np.cross(centre, normal)], [0, 0, 0, *gap / length]]
    fits = length < feeder.stroke and np.ptp(swing) < np.pi and np.linalg.norm(spoke) < 0.85
    designs.append(
        (not fits, odd, model.from_screws(axes, se3.make(p=first)), np.c_[swing, length * np.eye(4)[odd]])
    )
my_feeder, feeder_q = min(designs)[2:]
### END SOLUTION

# %% right
# The slide comes first here, and carries the whole swinging arm.
P = feeder.stations
for k in (1, 2):
    a, b, c = np.delete(P, k, axis=0)
    n = np.cross(b - a, c - a)
    o = a + np.cross((c - a) * ((b - a) @ (b - a)) - (b - a) * ((c - a) @ (c - a)), n) / (2 * n @ n)
    n /= np.linalg.norm(n)
    turn = np.arctan2(np.cross(a - o, P - o) @ n, (P - o) @ (a - o))
    step = P[k] - o - so3.exp(turn[k] * n) @ (a - o)
    if np.linalg.norm(step) < 0.25 and np.ptp(turn) < 3.14 and np.linalg.norm(a - o) < 1:
        my_feeder = model.from_screws(
            [[0, 0, 0, *step / np.linalg.norm(step)], [*n, *np.cross(o, n)]], se3.make(p=a)
        )
        feeder_q = np.c_[np.linalg.norm(step) * (np.arange(4) == k), turn].round(4)

# %% wrong: A station is missed
a, b, c = feeder.stations[:3]
n = np.cross(b - a, c - a)
o = a + np.cross((c - a) * ((b - a) @ (b - a)) - (b - a) * ((c - a) @ (c - a)), n) / (2 * n @ n)
n /= np.linalg.norm(n)
my_feeder = model.from_screws([[*n, *np.cross(o, n)], [0, 0, 0, *n]], se3.make(p=a))
feeder_q = np.c_[
    np.arctan2(np.cross(a - o, feeder.stations - o) @ n, (feeder.stations - o) @ (a - o)), np.zeros(4)
]

# %% wrong: two joints
my_feeder, feeder_q = model.from_screws(np.eye(6)[3:], np.eye(4)), feeder.stations
