"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

cell = Given(**given(Draw("example")))

# %% answer
base = ...
lengths = ...
### BEGIN SOLUTION
# The shoulder's lever arm is least if it stands on the force's line through the middle of the edge.
# Standing far back along that line slows it at no cost in torque.
from_the_middle = -cell.depth * cell.force / cell.force[1]
base = np.array([cell.width / 2, 0]) + from_the_middle
# A short forearm bounds the elbow's lever arm, and a long upper arm keeps the elbow bent.
lengths = [min(1.3 * np.linalg.norm(from_the_middle), 1.48 * cell.width), 0.56 * cell.width]
### END SOLUTION

# %% right
slant = cell.force[0] / cell.force[1]
base = np.round([cell.width / 2 - 0.95 * slant * cell.depth, -0.99 * cell.depth], 4)
lengths = np.round([min((1.2 + 0.4 * abs(slant)) * cell.depth, 1.49 * cell.width), 0.58 * cell.width], 4)

# %% wrong: elbow needs too much torque
slant = cell.force[0] / cell.force[1]
base = [cell.width / 2 - slant * cell.depth, -cell.depth]
lengths = [1.2 * cell.width, 1.2 * cell.width]

# %% wrong: shoulder needs too much torque
slant = cell.force[0] / cell.force[1]
base = [cell.width / 2 + slant * cell.depth, -cell.depth]
lengths = [1.15 * cell.width, 0.56 * cell.width]

# %% wrong: turns too fast
base = [cell.width / 2, -0.5 * cell.width]
lengths = [0.5 * cell.width, 0.5 * cell.width]

# %% wrong: too far from the shoulder
base = [cell.width / 2, -cell.depth]
lengths = [0.4 * cell.width, 0.4 * cell.width]
