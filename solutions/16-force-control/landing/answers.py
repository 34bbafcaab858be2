"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

landing = Given(**given(Draw("example")))

# %% answer
impedance = ...
### BEGIN SOLUTION
# A goal about 10 cm deep makes 4 mm a 4% matter. The slide then approaches at about force / D.
goal = round(landing.gap + 0.1, 2)
K = 1 / ((goal - landing.gap) / landing.force - 1 / 12000)
impedance = (3, landing.force / 0.05, K, goal)
### END SOLUTION

# %% right
impedance = [4, 22 * landing.force, landing.force / 0.5, 0.52]

# %% wrong: passes its limit
impedance = (5, 60, landing.force / 0.1, landing.gap + 0.1)

# %% wrong: unstable
impedance = (0.1, 10, landing.force / 0.1, landing.gap + 0.1)

# %% wrong: outside its band
impedance = (3, landing.force / 0.05, landing.force / 0.01, landing.gap + 0.01)
