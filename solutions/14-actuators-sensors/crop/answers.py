"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import devices

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

crop = Given(**given(Draw("example")))

# %% answer
K_small = ...
### BEGIN SOLUTION
fx, fy = 1e-3 * crop.lens_mm / (1e-6 * crop.pixel_um * crop.merge)
cx, cy = (crop.centre - crop.corner) / crop.merge
K_small = [[fx, 0, cx], [0, fy, cy], [0, 0, 1]]
### END SOLUTION

# %% right
f = 1000 * crop.lens_mm / crop.pixel_um
K_small = (np.diag([*(1 / crop.merge), 1]) @ devices.Camera(f, f, *(crop.centre - crop.corner)).matrix).round(
    1
)

# %% wrong: Merged pixels are larger
f = 1000 * crop.lens_mm / crop.pixel_um
K_small = devices.Camera(f, f, *((crop.centre - crop.corner) / crop.merge)).matrix

# %% wrong: principal point
K_small = devices.Camera(
    *(1000 * crop.lens_mm / crop.pixel_um / crop.merge), *(crop.centre / crop.merge - crop.corner)
).matrix
