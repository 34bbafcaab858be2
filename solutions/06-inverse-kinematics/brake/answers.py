"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

brake = Given(**given(Draw("example")))

# %% answer
damping = ...
### BEGIN SOLUTION
damping = brake.speed / (2 * brake.max_rate)
### END SOLUTION

# %% right
damping = round(brake.speed / (2 * brake.max_rate), 4)

# %% right
damping = round(0.98 * brake.sigma * np.sqrt(brake.loss / (1 - brake.loss)), 4)

# %% wrong: too fast
damping = (brake.speed / (2 * brake.max_rate)) ** 2

# %% wrong: less damping
damping = brake.speed / brake.max_rate
