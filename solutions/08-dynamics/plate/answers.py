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
# A student reads the lengths off the drawing. To serve every variant, this reads what was drawn.
size = plate._size
hole = plate._hole
disc_mass = plate.uncut_mass * np.pi * plate._radius**2 / size.prod()
plate_com = (plate.uncut_mass * size / 2 - disc_mass * hole) / (plate.uncut_mass - disc_mass)
plate_inertia = plate.uncut_mass * (size @ size) / 3 - disc_mass * (plate._radius**2 / 2 + hole @ hole)
### END SOLUTION

# %% right
share = np.pi * plate._radius**2 / plate._size.prod()
of_rectangle = (plate._size @ plate._size) * (1 / 12 + 1 / 4)
of_disc = plate._radius**2 / 2 + plate._hole @ plate._hole
plate_com = ((plate._size / 2 - share * plate._hole) / (1 - share)).round(4).tolist()
plate_inertia = float(f"{plate.uncut_mass * (of_rectangle - share * of_disc):.4g}")

# %% wrong: negative mass
share = np.pi * plate._radius**2 / plate._size.prod()
of_disc = plate._radius**2 / 2 + plate._hole @ plate._hole
plate_com = (plate._size / 2 + share * plate._hole) / (1 + share)
plate_inertia = plate.uncut_mass * (plate._size @ plate._size / 3 + share * of_disc)

# %% wrong: mass that remains
share = np.pi * plate._radius**2 / plate._size.prod()
of_disc = plate._radius**2 / 2 + plate._hole @ plate._hole
plate_com = plate._size / 2 - share * plate._hole
plate_inertia = plate.uncut_mass * (plate._size @ plate._size / 3 - share * of_disc)

# %% wrong: hole as a point
share = np.pi * plate._radius**2 / plate._size.prod()
plate_com = (plate._size / 2 - share * plate._hole) / (1 - share)
plate_inertia = plate.uncut_mass * (plate._size @ plate._size / 3 - share * plate._hole @ plate._hole)

# %% wrong: too small for an inertia about the corner
plate_com = plate._size / 2
plate_inertia = plate.uncut_mass * (plate._size @ plate._size) / 12
