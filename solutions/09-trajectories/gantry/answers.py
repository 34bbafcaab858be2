"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import trajectory

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

gantry = Given(**given(Draw("example")))

# %% answer
T_quintic = ...
T_trapezoid = ...
### BEGIN SOLUTION
v = min(gantry.speed / abs(gantry.step))
a = min(gantry.acceleration / abs(gantry.step))
T_quintic = max(15 / 8 / v, np.sqrt(10 / np.sqrt(3) / a))
T_trapezoid = 1 / v + v / a if v**2 <= a else 2 / np.sqrt(a)
### END SOLUTION

# %% right
# Typed to four significant digits.
limits = {"speed": gantry.speed, "acceleration": gantry.acceleration}
T_quintic = float(f"{trajectory.fastest([0, 0], gantry.step, 'quintic', **limits).duration:.4g}")
T_trapezoid = float(f"{trajectory.fastest([0, 0], gantry.step, 'trapezoid', **limits).duration:.4g}")

# %% wrong: one axis alone
T_quintic = 15 / 8 * gantry.step[0] / gantry.speed[0]
T_trapezoid = gantry.step[0] / gantry.speed[0] + gantry.speed[0] / gantry.acceleration[0]

# %% wrong: too short
T_quintic = 0.5 * max(abs(gantry.step) / gantry.speed)
T_trapezoid = max(abs(gantry.step) / gantry.speed)
