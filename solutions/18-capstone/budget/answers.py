"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import viz
from robolib.mobile import capstone

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

budget = Given(**given(Draw("example")))

# %% answer
v_slant = ...
t_slant = ...
w_orbit = ...
### BEGIN SOLUTION
rim, slant = budget.radius * budget.wheel_limit, np.radians(budget.slant)
v_slant = rim / (np.cos(slant) + np.sin(slant))
t_slant = 15 / 8 * 2 / v_slant
w_orbit = rim / (budget.half_length + budget.half_width + budget.reach)
### END SOLUTION

# %% right
b = budget
v_slant = round(b.radius * b.wheel_limit / 2**0.5 / np.cos(np.radians(b.slant - 45)), 3)
t_slant, w_orbit = (
    round(3.75 / v_slant, 2),
    round(b.radius * b.wheel_limit / (b.reach + b.half_width + b.half_length), 3),
)

# %% wrong: share one budget
v_slant, t_slant, w_orbit = budget.radius * budget.wheel_limit, 5, 1

# %% wrong: must also sidestep
v_slant, t_slant, w_orbit = (
    0.5,
    5,
    budget.radius * budget.wheel_limit / (budget.half_length + budget.half_width),
)
