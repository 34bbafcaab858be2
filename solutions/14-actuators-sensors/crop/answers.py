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
window = devices.Camera(f, f, *(crop.centre - crop.corner))
shrink = np.diag([*(1 / crop.merge), 1])
K_small = (shrink @ window.matrix).round(1)

# %% wrong: Merged pixels are larger
f = 1000 * crop.lens_mm / crop.pixel_um
cx, cy = (crop.centre - crop.corner) / crop.merge
K_small = [[f, 0, cx], [0, f, cy], [0, 0, 1]]

# %% wrong: subtracted the corner after merging
fx, fy = 1000 * crop.lens_mm / crop.pixel_um / crop.merge
cx, cy = crop.centre / crop.merge - crop.corner
K_small = [[fx, 0, cx], [0, fy, cy], [0, 0, 1]]

# %% wrong: left out the window
fx, fy = 1000 * crop.lens_mm / crop.pixel_um / crop.merge
cx, cy = crop.centre / crop.merge
K_small = [[fx, 0, cx], [0, fy, cy], [0, 0, 1]]

# %% wrong: Measured in pixels
cx, cy = (crop.centre - crop.corner) / crop.merge
K_small = [[crop.lens_mm, 0, cx], [0, crop.lens_mm, cy], [0, 0, 1]]
