"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

budget = Given(**given(Draw("example")))

# %% answer
v_slant = ...
t_slant = ...
w_orbit = ...
### BEGIN SOLUTION
rim_speed = budget.radius * budget.wheel_limit
slant = np.radians(budget.slant)
v_slant = rim_speed / (np.cos(slant) + np.sin(slant))
t_slant = 15 / 8 * 2 / v_slant
w_orbit = rim_speed / (budget.half_length + budget.half_width + budget.reach)
### END SOLUTION

# %% right
rim_speed = budget.radius * budget.wheel_limit
v_slant = round(rim_speed / 2**0.5 / np.cos(np.radians(budget.slant - 45)), 3)
t_slant = round(3.75 / v_slant, 2)
w_orbit = round(rim_speed / (budget.reach + budget.half_width + budget.half_length), 3)

# %% wrong: share one budget
v_slant = budget.radius * budget.wheel_limit
t_slant = 5
w_orbit = 1

# %% wrong: must also sidestep
v_slant = 0.5
t_slant = 5
w_orbit = budget.radius * budget.wheel_limit / (budget.half_length + budget.half_width)
