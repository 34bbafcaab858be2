"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import devices, model, vision

arm = model.catalogue.scara(height=0.45)
camera = devices.Camera(500, 500, 320, 240)
ROTORS = np.array([0.4, 0.2, 2, 0.02])

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

blob = Given(**given(Draw("example")))

# %% answer
centroid = ...
axis_angle = ...
### BEGIN SOLUTION
# A student lists the pixels from the drawing.
centres = np.argwhere(blob._image)[:, ::-1] + 0.5
centroid = centres.mean(axis=0)
du, dv = (centres - centroid).T
axis_angle = np.arctan2(2 * du @ dv, du @ du - dv @ dv) / 2
### END SOLUTION

# %% right
m = vision.moments(blob._image)
centroid, axis_angle = m.centroid.round(3).tolist(), round(m.angle + np.pi, 3)

# %% wrong: half-integers
m = vision.moments(blob._image)
centroid, axis_angle = m.centroid - 0.5, m.angle

# %% wrong: points down
m = vision.moments(blob._image)
centroid, axis_angle = m.centroid, -m.angle
