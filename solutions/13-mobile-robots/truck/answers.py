"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import mobile

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

truck = Given(**given(Draw("example")))

# %% answer
g3 = ...
g4 = ...
volume = ...
### BEGIN SOLUTION
phi, x, y, psi = truck.q
ell = truck.wheelbase
g3 = [-np.cos(psi) / ell, np.sin(psi) * np.cos(phi), np.sin(psi) * np.sin(phi), 0]
g4 = [0, -np.sin(phi) / ell, np.cos(phi) / ell, 0]
volume = 1 / ell**2
### END SOLUTION

# %% right
from robolib.geometry import se2

G = mobile.bicycle(truck.wheelbase, "front").fields
steered = truck.q + np.array([0, 0, 0, 1e-6])
g3 = (G(truck.q) - G(steered))[:, 0] / 1e-6
sideways = se2.rotation(truck.q[0])[:, 1]
g4 = np.array([0, *sideways, 0]).round(4) / truck.wheelbase
volume = np.linalg.det(np.column_stack([G(truck.q), g3, g4]))

# %% wrong: wrong sign
G = mobile.bicycle(truck.wheelbase, "front").fields
steered = truck.q + np.array([0, 0, 0, 1e-6])
g3 = (G(steered) - G(truck.q))[:, 0] / 1e-6
g4 = g3
volume = 0

# %% wrong: With front drive
g3 = [-1 / truck.wheelbase / np.cos(truck.q[3]) ** 2, 0, 0, 0]
g4 = g3
volume = 1
