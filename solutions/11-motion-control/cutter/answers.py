"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import control

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

cutter = Given(**given(Draw("example")))

# %% answer
cutter_gains = ...
### BEGIN SOLUTION
# Before the slow pole acts, the deflection rises to about d / (XR Tm).
needed = 1.05 * cutter.load / (cutter.Tm * cutter.max_deflection)
design = control.cascade_gains(cutter.km, cutter.Tm, 0.85, 0.98 * cutter.max_omega, needed)
cutter_gains = design.kp, design.kv, design.ka
### END SOLUTION

# %% right
KA, wn = cutter.max_ka, cutter.max_omega
cutter_gains = [wn / 1.6, 1.6 * wn * (1 + cutter.km * KA) / (cutter.km * KA), KA]

# %% wrong: deflects the head
wn = cutter.max_omega
design = control.cascade_gains(cutter.km, cutter.Tm, 0.85, wn, 1.2 * wn**2 / cutter.km)
cutter_gains = design.kp, design.kv, design.ka

# %% wrong: excite the frame
wn = 2 * cutter.max_omega
design = control.cascade_gains(cutter.km, cutter.Tm, 0.85, wn, 1.2 * wn**2 / cutter.km)
cutter_gains = design.kp, design.kv, design.ka
