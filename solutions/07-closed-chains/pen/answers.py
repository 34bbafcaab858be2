"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

pen = Given(**given(Draw("example")))

# %% answer
pen_points = ...
### BEGIN SOLUTION
left, right = [0, pen.ground] + pen.cranks * np.exp(1j * pen.angles)
apart = abs(right - left)
opening = np.arccos((apart**2 + pen.rods[0] ** 2 - pen.rods[1] ** 2) / (2 * apart * pen.rods[0]))
pens = left + (pen.rods[0] + pen.overhang) * np.exp(
    1j * (np.angle(right - left) + np.array([opening, -opening]))
)
pen_points = np.c_[pens.real, pens.imag]
### END SOLUTION

# %% right
e1, e2 = [0, pen.ground] + pen.cranks * np.exp(1j * pen.angles)
d, (r1, r2) = abs(e2 - e1), pen.rods
s = (d**2 + r1**2 - r2**2) / (2 * d)
z = [e1 + (s + side * np.sqrt(r1**2 - s**2)) * (e2 - e1) / d * (1 + pen.overhang / r1) for side in (-1j, 1j)]
pen_points = [[round(w.real, 4), round(w.imag, 4)] for w in z]

# %% wrong: common pin
e1, e2 = [0, pen.ground] + pen.cranks * np.exp(1j * pen.angles)
d, (r1, r2) = abs(e2 - e1), pen.rods
s = (d**2 + r1**2 - r2**2) / (2 * d)
z = e1 + (s + np.array([1j, -1j]) * np.sqrt(r1**2 - s**2)) * (e2 - e1) / d
pen_points = np.c_[z.real, z.imag]

# %% wrong: same mode
pen_points = [[0.1, 0.5], [0.1, 0.5]]
