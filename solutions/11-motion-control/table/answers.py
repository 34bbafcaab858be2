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
# A student reads the peak and its time off the drawing. They give the real and imaginary parts of the poles.
decay = -np.log(table._peak - 1) / table._time
ringing = np.pi / table._time
inertia = table.kp / (decay**2 + ringing**2)
friction = 2 * inertia * decay
### END SOLUTION

# %% right
zeta = round(control.damping_for_overshoot(table._peak - 1), 3)
inertia = round(table.kp * (1 - zeta**2) * (table._time / np.pi) ** 2, 3)
friction = round(2 * zeta * np.sqrt(table.kp * inertia), 2)

# %% wrong: has that for ωn
zeta = control.damping_for_overshoot(table._peak - 1)
inertia = table.kp * (table._time / np.pi) ** 2
friction = 2 * zeta * np.sqrt(table.kp * inertia)

# %% wrong: half the damping ratio
zeta = control.damping_for_overshoot(table._peak - 1)
inertia = table.kp * (1 - zeta**2) * (table._time / np.pi) ** 2
friction = zeta * np.sqrt(table.kp * inertia)
