"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

sensor = Given(**given(Draw("example")))

# %% answer
F_f = ...
F_s = ...
### BEGIN SOLUTION
weight = sensor.T_sf[:3, :3].T @ [0, 0, -9.81 * sensor.mass]
F_f = np.concatenate([np.cross(sensor.centre, weight), weight])
F_s = se3.adjoint(se3.inverse(sensor.T_sf)).T @ F_f
### END SOLUTION

# %% right
x, y, _ = se3.apply(sensor.T_sf, sensor.centre)
F_s = sensor.mass * 9.81 * np.array([-y, x, 0, 0, 0, -1])
F_f = list(F_s @ se3.adjoint(sensor.T_sf))

# %% wrong: as a twist does
force = -9.81 * sensor.mass * sensor.T_sf[2, :3]
F_f = np.concatenate([np.cross(sensor.centre, force), force])
F_s = se3.adjoint(sensor.T_sf) @ F_f

# %% wrong: lever arm
force = -9.81 * sensor.mass * sensor.T_sf[2, :3]
F_f = np.concatenate([np.cross(sensor.centre, force), force])
F_s = [0, 0, 0, 0, 0, -9.81 * sensor.mass]

# %% wrong: moment first
force = -9.81 * sensor.mass * sensor.T_sf[2, :3]
F_f = np.concatenate([force, np.cross(sensor.centre, force)])
F_s = F_f
