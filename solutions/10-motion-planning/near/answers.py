"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

near = Given(**given(Draw("example")))

# %% answer
arm_distance = ...
halfway = ...
cart_distance = ...
### BEGIN SOLUTION
arm_change = near.b - near.a + [2 * np.pi, 0]
arm_distance = np.linalg.norm(arm_change)
halfway = near.a + arm_change / 2
cart_change = near.r - near.p - [2 * np.pi, 0, 0]
cart_distance = np.linalg.norm(cart_change * [near.ell, 1, 1])
### END SOLUTION

# %% right
turns = np.angle(np.exp(1j * (near.b - near.a)))
arm_distance = np.hypot(*turns).round(4)
halfway = np.angle(np.exp(1j * near.a) + np.exp(1j * near.b)).round(4)
dphi, dx, dy = near.r - near.p
cart_distance = np.hypot(np.hypot(dx, dy), near.ell * np.arccos(np.cos(dphi)))

# %% wrong: the long way
arm_distance = np.linalg.norm(near.b - near.a)
halfway = near.a
cart_distance = np.linalg.norm(near.r - near.p)

# %% wrong: Averaging angles
arm_distance = 1
halfway = (near.a + near.b) / 2
cart_distance = 1

# %% wrong: left out the weight
arm_distance = 1
halfway = near.a
cart_distance = np.linalg.norm(near.r - near.p - [2 * np.pi, 0, 0])
