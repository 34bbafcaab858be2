"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import screw, se3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

hatch = Given(**given(Draw("example")))

# %% answer
S_hatch = ...
B_hatch = ...
### BEGIN SOLUTION
q, tip = hatch._hinge
omega = (tip - q) / np.linalg.norm(tip - q)
S_hatch = np.concatenate([omega, -np.cross(omega, q) + hatch.pitch * omega])
B_hatch = se3.adjoint(se3.inverse(hatch._T_sb)) @ S_hatch
### END SOLUTION

# %% right
start, end = hatch._hinge
S_hatch = screw.to_twist(end, end - start, hatch.pitch).round(4).tolist()
start, end = se3.apply(se3.inverse(hatch._T_sb), hatch._hinge)
B_hatch = screw.to_twist(end, end - start, hatch.pitch).round(4).tolist()

# %% wrong: wrong sign
start, end = hatch._hinge
omega = np.sign(end - start)
S_hatch = np.concatenate([omega, np.cross(omega, start) + hatch.pitch * omega])
B_hatch = S_hatch

# %% wrong: leaves out the slide
start, end = hatch._hinge
omega = np.sign(end - start)
S_hatch = np.concatenate([omega, -np.cross(omega, start)])
B_hatch = S_hatch
