"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import vision

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

blob = Given(**given(Draw("example")))

# %% answer
centroid = ...
axis_angle = ...
### BEGIN SOLUTION
# A student lists the pixels from the drawing.
rows, columns = np.nonzero(blob._image)
centres = np.column_stack([columns, rows]) + 0.5
centroid = centres.mean(axis=0)
du, dv = (centres - centroid).T
axis_angle = np.arctan2(2 * du @ dv, du @ du - dv @ dv) / 2
### END SOLUTION

# %% right
moments = vision.moments(blob._image)
centroid = moments.centroid.round(3).tolist()
axis_angle = round(moments.angle + np.pi, 3)

# %% wrong: half-integers
moments = vision.moments(blob._image)
centroid = moments.centroid - 0.5
axis_angle = moments.angle

# %% wrong: points down
moments = vision.moments(blob._image)
centroid = moments.centroid
axis_angle = -moments.angle
