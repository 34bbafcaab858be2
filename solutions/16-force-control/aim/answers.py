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
c, s = np.cos(np.radians(aim._tilt)), np.sin(np.radians(aim._tilt))
F = aim.force * np.array([c, s])
x_goal = aim._s * np.array([-s, c]) + F / aim.k + F / aim.K
### END SOLUTION

# %% right
c, s = np.cos(np.radians(aim._tilt)), np.sin(np.radians(aim._tilt))
x_goal = [
    round(-aim._s * s + aim.force * c * (1 / aim.k + 1 / aim.K[0]), 5),
    round(aim._s * c + aim.force * s * (1 / aim.k + 1 / aim.K[1]), 5),
]

# %% wrong: give way
n = np.array([np.cos(np.radians(aim._tilt)), np.sin(np.radians(aim._tilt))])
x_goal = aim._s * np.array([-n[1], n[0]]) + aim.force * n / aim.K

# %% wrong: slides away
n = np.array([np.cos(np.radians(aim._tilt)), np.sin(np.radians(aim._tilt))])
x_goal = aim._s * np.array([-n[1], n[0]]) + aim.force * n * (1 / aim.k + n @ (n / aim.K))
