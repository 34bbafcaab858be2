"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import control, dynamics

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

cutter = Given(**given(Draw("example")))

# %% answer
cutter_gains = ...
### BEGIN SOLUTION
# Before the slow pole acts, the deflection rises to about d / (XR Tm).
rejection = 1.05 * cutter.load / (cutter.Tm * cutter.max_deflection)
design = control.cascade_gains(cutter.km, cutter.Tm, 0.85, 0.98 * cutter.max_omega, rejection)
cutter_gains = (design.kp, design.kv, design.ka)
### END SOLUTION

# %% right
KA = cutter.max_ka
KP = cutter.max_omega / 1.6
KV = 1.6 * cutter.max_omega * (1 + cutter.km * KA) / (cutter.km * KA)
cutter_gains = [KP, KV, KA]

# %% wrong: deflects the head
omega = cutter.max_omega
design = control.cascade_gains(cutter.km, cutter.Tm, 0.85, omega, 1.2 * omega**2 / cutter.km)
cutter_gains = (design.kp, design.kv, design.ka)

# %% wrong: excite the frame
omega = 2 * cutter.max_omega
design = control.cascade_gains(cutter.km, cutter.Tm, 0.85, omega, 1.2 * omega**2 / cutter.km)
cutter_gains = (design.kp, design.kv, design.ka)

# %% wrong: settles too late
rejection = 1.05 * cutter.load / (cutter.Tm * cutter.max_deflection)
design = control.cascade_gains(cutter.km, cutter.Tm, 1.05, cutter.max_omega, rejection)
cutter_gains = (design.kp, design.kv, design.ka)
