"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import programming
from robolib.programming import Move

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

hurdles = Given(**given(Draw("example")))

# %% answer
carry = ...
### BEGIN SOLUTION
# A student reads the partitions off the drawing.
y1, h1 = hurdles._walls[0]
y2, h2 = hurdles._walls[1]
corners = [[0.4, y1 - 0.06, h1 + 0.06], [0.4, y2 - 0.06, h2 + 0.06], [0.4, y2 + 0.08, h2 + 0.06]]
carry = Move([*corners, hurdles.goal], 0.6, 4, "via")
### END SOLUTION

# %% right
y1, h1 = hurdles._walls[0]
y2, h2 = hurdles._walls[1]
carry = Move([[0.4, y1 - 0.05, h2 + 0.06], [0.4, y2 + 0.08, h2 + 0.06], hurdles.goal], 0.6, 4, "via")

# %% wrong: hits something
z = hurdles._walls[1, 1] + 0.02
carry = Move([[0.4, -0.25, z], [0.4, hurdles.goal[1], z], hurdles.goal], 0.6, 4, "via")

# %% wrong: too slow
carry = Move([[0.4, -0.25, 0.25], [0.4, hurdles.goal[1], 0.25], hurdles.goal], 0.6, 4)

# %% wrong: does not end at the goal
carry = Move(hurdles.start)
