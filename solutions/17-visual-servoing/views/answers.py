"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import devices, vision
from robolib.geometry import se3

camera = devices.Camera(500, 500, 320, 240)

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

views = Given(**given(Draw("example")))

# %% answer
T_dc = ...
### BEGIN SOLUTION
taught, now = devices.normalise(camera, [views.taught, views.now])
motion = vision.decompose_homography(vision.homography(taught, now), taught)[0]
T_dc = se3.inverse(se3.make(motion.R, views.distance * motion.t))
### END SOLUTION

# %% right
taught, now = devices.normalise(camera, [views.taught, views.now])
normal = vision.decompose_homography(vision.homography(taught, now), taught)[0].normal
rays = np.column_stack([taught, np.ones(5)])
depths = views.distance / (rays @ normal)
T_dc = np.linalg.inv(vision.planar_pose(rays * depths[:, None], now)).round(4)

# %% wrong: rotation of T_cd
taught, now = devices.normalise(camera, [views.taught, views.now])
motion = vision.decompose_homography(vision.homography(taught, now))[0]
T_dc = se3.make(motion.R, views.distance * motion.t)

# %% wrong: in units of
taught, now = devices.normalise(camera, [views.taught, views.now])
motion = vision.decompose_homography(vision.homography(taught, now))[0]
T_dc = se3.inverse(se3.make(motion.R, motion.t))
