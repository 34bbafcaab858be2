"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import contact

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

ball = Given(**given(Draw("example")))

# %% answer
other_fingers = ...
### BEGIN SOLUTION
across = ball.radius * np.linalg.svd([ball.first])[2][1]
other_fingers = [-ball.first / 2 + side * np.sqrt(3) / 2 * across for side in (1, -1)]
### END SOLUTION

# %% right
across = np.cross(ball.first, [0.3, 0.5, 0.7])
across = ball.radius * across / np.linalg.norm(across)
other_fingers = np.round([np.cos(angle) * ball.first + np.sin(angle) * across for angle in (2.11, -2.11)], 3)

# %% wrong: cannot be resisted
other_fingers = ball.radius * np.linalg.svd([ball.first])[2][1:]

# %% wrong: too low
across = ball.radius * np.linalg.svd([ball.first])[2][1]
other_fingers = [np.cos(angle) * ball.first + np.sin(angle) * across for angle in (3.0, -3.0)]
