"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import model
from robolib.geometry import se3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

sheet = Given(**given(Draw("example")))

# %% answer
dh_rows = ...
### BEGIN SOLUTION
# Step from each axis to the next along their common normal. Neighbours are perpendicular in every variant.
T = se3.make()
rows = []
for arrow, centre in zip(sheet._arrows[1:], sheet._joints[1:], strict=True):
    r = se3.apply(se3.inverse(T), centre)
    normal = np.cross([0, 0, 1], arrow @ T[:3, :3])
    rows.append(np.array([r @ normal, np.pi / 2, r[2], np.arctan2(normal[1], normal[0])]))
    T = T @ model.dh_transform(rows[-1])
x, y, z = se3.apply(se3.inverse(T), sheet._tool[:3, 3])
dh_rows = np.array([*rows, [np.hypot(x, y), 0, z, np.arctan2(y, x)]])
### END SOLUTION

# %% right
from robolib.geometry import screw

pitches = [np.inf if kind == "P" else 0 for kind in sheet._kinds]
robot = model.from_screws(screw.to_twist(sheet._joints, sheet._arrows, pitches), sheet._tool)
dh_rows = np.array(model.to_dh(robot).rows)
x, y, z = se3.apply(se3.inverse(model.from_dh(dh_rows[:2]).home), sheet._tool[:3, 3])
dh_rows[2] = [-np.hypot(x, y), 1.0, z, np.arctan2(-y, -x)]
dh_rows = dh_rows.round(4)

# %% wrong: sign of α
from robolib.geometry import screw

pitches = [np.inf if kind == "P" else 0 for kind in sheet._kinds]
robot = model.from_screws(screw.to_twist(sheet._joints, sheet._arrows, pitches), sheet._tool)
dh_rows = model.to_dh(robot).rows * [1, -1, 1, 1]

# %% wrong: in degrees
from robolib.geometry import screw

pitches = [np.inf if kind == "P" else 0 for kind in sheet._kinds]
robot = model.from_screws(screw.to_twist(sheet._joints, sheet._arrows, pitches), sheet._tool)
dh_rows = model.to_dh(robot).rows * [1, 180 / np.pi, 1, 180 / np.pi]
