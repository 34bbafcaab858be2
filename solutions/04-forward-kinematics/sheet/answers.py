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
# Step from each axis to the next along their common normal, and from the last to the tool.
T, dh_rows = np.eye(4), []
for s, r in [*zip(sheet._arrows[1:], sheet._joints[1:]), (None, sheet._tool[:3, 3])]:
    r = se3.apply(se3.inverse(T), r)
    if s is None:
        dh_rows.append([np.hypot(r[0], r[1]), 0, r[2], np.arctan2(r[1], r[0])])
    else:
        x = np.cross([0, 0, 1], s @ T[:3, :3])  # Neighbouring axes are perpendicular in every variant.
        dh_rows.append([r @ x, np.pi / 2, r[2], np.arctan2(x[1], x[0])])
        T = T @ model.dh_transform(dh_rows[-1])
### END SOLUTION

# %% right
S = [
    [0, 0, 0, *s] if k == "P" else [*s, *np.cross(r, s)]
    for k, s, r in zip(sheet._kinds, sheet._arrows, sheet._joints)
]
dh_rows = np.array(model.to_dh(model.from_screws(S, sheet._tool)).rows)
x, y, z = se3.apply(se3.inverse(model.from_dh(dh_rows[:2]).home), sheet._tool[:3, 3])
dh_rows[2] = [-np.hypot(x, y), 1.0, z, np.arctan2(-y, -x)]
dh_rows = dh_rows.round(4)

# %% wrong: sign of α
S = [
    [0, 0, 0, *s] if k == "P" else [*s, *np.cross(r, s)]
    for k, s, r in zip(sheet._kinds, sheet._arrows, sheet._joints)
]
dh_rows = model.to_dh(model.from_screws(S, sheet._tool)).rows * [1, -1, 1, 1]

# %% wrong: in degrees
S = [
    [0, 0, 0, *s] if k == "P" else [*s, *np.cross(r, s)]
    for k, s, r in zip(sheet._kinds, sheet._arrows, sheet._joints)
]
dh_rows = model.to_dh(model.from_screws(S, sheet._tool)).rows * [1, 180 / np.pi, 1, 180 / np.pi]
