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
# A student reads the masses and the diameter off the drawing.
lever = hoist._diameter / 2 / hoist.ratio
felt = hoist.rotor + (hoist._tray + hoist._counterweight) * lever**2
hoist_gains = (felt * hoist.omega**2, 2 * felt * hoist.zeta * hoist.omega)
sag = 9.81 * (hoist._tray - hoist._counterweight) * lever**2 / hoist_gains[0]
### END SOLUTION

# %% right
# Everything is referred to the tray, and typed to four decimals.
radians_per_metre = 2 * hoist.ratio / hoist._diameter
mass = hoist._tray + hoist._counterweight + hoist.rotor * radians_per_metre**2
gains_at_tray = np.array(control.pd_gains(mass, hoist.zeta, hoist.omega))
hoist_gains = (gains_at_tray / radians_per_metre**2).round(4)
sag = round(9.81 * (hoist._tray - hoist._counterweight) / (mass * hoist.omega**2), 4)

# %% wrong: adds inertia
lever = hoist._diameter / 2 / hoist.ratio
felt = hoist.rotor + (hoist._tray - hoist._counterweight) * lever**2
hoist_gains = control.pd_gains(felt, hoist.zeta, hoist.omega)
sag = 9.81 * (hoist._tray - hoist._counterweight) * lever**2 / hoist_gains[0]

# %% wrong: not its radius
lever = hoist._diameter / hoist.ratio
felt = hoist.rotor + (hoist._tray + hoist._counterweight) * lever**2
hoist_gains = control.pd_gains(felt, hoist.zeta, hoist.omega)
sag = 9.81 * (hoist._tray - hoist._counterweight) * lever**2 / hoist_gains[0]

# %% wrong: error of the motor's angle
lever = hoist._diameter / 2 / hoist.ratio
felt = hoist.rotor + (hoist._tray + hoist._counterweight) * lever**2
hoist_gains = control.pd_gains(felt, hoist.zeta, hoist.omega)
sag = 9.81 * (hoist._tray - hoist._counterweight) * lever / hoist_gains[0]

# %% wrong: far too high
# The gains suit the pulley's angle.
radius = hoist._diameter / 2
felt = hoist.rotor * hoist.ratio**2 + (hoist._tray + hoist._counterweight) * radius**2
hoist_gains = control.pd_gains(felt, hoist.zeta, hoist.omega)
sag = 9.81 * (hoist._tray - hoist._counterweight) * radius**2 / hoist_gains[0]
