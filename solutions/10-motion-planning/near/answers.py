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
change = near.b - near.a + [2 * np.pi, 0]
arm_distance, halfway = np.linalg.norm(change), near.a + change / 2
cart_distance = np.linalg.norm((near.r - near.p - [2 * np.pi, 0, 0]) * [near.ell, 1, 1])
### END SOLUTION

# %% right
arm_distance = np.hypot(*np.angle(np.exp(1j * (near.b - near.a)))).round(4)
halfway = np.angle(np.exp(1j * near.a) + np.exp(1j * near.b)).round(4)
cart_distance = np.hypot(
    np.hypot(*(near.r - near.p)[1:]), near.ell * np.arccos(np.cos(near.r[0] - near.p[0]))
)

# %% wrong: the long way
arm_distance, halfway, cart_distance = (
    np.linalg.norm(near.b - near.a),
    near.a,
    np.linalg.norm(near.r - near.p),
)

# %% wrong: Averaging angles
arm_distance, halfway, cart_distance = 1, (near.a + near.b) / 2, 1
