"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

plate = Given(**given(Draw("example")))

# %% answer
plate_com = ...
plate_inertia = ...
### BEGIN SOLUTION
size, hole, r, m = plate._size, plate._hole, plate._radius, plate.uncut_mass
cut = m * np.pi * r**2 / size.prod()
plate_com = (m * size / 2 - cut * hole) / (m - cut)
plate_inertia = m * (size @ size) / 3 - cut * (r**2 / 2 + hole @ hole)
### END SOLUTION

# %% right
size, hole, r, m = plate._size, plate._hole, plate._radius, plate.uncut_mass
k = np.pi * r**2 / size.prod()
plate_com = ((size / 2 - k * hole) / (1 - k)).round(4).tolist()
plate_inertia = round(m * ((size @ size) * (1 / 12 + 1 / 4) - k * (r**2 / 2 + hole @ hole)), 3)

# %% wrong: negative mass
size, hole, r, m = plate._size, plate._hole, plate._radius, plate.uncut_mass
k = np.pi * r**2 / size.prod()
plate_com, plate_inertia = (
    (size / 2 - k * hole) / (1 - k),
    m * (size @ size / 3 + k * (r**2 / 2 + hole @ hole)),
)

# %% wrong: mass that remains
size, hole, r, m = plate._size, plate._hole, plate._radius, plate.uncut_mass
k = np.pi * r**2 / size.prod()
plate_com, plate_inertia = size / 2 - k * hole, m * (size @ size / 3 - k * (r**2 / 2 + hole @ hole))

# %% wrong: hole as a point
size, hole, r, m = plate._size, plate._hole, plate._radius, plate.uncut_mass
k = np.pi * r**2 / size.prod()
plate_com, plate_inertia = (size / 2 - k * hole) / (1 - k), m * (size @ size / 3 - k * hole @ hole)
