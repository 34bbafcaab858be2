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
ki_limit = edge.kd * (edge.kf + 1 / k)
omega_ring = np.sqrt(edge.kp * (1 + k * edge.kf))
### END SOLUTION

# %% right
k = edge.k_pad / (1 + edge.k_pad / max(edge.k_range))
last_coefficient = control.integral_limit(1, edge.kp * (1 + k * edge.kf), edge.kd)
ki_limit = round(last_coefficient / (edge.kp * k), 4)
omega_ring = round(np.sqrt(last_coefficient / edge.kd), 2)

# %% wrong: without the pad
k = edge.k_range[1]
ki_limit = edge.kd * (edge.kf + 1 / k)
omega_ring = np.sqrt(edge.kp * (1 + k * edge.kf))

# %% wrong: softest workpiece
k = 1 / (1 / edge.k_pad + 1 / edge.k_range[0])
ki_limit = edge.kd * (edge.kf + 1 / k)
omega_ring = np.sqrt(edge.kp * (1 + k * edge.kf))
