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
# Points of the plane are complex numbers here.
left, right = [0, pen.ground] + pen.cranks * np.exp(1j * pen.angles)
apart = abs(right - left)
opening = np.arccos((apart**2 + pen.rods[0] ** 2 - pen.rods[1] ** 2) / (2 * apart * pen.rods[0]))
rod_angles = np.angle(right - left) + np.array([opening, -opening])
pens = left + (pen.rods[0] + pen.overhang) * np.exp(1j * rod_angles)
pen_points = np.column_stack([pens.real, pens.imag])
### END SOLUTION

# %% right
left, right = [0, pen.ground] + pen.cranks * np.exp(1j * pen.angles)
apart = abs(right - left)
along = (apart**2 + pen.rods[0] ** 2 - pen.rods[1] ** 2) / (2 * apart)
across = np.array([-1j, 1j]) * np.sqrt(pen.rods[0] ** 2 - along**2)
pens = left + (along + across) * (right - left) / apart * (1 + pen.overhang / pen.rods[0])
pen_points = [[round(point.real, 4), round(point.imag, 4)] for point in pens]

# %% wrong: common pin
left, right = [0, pen.ground] + pen.cranks * np.exp(1j * pen.angles)
apart = abs(right - left)
along = (apart**2 + pen.rods[0] ** 2 - pen.rods[1] ** 2) / (2 * apart)
across = np.array([-1j, 1j]) * np.sqrt(pen.rods[0] ** 2 - along**2)
pins = left + (along + across) * (right - left) / apart
pen_points = np.column_stack([pins.real, pins.imag])

# %% wrong: same mode
pen_points = [[0.1, 0.5], [0.1, 0.5]]
