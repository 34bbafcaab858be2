"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import trajectory

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

belt = Given(**given(Draw("example")))

# %% answer
coefficients = ...
### BEGIN SOLUTION
T = belt.time
conditions = [[T**3, T**4, T**5], [3 * T**2, 4 * T**3, 5 * T**4], [6 * T, 12 * T**2, 20 * T**3]]
arrival = [belt.start + belt.speed * T, belt.speed, 0]
coefficients = [0, 0, 0, *np.linalg.solve(conditions, arrival)]
### END SOLUTION

# %% right
# Typed to four significant digits.
chase = trajectory.quintic(0, belt.start + belt.speed * belt.time, belt.time, v1=belt.speed)
exact = np.asarray(chase.coefficients)[0]
coefficients = [float(f"{c:.4g}") for c in exact]

# %% wrong: has moved on
chase = trajectory.quintic(0, belt.start, belt.time, v1=belt.speed)
coefficients = np.asarray(chase.coefficients)[0]

# %% wrong: not at the belt's velocity
chase = trajectory.quintic(0, belt.start + belt.speed * belt.time, belt.time)
coefficients = np.asarray(chase.coefficients)[0]

# %% wrong: polynomial in t/T
chase = trajectory.quintic(0, belt.start + belt.speed * belt.time, 1, v1=belt.speed)
coefficients = np.asarray(chase.coefficients)[0]
