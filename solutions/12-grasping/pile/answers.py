"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

pile = Given(**given(Draw("example")))

# %% answer
right_ends = ...
### BEGIN SOLUTION
# With all that it carries balanced on its right end, slab j may overhang by (L/2) m_j / (mass from j up).
carried = np.cumsum(pile.masses[::-1])[::-1]
right_ends = 0.98 * np.cumsum(pile.length / 2 * np.array(pile.masses) / carried)
### END SOLUTION

# %% right
bottom, middle, top = pile.masses
shares = [bottom / (bottom + middle + top), middle / (middle + top), 1]
right_ends = (pile.length / 2 * np.cumsum(shares)).round(3).tolist()

# %% wrong: The stack falls
right_ends = pile.reach * np.array([0.6, 0.8, 1])

# %% wrong: falls short
right_ends = pile.length * np.array([0.1, 0.2, 0.3])
