"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.kinematics import constraints

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

wheel = Given(**given(Draw("example")))

# %% answer
moves = ...
### BEGIN SOLUTION
# Two equal straight legs, whose total length gives the rolling angle that is wanted.
x, y, heading, valve = wheel.goal
direct = np.hypot(x, y) / wheel.radius
bearing = np.arctan2(y, x)
roll = direct + (valve - direct) % (2 * np.pi)
aside = np.arccos(direct / roll)
moves = [(bearing + aside, 0), (0, roll / 2), (-2 * aside, 0), (0, roll / 2), (heading - bearing + aside, 0)]
### END SOLUTION

# %% right
x, y, heading, valve = wheel.goal
direct = np.hypot(x, y) / wheel.radius
bearing = np.arctan2(y, x)
circle = (2 * np.pi, (valve - direct) % (2 * np.pi))
moves = np.round([(bearing, 0), (0, direct), circle, (heading - bearing, 0)], 4)

# %% wrong: valve is in the wrong place
x, y, heading, valve = wheel.goal
bearing = np.arctan2(y, x)
moves = [(bearing, 0), (0, np.hypot(x, y) / wheel.radius), (heading - bearing, 0)]

# %% wrong: too long
x, y, heading, valve = wheel.goal
direct = np.hypot(x, y) / wheel.radius
bearing = np.arctan2(y, x)
circle = (2 * np.pi, (valve - direct) % (2 * np.pi) + 2 * np.pi)
moves = [(bearing, 0), (0, direct), circle, (heading - bearing, 0)]
