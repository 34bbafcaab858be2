"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import mobile
from robolib.geometry import se2

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

tray = Given(**given(Draw("example")))

# %% answer
J_tray = ...
dodge = ...
### BEGIN SOLUTION
shoulder = se2.make(tray.theta[0], [tray.mount, 0])
elbow = shoulder @ se2.make(tray.theta[1], [tray.lengths[0], 0])
T_be = elbow @ se2.make(0, [tray.lengths[1], 0])
F = tray.radius / 2 * np.array([[-1 / tray.half_track, 1 / tray.half_track], [1, 1], [0, 0]])
J_tray = se2.adjoint(se2.inverse(T_be)) @ np.column_stack(
    [F, se2.adjoint(shoulder)[:, 0], se2.adjoint(elbow)[:, 0]]
)
dodge = np.linalg.svd(J_tray)[2][-1]
### END SOLUTION

# %% right
(a, b), (s, t), w = tray.lengths, tray.theta, tray.radius / tray.half_track / 2
first = np.array([1, a * np.sin(t), b + a * np.cos(t)])
spin = first + tray.mount * np.array([0, np.sin(s + t), np.cos(s + t)])
roll = tray.radius / 2 * np.array([0, np.cos(s + t), -np.sin(s + t)])
J_tray = np.column_stack([roll - w * spin, roll + w * spin, first, [1, 0, b]]).round(4)
dodge = [(-1) ** i * np.linalg.det(np.delete(J_tray, i, 1)) for i in range(4)]

# %% wrong: not in the hand's frame
(a, b), t = tray.lengths, tray.theta[1]
F = mobile.twist_matrix(mobile.differential_base(tray.half_track, tray.radius))
J_tray, dodge = np.column_stack([F, [1, a * np.sin(t), b + a * np.cos(t)], [1, 0, b]]), [1, 1, 0, 0]

# %% wrong: base must move
J_tray, dodge = np.zeros((3, 4)), np.zeros(4)
