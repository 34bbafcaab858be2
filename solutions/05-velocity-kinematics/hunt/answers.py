"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import kinematics, model

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

hunt = Given(**given(Draw("example")))

# %% answer
q_stuck = ...
F_free = ...
### BEGIN SOLUTION
# Tilt the upper arm 0.2 rad forward of upright, and lean the forearm back until the wrist's centre is on the waist's axis.
a1, upper, fore = hunt.rows[0, 0], hunt.rows[1, 0], hunt.rows[3, 2]
q_stuck = [hunt.waist, np.pi / 2 - 0.2, 0.2 + np.arcsin((a1 + upper * np.sin(0.2)) / fore), 0, 1, 0]
centre = [0, 0, hunt.rows[0, 2] + upper * np.sin(q_stuck[1]) + fore * np.sin(q_stuck[1] + q_stuck[2])]
# A force through the centre, parallel to axes 2 and 3, meets the other four.
f = [-np.sin(hunt.waist), np.cos(hunt.waist), 0]
F_free = np.r_[np.cross(centre, f), f]
### END SOLUTION

# %% right
a1, upper, fore = hunt.rows[0, 0], hunt.rows[1, 0], hunt.rows[3, 2]
q_stuck = np.round(
    [
        hunt.waist - 2 * np.pi,
        np.arccos(-a1 / np.hypot(upper, fore)) + np.arctan2(fore, upper),
        -np.pi / 2,
        0.4,
        -2,
        1,
    ],
    4,
)
F_free = -50 * np.linalg.svd(kinematics.jacobian(model.from_dh(hunt.rows), q_stuck))[0][:, -1]

# %% wrong: Remember a1
q_stuck = [hunt.waist, np.arctan2(hunt.rows[1, 0], hunt.rows[3, 2]), np.pi / 2, 0, 1, 0]
F_free = [0, 0, 0, 0, 1, 0]

# %% wrong: third kind
q_stuck, F_free = [hunt.waist, 1, 1, 0, 0, 0], [0, 0, 1, 0, 0, 0]
