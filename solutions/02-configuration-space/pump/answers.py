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
a, b, h, theta = pump.crank, pump.rod, pump.offset, np.radians(pump.degrees)
rise = h - a * np.sin(theta)
run = np.sqrt(b**2 - rise**2)
piston_x = a * np.cos(theta) + run
stroke = np.sqrt((b + a) ** 2 - h**2) - np.sqrt((b - a) ** 2 - h**2)
piston_speed = -a * np.sin(theta) + a * np.cos(theta) * rise / run
### END SOLUTION

# %% right
theta, beta, piston_x = linkages.slider_crank(
    pump.crank, pump.rod, np.radians(pump.degrees), pump.offset
).round(4)
stroke = np.ptp(linkages.slider_crank(pump.crank, pump.rod, np.radians(np.arange(360)), pump.offset)[:, 2])
piston_speed = pump.crank * np.sin(beta - theta) / np.cos(beta)

# %% wrong: twice the crank
piston_x, stroke, piston_speed = pump.rod, 2 * pump.crank, 0

# %% wrong: offset has the wrong sign
piston_x, stroke, piston_speed = (
    linkages.slider_crank(pump.crank, pump.rod, np.radians(pump.degrees), -pump.offset)[2],
    1,
    0,
)
