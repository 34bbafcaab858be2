"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import control

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

table = Given(**given(Draw("example")))

# %% answer
inertia = ...
friction = ...
### BEGIN SOLUTION
# The peak and its time are read off the drawing.
decay, ringing = -np.log(table._peak - 1) / table._time, np.pi / table._time
inertia = table.kp / (decay**2 + ringing**2)
friction = 2 * inertia * decay
### END SOLUTION

# %% right
z = round(control.damping_for_overshoot(table._peak - 1), 3)
inertia = round(table.kp * (1 - z**2) * (table._time / np.pi) ** 2, 3)
friction = round(2 * z * np.sqrt(table.kp * inertia), 2)

# %% wrong: took that for ωn
inertia = table.kp * (table._time / np.pi) ** 2
friction = 2 * control.damping_for_overshoot(table._peak - 1) * np.sqrt(table.kp * inertia)

# %% wrong: factor of two
z = control.damping_for_overshoot(table._peak - 1)
inertia = table.kp * (1 - z**2) * (table._time / np.pi) ** 2
friction = z * np.sqrt(table.kp * inertia)
