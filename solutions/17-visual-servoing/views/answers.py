"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import devices, model, vision
from robolib.geometry import se3

arm = model.catalogue.scara(height=0.45)
camera = devices.Camera(500, 500, 320, 240)
ROTORS = np.array([0.4, 0.2, 2, 0.02])

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

views = Given(**given(Draw("example")))

# %% answer
T_dc = ...
### BEGIN SOLUTION
then, now = devices.normalise(camera, [views.taught, views.now])
motion = vision.decompose_homography(vision.homography(then, now), then)[0]
T_dc = se3.inverse(se3.make(motion.R, views.distance * motion.t))
### END SOLUTION

# %% right
a, b = devices.normalise(camera, [views.taught, views.now])
n, rays = vision.decompose_homography(vision.homography(a, b), a)[0].normal, np.c_[a, np.ones(5)]
T_dc = np.linalg.inv(vision.planar_pose(rays * views.distance / (rays @ n)[:, None], b)).round(4)

# %% wrong: rotation of T_cd
m = vision.decompose_homography(vision.homography(*devices.normalise(camera, [views.taught, views.now])))[0]
T_dc = se3.make(m.R, views.distance * m.t)

# %% wrong: in units of
m = vision.decompose_homography(vision.homography(*devices.normalise(camera, [views.taught, views.now])))[0]
T_dc = se3.inverse(se3.make(m.R, m.t))
