"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

gate = Given(**given(Draw("example")))

# %% answer
gain = ...
### BEGIN SOLUTION
c = np.hypot(gate.short, gate.width / 2)
gain = c**3 / (2 * gate.short * (1 / c - 1 / gate.reach))
### END SOLUTION

# %% right
angle = np.arctan2(gate.width / 2, gate.short)
c = gate.short / np.cos(angle)
push = c**-3 - c**-2 / gate.reach
gain = round(1 / (2 * np.cos(angle) * push), 4)

# %% wrong: Both posts push
c = np.hypot(gate.short, gate.width / 2)
gain = c**3 / (gate.short * (1 / c - 1 / gate.reach))

# %% wrong: only part of that
c = np.hypot(gate.short, gate.width / 2)
gain = c**2 / (2 * (1 / c - 1 / gate.reach))
