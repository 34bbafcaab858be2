"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.kinematics import parallel

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

rattle = Given(**given(Draw("example")))

# %% answer
loose_angle = ...
loose_centre = ...
### BEGIN SOLUTION
stage = parallel.ThreeRPR(rattle.base, rattle.platform)


def lines_at(phi):
    legs = stage.pins([*rattle.position, phi]) - rattle.base
    moments = rattle.base[:, 0] * legs[:, 1] - rattle.base[:, 1] * legs[:, 0]
    return np.column_stack([moments, legs])


# Each round keeps the first of twelve intervals in which the determinant changes sign.
interval = np.array([-np.pi, np.pi])
for _ in range(7):
    angles = np.linspace(interval[0], interval[1], 13)
    signs = np.sign([np.linalg.det(lines_at(phi)) for phi in angles])
    change = np.flatnonzero(np.diff(signs))[0]
    interval = angles[change : change + 2]
loose_angle = np.mean(interval)
spin, v_x, v_y = np.linalg.svd(lines_at(loose_angle))[2][-1]
loose_centre = [-v_y / spin, v_x / spin]
### END SOLUTION

# %% right
# Points of the plane are complex numbers here.
angles = np.linspace(0, 2 * np.pi, 8001)
feet = rattle.base @ [1, 1j]
legs = rattle.position @ [1, 1j] + np.outer(np.exp(1j * angles), rattle.platform @ [1, 1j]) - feet
W = np.dstack([(feet.conj() * legs).imag, legs.real, legs.imag])
best = abs(np.linalg.det(W)).argmin()
moments, along_x, along_y = W[best].T
loose_angle = round(angles[best], 4)
loose_centre = np.linalg.lstsq(np.column_stack([along_y, -along_x]), moments, rcond=None)[0].round(4)

# %% wrong: still hold the platform
aligned = np.angle(np.vdot(rattle.platform @ [1, 1j], rattle.base @ [1, 1j]))
loose_angle = aligned + 1.5
loose_centre = [0, 0]

# %% wrong: stretches a leg
loose_angle = np.angle(np.vdot(rattle.platform @ [1, 1j], rattle.base @ [1, 1j]))
loose_centre = [0.5, 0.5]
