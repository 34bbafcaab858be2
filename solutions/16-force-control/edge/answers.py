"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import control

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

edge = Given(**given(Draw("example")))

# %% answer
ki_limit = ...
omega_ring = ...
### BEGIN SOLUTION
k = 1 / (1 / edge.k_pad + 1 / edge.k_range[1])
ki_limit, omega_ring = edge.kd * (edge.kf + 1 / k), np.sqrt(edge.kp * (1 + k * edge.kf))
### END SOLUTION

# %% right
k = edge.k_pad / (1 + edge.k_pad / max(edge.k_range))
ki_limit = control.integral_limit(1, edge.kp * (1 + k * edge.kf), edge.kd) / (edge.kp * k)
omega_ring = round(np.sqrt(edge.kp * k * ki_limit / edge.kd), 2)

# %% wrong: spring in series
ki_limit, omega_ring = edge.kd * (edge.kf + 1 / edge.k_range[1]), np.sqrt(edge.kp)

# %% wrong: already unstable
ki_limit, omega_ring = edge.kd * (edge.kf + 1 / edge.k_pad + 1 / edge.k_range[0]), np.sqrt(edge.kp)
