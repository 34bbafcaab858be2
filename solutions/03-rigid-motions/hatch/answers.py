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
S_hatch = np.r_[omega, -np.cross(omega, q) + hatch.pitch * omega]
B_hatch = se3.adjoint(se3.inverse(hatch._T_sb)) @ S_hatch
### END SOLUTION

# %% right
ends = hatch._hinge
S_hatch, B_hatch = (
    screw.to_twist(b, b - a, hatch.pitch).round(4).tolist()
    for a, b in (ends, se3.apply(se3.inverse(hatch._T_sb), ends))
)

# %% wrong: wrong sign
a, b = hatch._hinge
w = np.sign(b - a)
S_hatch = B_hatch = np.r_[w, np.cross(w, a) + hatch.pitch * w]

# %% wrong: leaves out the slide
a, b = hatch._hinge
S_hatch = B_hatch = np.r_[np.sign(b - a), np.cross(a, np.sign(b - a))]
