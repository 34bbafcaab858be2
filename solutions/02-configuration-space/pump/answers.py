"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.kinematics import linkages

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

pump = Given(**given(Draw("example")))

# %% answer
piston_x = ...
stroke = ...
piston_speed = ...
### BEGIN SOLUTION
a = pump.crank
b = pump.rod
h = pump.offset
theta = np.radians(pump.degrees)
rise = h - a * np.sin(theta)
run = np.sqrt(b**2 - rise**2)
piston_x = a * np.cos(theta) + run
stroke = np.sqrt((b + a) ** 2 - h**2) - np.sqrt((b - a) ** 2 - h**2)
piston_speed = -a * np.sin(theta) + a * np.cos(theta) * rise / run
### END SOLUTION

# %% right
now = linkages.slider_crank(pump.crank, pump.rod, np.radians(pump.degrees), pump.offset)
theta, beta, piston_x = now.round(4)
whole_turn = linkages.slider_crank(pump.crank, pump.rod, np.radians(np.arange(360)), pump.offset)
stroke = np.ptp(whole_turn[:, 2])
piston_speed = pump.crank * np.sin(beta - theta) / np.cos(beta)

# %% wrong: twice the crank
piston_x = pump.rod
stroke = 2 * pump.crank
piston_speed = 0

# %% wrong: offset has the wrong sign
piston_x = linkages.slider_crank(pump.crank, pump.rod, np.radians(pump.degrees), -pump.offset)[2]
stroke = 1
piston_speed = 0

# %% wrong: other branch
piston_x = linkages.slider_crank(pump.crank, pump.rod, np.radians(pump.degrees), pump.offset, -1)[2]
stroke = 1
piston_speed = 0
