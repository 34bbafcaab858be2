"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import mobile
from robolib.geometry import se2

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

truck = Given(**given(Draw("example")))

# %% answer
g3 = ...
g4 = ...
volume = ...
### BEGIN SOLUTION
(phi, _, _, psi), ell = truck.q, truck.wheelbase
g3 = [-np.cos(psi) / ell, np.sin(psi) * np.cos(phi), np.sin(psi) * np.sin(phi), 0]
g4 = [0, -np.sin(phi) / ell, np.cos(phi) / ell, 0]
volume = 1 / ell**2
### END SOLUTION

# %% right
G = mobile.bicycle(truck.wheelbase, "front").fields
g3 = (G(truck.q) - G(truck.q + [0, 0, 0, 1e-6]))[:, 0] / 1e-6
g4 = np.r_[0, se2.rotation(truck.q[0])[:, 1], 0].round(4) / truck.wheelbase
volume = np.linalg.det(np.column_stack([G(truck.q), g3, g4]))

# %% wrong: wrong sign
G = mobile.bicycle(truck.wheelbase, "front").fields
g3 = g4 = (G(truck.q + [0, 0, 0, 1e-6]) - G(truck.q))[:, 0] / 1e-6
volume = 0

# %% wrong: With front drive
g3 = g4 = [-1 / truck.wheelbase / np.cos(truck.q[3]) ** 2, 0, 0, 0]
volume = 1
