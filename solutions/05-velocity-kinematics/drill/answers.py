"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

drill = Given(**given(Draw("example")))

# %% answer
drill_efforts = ...
### BEGIN SOLUTION
weight, drill_efforts = np.array([0, 0, -9.81 * drill.mass]), []
for i, (kind, z, o) in enumerate(zip(drill._kinds, drill._arrows, drill._joints)):
    force = drill.force + (i < 2) * weight
    moment = (
        drill.moment
        + np.cross(drill._tip - o, drill.force)
        + (i < 2) * np.cross(drill._joints[2] - o, weight)
    )
    drill_efforts.append(-z @ (force if kind == "P" else moment))
### END SOLUTION

# %% right
S = np.array(
    [
        [0, 0, 0, *z] if k == "P" else [*z, *np.cross(o, z)]
        for k, z, o in zip(drill._kinds, drill._arrows, drill._joints)
    ]
)
lift = [0, 0, 9.81 * drill.mass]
drill_efforts = -S @ np.r_[drill.moment + np.cross(drill._tip, drill.force), drill.force]
drill_efforts[:2] += S[:2] @ np.r_[np.cross(drill._joints[2], lift), lift]
drill_efforts = drill_efforts.round(2)

# %% wrong: left out the battery
S = np.array(
    [
        [0, 0, 0, *z] if k == "P" else [*z, *np.cross(o, z)]
        for k, z, o in zip(drill._kinds, drill._arrows, drill._joints)
    ]
)
drill_efforts = -S @ np.r_[drill.moment + np.cross(drill._tip, drill.force), drill.force]

# %% wrong: must oppose them
S = np.array(
    [
        [0, 0, 0, *z] if k == "P" else [*z, *np.cross(o, z)]
        for k, z, o in zip(drill._kinds, drill._arrows, drill._joints)
    ]
)
drill_efforts = S @ np.r_[drill.moment + np.cross(drill._tip, drill.force), drill.force]
