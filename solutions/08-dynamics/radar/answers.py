"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import dynamics
from robolib.geometry import se3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

radar = Given(**given(Draw("example")))

# %% answer
G_radar = ...
F_radar = ...
### BEGIN SOLUTION
u, z = np.array([np.cos(radar.tilt), 0, np.sin(radar.tilt)]), np.eye(6)[2]
G_radar = dynamics.spatial_inertia(
    dynamics.Body(radar.mass, radar.centre, radar.mass * radar.length**2 / 12 * (np.eye(3) - np.outer(u, u)))
)
F_radar = radar.acceleration * G_radar @ z - radar.rate**2 * se3.ad(z).T @ G_radar @ z
### END SOLUTION

# %% right
T = se3.make(p=radar.centre) @ se3.exp([0, -radar.tilt, 0, 0, 0, 0])
G_radar = dynamics.spatial_inertia(
    dynamics.placed(dynamics.box([radar.length, 0, 0], mass=radar.mass), T)
).round(4)
F_radar = (
    radar.acceleration * G_radar[:, 2]
    + radar.rate**2 * np.cross([0, 0, 1], G_radar[:, 2].reshape(2, 3)).ravel()
)

# %% wrong: velocity term is missing
T = se3.make(p=radar.centre) @ se3.exp([0, -radar.tilt, 0, 0, 0, 0])
G_radar = dynamics.spatial_inertia(dynamics.placed(dynamics.box([radar.length, 0, 0], mass=radar.mass), T))
F_radar = radar.acceleration * G_radar[:, 2]

# %% wrong: sign of the tilt
T = se3.make(p=radar.centre) @ se3.exp([0, radar.tilt, 0, 0, 0, 0])
G_radar, F_radar = (
    dynamics.spatial_inertia(dynamics.placed(dynamics.box([radar.length, 0, 0], mass=radar.mass), T)),
    np.zeros(6),
)
