"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

ramp = Given(**given(Draw("example")))

# %% answer
first_push = ...
switch_height = ...
### BEGIN SOLUTION
down = ramp.weight * np.sin(ramp.slope)
into = ramp.weight * np.cos(ramp.slope)
to_slide = down + ramp.mu * into
righting = into * (ramp.width - ramp.centre[0]) + down * ramp.centre[1]
first_push = min(to_slide, righting / ramp.height)
switch_height = righting / to_slide
### END SOLUTION

# %% right
rise = np.tan(ramp.slope)
switch_height = round((ramp.width - ramp.centre[0] + rise * ramp.centre[1]) / (rise + ramp.mu), 2)
first_push = ramp.weight * np.cos(ramp.slope) * (rise + ramp.mu) * min(1, switch_height / ramp.height)

# %% wrong: level floor
switch_height = (ramp.width - ramp.centre[0]) / ramp.mu
first_push = ramp.weight * ramp.mu * min(1, switch_height / ramp.height)

# %% wrong: already tips
first_push = ramp.weight
switch_height = 2 * ramp.width

# %% wrong: still slides
rise = np.tan(ramp.slope)
first_push = ramp.weight
switch_height = (ramp.width - ramp.centre[0]) / (rise + ramp.mu)
