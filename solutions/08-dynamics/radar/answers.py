"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import dynamics
from robolib.geometry import se3, so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

radar = Given(**given(Draw("example")))

# %% answer
G_radar = ...
F_radar = ...
### BEGIN SOLUTION
u = np.array([np.cos(radar.tilt), 0, np.sin(radar.tilt)])
about_centre = radar.mass * radar.length**2 / 12 * (np.eye(3) - np.outer(u, u))
G_radar = dynamics.spatial_inertia(dynamics.Body(radar.mass, radar.centre, about_centre))
shaft = np.array([0, 0, 1, 0, 0, 0])
V = radar.rate * shaft
F_radar = G_radar @ (radar.acceleration * shaft) - se3.ad(V).T @ G_radar @ V
### END SOLUTION

# %% right
rod = dynamics.box([radar.length, 0, 0], mass=radar.mass)
pose = se3.make(so3.rot_y(-radar.tilt), radar.centre)
G_radar = dynamics.spatial_inertia(dynamics.placed(rod, pose)).round(4)
momenta = G_radar[:, 2].reshape(2, 3)
F_radar = (radar.acceleration * momenta + radar.rate**2 * np.cross([0, 0, 1], momenta)).ravel()

# %% wrong: velocity term is missing
rod = dynamics.box([radar.length, 0, 0], mass=radar.mass)
pose = se3.make(so3.rot_y(-radar.tilt), radar.centre)
G_radar = dynamics.spatial_inertia(dynamics.placed(rod, pose))
F_radar = radar.acceleration * G_radar[:, 2]

# %% wrong: sign of the tilt
rod = dynamics.box([radar.length, 0, 0], mass=radar.mass)
pose = se3.make(so3.rot_y(radar.tilt), radar.centre)
G_radar = dynamics.spatial_inertia(dynamics.placed(rod, pose))
F_radar = np.zeros(6)

# %% wrong: about the centre of mass
rod = dynamics.box([radar.length, 0, 0], mass=radar.mass)
G_radar = dynamics.spatial_inertia(dynamics.placed(rod, se3.make(so3.rot_y(-radar.tilt))))
F_radar = np.zeros(6)
