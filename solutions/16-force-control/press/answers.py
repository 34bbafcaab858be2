"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import control

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

press = Given(**given(Draw("example")))

# %% answer
S_v = ...
S_f = ...
### BEGIN SOLUTION
a = press._axis
v = np.cross(press._hub, a) + press.lead / (2 * np.pi) * a
S_v = np.r_[v, a][:, None]
# Each unit force with the moment that cancels its power, and the two moments across the axis.
S_f = np.array(
    [np.r_[f, -(f @ v) * a] for f in np.eye(3)] + [np.r_[0, 0, 0, m] for m in np.eye(3) if not m @ a]
).T
### END SOLUTION

# %% right
S_v = (
    -np.r_[2 * np.pi * np.cross(press._hub, press._axis) + press.lead * press._axis, 2 * np.pi * press._axis]
    .reshape(6, 1)
    .round(4)
)
S_f = np.linalg.svd(S_v)[0][:, 1:].round(4)

# %% wrong: per full turn
S_v = np.r_[np.cross(press._hub, press._axis) + press.lead * press._axis, press._axis][:, None]
S_f = control.reciprocal_basis(S_v)

# %% wrong: wrong way round
S_v = np.r_[np.cross(press._axis, press._hub) + press.lead / (2 * np.pi) * press._axis, press._axis][:, None]
S_f = control.reciprocal_basis(S_v)
