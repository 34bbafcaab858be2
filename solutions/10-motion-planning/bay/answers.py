"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import planning

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

bay = Given(**given(Draw("example")))

# %% answer
inputs = ...
### BEGIN SOLUTION
# Drive one radius past the bay, reverse round a quarter-circle, and back straight in.
dx, dy = bay.goal[1:] - bay.start[1:]
inputs = [[1, 0, dx + 1], [-1, 1, np.pi / 2], [-1, 0, -dy - 1]]
### END SOLUTION

# %% right
dx, dy = bay.goal[1:] - bay.start[1:]
inputs = np.round([[0.5, 0, 2 * (dx - 1)], [1, 1, np.pi / 2], [-1, 0, 1 - dy]], 4)

# %% wrong: faces the wrong way
dx, dy = bay.goal[1:] - bay.start[1:]
inputs = [[1, 0, dx - 1], [1, -1, np.pi / 2], [1, 0, -dy - 1]]

# %% wrong: hits something
dx, dy = bay.goal[1:] - bay.start[1:]
inputs = [[1, 0, dx + 1.4], [-1, 1, np.pi / 2], [-1, 0, -dy - 1]]

# %% wrong: turns too tightly
inputs = [[1, 0, 3], [0, 1, np.pi / 2]]
