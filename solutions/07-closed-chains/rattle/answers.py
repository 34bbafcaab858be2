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
from scipy.optimize import brentq


def lines_at(phi):
    d = parallel.ThreeRPR(rattle.base, rattle.platform).pins([*rattle.position, phi]) - rattle.base
    return np.c_[rattle.base[:, 0] * d[:, 1] - rattle.base[:, 1] * d[:, 0], d]


sweep = np.linspace(-np.pi, np.pi, 13)
change = np.flatnonzero(np.diff(np.sign([np.linalg.det(lines_at(phi)) for phi in sweep])))[0]
loose_angle = brentq(lambda phi: np.linalg.det(lines_at(phi)), sweep[change], sweep[change + 1])
spin, v_x, v_y = np.linalg.svd(lines_at(loose_angle))[2][-1]
loose_centre = [-v_y / spin, v_x / spin]
### END SOLUTION

# %% right
phis, a = np.linspace(0, 2 * np.pi, 8001), rattle.base @ [1, 1j]
d = rattle.position @ [1, 1j] + np.outer(np.exp(1j * phis), rattle.platform @ [1, 1j]) - a
W = np.dstack([(a.conj() * d).imag, d.real, d.imag])
k = abs(np.linalg.det(W)).argmin()
loose_angle, loose_centre = (
    round(phis[k], 4),
    np.linalg.lstsq(np.c_[W[k, :, 2], -W[k, :, 1]], W[k, :, 0], rcond=None)[0].round(4),
)

# %% wrong: still hold the platform
loose_angle, loose_centre = np.angle(np.vdot(rattle.platform @ [1, 1j], rattle.base @ [1, 1j])) + 1.5, [0, 0]

# %% wrong: stretches a leg
loose_angle, loose_centre = np.angle(np.vdot(rattle.platform @ [1, 1j], rattle.base @ [1, 1j])), [0.5, 0.5]
