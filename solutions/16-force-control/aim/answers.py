"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

aim = Given(**given(Draw("example")))

# %% answer
x_goal = ...
### BEGIN SOLUTION
# A student reads the tilt and the distance to P off the drawing.
tilt = np.radians(aim._tilt)
F = aim.force * np.array([np.cos(tilt), np.sin(tilt)])
P = aim._s * np.array([-np.sin(tilt), np.cos(tilt)])
x_goal = P + F / aim.k + F / aim.K
### END SOLUTION

# %% right
tilt = np.radians(aim._tilt)
x_goal = [
    round(-aim._s * np.sin(tilt) + aim.force * np.cos(tilt) * (1 / aim.k + 1 / aim.K[0]), 4),
    round(aim._s * np.cos(tilt) + aim.force * np.sin(tilt) * (1 / aim.k + 1 / aim.K[1]), 4),
]

# %% wrong: suits a rigid wall
n = np.array([np.cos(np.radians(aim._tilt)), np.sin(np.radians(aim._tilt))])
x_goal = aim._s * np.array([-n[1], n[0]]) + aim.force * n / aim.K

# %% wrong: straight behind P
n = np.array([np.cos(np.radians(aim._tilt)), np.sin(np.radians(aim._tilt))])
x_goal = aim._s * np.array([-n[1], n[0]]) + aim.force * n * (1 / aim.k + n @ (n / aim.K))

# %% wrong: must press on the wall
tilt = np.radians(aim._tilt)
x_goal = aim._s * np.array([-np.sin(tilt), np.cos(tilt)])
