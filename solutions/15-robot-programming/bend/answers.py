"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

bend = Given(**given(Draw("example")))

# %% answer
v_corner = ...
t_route = ...
### BEGIN SOLUTION
v_corner = np.sqrt(2 * bend.acceleration * bend.miss) / np.sin(np.radians(bend.degrees) / 2)
t_route = 2 * bend.length / v_corner + v_corner / bend.acceleration
### END SOLUTION

# %% right
v_corner = round(np.sqrt(4 * bend.acceleration * bend.miss / (1 - np.cos(np.radians(bend.degrees)))), 3)
t_route = round(2 * bend.length / v_corner + v_corner / bend.acceleration, 3)

# %% wrong: angle between the legs
v_corner = np.sqrt(2 * bend.acceleration * bend.miss) / np.cos(np.radians(bend.degrees) / 2)
t_route = 1

# %% wrong: with a stop
v_corner = np.sqrt(2 * bend.acceleration * bend.miss) / np.sin(np.radians(bend.degrees) / 2)
t_route = 2 * (bend.length / v_corner + v_corner / bend.acceleration)
