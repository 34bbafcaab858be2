"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import control

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

hoist = Given(**given(Draw("example")))

# %% answer
hoist_gains = ...
sag = ...
### BEGIN SOLUTION
lever = hoist._diameter / 2 / hoist.ratio
felt = hoist.rotor + (hoist._tray + hoist._counterweight) * lever**2
hoist_gains = felt * hoist.omega**2, 2 * felt * hoist.zeta * hoist.omega
sag = 9.81 * (hoist._tray - hoist._counterweight) * lever**2 / hoist_gains[0]
### END SOLUTION

# %% right
n = 2 * hoist.ratio / hoist._diameter
mass = hoist._tray + hoist._counterweight + hoist.rotor * n**2
hoist_gains = (np.array(control.pd_gains(mass, hoist.zeta, hoist.omega)) / n**2).round(4)
sag = round(9.81 * (hoist._tray - hoist._counterweight) / (mass * hoist.omega**2), 5)

# %% wrong: adds inertia
felt = hoist.rotor + (hoist._tray - hoist._counterweight) * (hoist._diameter / 2 / hoist.ratio) ** 2
hoist_gains, sag = control.pd_gains(felt, hoist.zeta, hoist.omega), 1.0

# %% wrong: not its radius
felt = hoist.rotor + (hoist._tray + hoist._counterweight) * (hoist._diameter / hoist.ratio) ** 2
hoist_gains, sag = control.pd_gains(felt, hoist.zeta, hoist.omega), 1.0
