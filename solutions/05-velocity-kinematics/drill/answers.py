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
# A student reads the axes off the drawing. To serve every variant, this reads what was drawn.
weight = np.array([0, 0, -9.81 * drill.mass])
efforts = []
for i, (kind, z, o) in enumerate(zip(drill._kinds, drill._arrows, drill._joints, strict=True)):
    force = drill.force
    moment = drill.moment + np.cross(drill._tip - o, drill.force)
    if i < 2:
        force = force + weight
        moment = moment + np.cross(drill._joints[2] - o, weight)
    efforts.append(-z @ (force if kind == "P" else moment))
drill_efforts = efforts
### END SOLUTION

# %% right
from robolib.geometry import screw

S = screw.to_twist(drill._joints, drill._arrows, [np.inf if kind == "P" else 0 for kind in drill._kinds])
lift = [0, 0, 9.81 * drill.mass]
drill_efforts = -S @ np.r_[drill.moment + np.cross(drill._tip, drill.force), drill.force]
drill_efforts[:2] += S[:2] @ np.r_[np.cross(drill._joints[2], lift), lift]
drill_efforts = drill_efforts.round(2)

# %% wrong: left out the battery
from robolib.geometry import screw

S = screw.to_twist(drill._joints, drill._arrows, [np.inf if kind == "P" else 0 for kind in drill._kinds])
drill_efforts = -S @ np.r_[drill.moment + np.cross(drill._tip, drill.force), drill.force]

# %% wrong: must oppose the
from robolib.geometry import screw

S = screw.to_twist(drill._joints, drill._arrows, [np.inf if kind == "P" else 0 for kind in drill._kinds])
lift = [0, 0, 9.81 * drill.mass]
drill_efforts = S @ np.r_[drill.moment + np.cross(drill._tip, drill.force), drill.force]
drill_efforts[:2] += S[:2] @ np.r_[np.cross(drill._joints[2], lift), lift]

# %% wrong: has the right size and the wrong sign
from robolib.geometry import screw

# The slide's arrow is read backwards, and all else is right.
S = screw.to_twist(drill._joints, drill._arrows, [np.inf if kind == "P" else 0 for kind in drill._kinds])
S[drill._kinds.index("P")] *= -1
lift = [0, 0, 9.81 * drill.mass]
drill_efforts = -S @ np.r_[drill.moment + np.cross(drill._tip, drill.force), drill.force]
drill_efforts[:2] += S[:2] @ np.r_[np.cross(drill._joints[2], lift), lift]
