"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import kinematics, model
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
for left_out in (1, 2):
    first, middle, last = np.delete(feeder.stations, left_out, axis=0)
    normal = np.cross(middle - first, last - middle)
    normal /= np.linalg.norm(normal)
    sides = [(middle @ middle - first @ first) / 2, (last @ last - first @ first) / 2, normal @ first]
    centre = np.linalg.solve([middle - first, last - first, normal], sides)
    spokes = feeder.stations - centre
    swings = np.arctan2(np.cross(spokes[0], spokes) @ normal, spokes @ spokes[0])
    gap = so3.exp(-swings[left_out] * normal) @ spokes[left_out] - spokes[0]
    slides = np.zeros(4)
    slides[left_out] = np.linalg.norm(gap)
    if slides.max() < feeder.stroke and np.ptp(swings) < np.pi and np.linalg.norm(spokes[0]) < 0.85:
        break
axes = [[*normal, *np.cross(centre, normal)], [0, 0, 0, *gap / slides.max()]]
my_feeder = model.from_screws(axes, se3.make(p=first))
feeder_q = np.column_stack([swings, slides])
### END SOLUTION

# %% right
# The slide comes first here, and carries the whole swinging arm.
for left_out in (1, 2):
    a, b, c = np.delete(feeder.stations, left_out, axis=0)
    u = b - a
    w = c - a
    normal = np.cross(u, w)
    centre = a + np.cross((u @ u) * w - (w @ w) * u, normal) / (2 * normal @ normal)
    normal /= np.linalg.norm(normal)
    spokes = feeder.stations - centre
    turns = np.arctan2(np.cross(a - centre, spokes) @ normal, spokes @ (a - centre))
    step = spokes[left_out] - so3.exp(turns[left_out] * normal) @ (a - centre)
    length = np.linalg.norm(step)
    if length < 0.25 and np.ptp(turns) < 3.14 and np.linalg.norm(a - centre) < 1:
        axes = [[0, 0, 0, *step / length], [*normal, *np.cross(centre, normal)]]
        my_feeder = model.from_screws(axes, se3.make(p=a))
        feeder_q = np.column_stack([length * np.eye(4)[left_out], turns]).round(4)

# %% wrong: A station is missed
a, b, c = feeder.stations[:3]
u = b - a
w = c - a
normal = np.cross(u, w)
centre = a + np.cross((u @ u) * w - (w @ w) * u, normal) / (2 * normal @ normal)
normal /= np.linalg.norm(normal)
spokes = feeder.stations - centre
turns = np.arctan2(np.cross(a - centre, spokes) @ normal, spokes @ (a - centre))
my_feeder = model.from_screws([[*normal, *np.cross(centre, normal)], [0, 0, 0, *normal]], se3.make(p=a))
feeder_q = np.column_stack([turns, np.zeros(4)])

# %% wrong: two joints
my_feeder = model.from_screws(np.eye(6)[3:], np.eye(4))
feeder_q = feeder.stations
