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
# The shoulder's lever arm is least if it stands on the force's line through the middle of the edge. Standing far back
# along that line slows it at no cost in torque. A short forearm bounds the elbow's lever arm, and a long upper arm keeps the elbow bent.
base = np.array([cell.width / 2, 0]) - cell.depth * cell.force / cell.force[1]
lengths = [min(1.3 * np.hypot(base[0] - cell.width / 2, base[1]), 1.5 * cell.width), 0.56 * cell.width]
### END SOLUTION

# %% right
slant = cell.force[0] / cell.force[1]
base = np.round([cell.width / 2 - 0.95 * slant * cell.depth, -0.99 * cell.depth], 4)
lengths = np.round([min((1.2 + 0.4 * abs(slant)) * cell.depth, 1.49 * cell.width), 0.58 * cell.width], 4)

# %% wrong: elbow needs too much torque
base, lengths = (
    [cell.width / 2 - cell.depth * cell.force[0] / cell.force[1], -cell.depth],
    [1.2 * cell.width, 1.2 * cell.width],
)

# %% wrong: shoulder needs too much torque
base, lengths = (
    [cell.width / 2 + cell.depth * cell.force[0] / cell.force[1], -cell.depth],
    [1.15 * cell.width, 0.56 * cell.width],
)

# %% wrong: turns too fast
base, lengths = [cell.width / 2, -0.5 * cell.width], [0.5 * cell.width, 0.5 * cell.width]

# %% wrong: out of reach
base, lengths = [cell.width / 2, -cell.depth], [0.4 * cell.width, 0.4 * cell.width]
