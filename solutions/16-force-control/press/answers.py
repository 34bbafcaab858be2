"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

press = Given(**given(Draw("example")))

# %% answer
S_v = ...
S_f = ...
### BEGIN SOLUTION
# A student reads the spindle's direction and its place off the drawing.
axis = press._axis
v = np.cross(press._hub, axis) + press.lead / (2 * np.pi) * axis
S_v = np.concatenate([v, axis]).reshape(6, 1)
# Each unit force with the moment that cancels its power, and the two moments across the axis.
forces = [np.concatenate([f, -(f @ v) * axis]) for f in np.eye(3)]
moments = [np.concatenate([np.zeros(3), m]) for m in np.eye(3) if m @ axis == 0]
S_f = np.column_stack(forces + moments)
### END SOLUTION

# %% right
# One full turn backwards, as a flat list.
omega = -2 * np.pi * press._axis
v = np.cross(press._hub, omega) - press.lead * press._axis
S_v = np.concatenate([v, omega]).round(4).tolist()
S_f = np.linalg.svd([S_v])[2][1:].T.round(4)

# %% wrong: per full turn
v = np.cross(press._hub, press._axis) + press.lead * press._axis
S_v = np.concatenate([v, press._axis])
S_f = np.linalg.svd([S_v])[2][1:].T

# %% wrong: wrong way round
v = np.cross(press._axis, press._hub) + press.lead / (2 * np.pi) * press._axis
S_v = np.concatenate([v, press._axis])
S_f = np.linalg.svd([S_v])[2][1:].T

# %% wrong: both circles the axis and advances
S_v = np.concatenate([np.cross(press._hub, press._axis), press._axis])
S_f = np.linalg.svd([S_v])[2][1:].T
