"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import contact

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

blank = Given(**given(Draw("example")))

# %% answer
fixture_pegs = ...
### BEGIN SOLUTION
# The normals at the midpoints meet at the origin. Splitting one of them into a wide pair stops both turns.
designs = []
qualities = []
for shift in range(3):
    A, B, C = np.roll(blank.corners, shift, axis=0)
    points = [A + 0.08 * (B - A), A + 0.92 * (B - A), (B + C) / 2, (C + A) / 2]
    inward = [[-y, x] for x, y in (B - A, B - A, C - B, A - C)]
    designs.append(points)
    qualities.append(contact.quality(contact.wrenches(points, inward), 5))
fixture_pegs = designs[np.argmax(qualities)]
### END SOLUTION

# %% right
opposite = np.linalg.norm(np.roll(blank.corners, 1, axis=0) - np.roll(blank.corners, -1, axis=0), axis=1)
C, A, B = blank.corners[np.argsort(-opposite)]
fixture_pegs = np.round(
    [0.51 * B + 0.49 * C, 0.91 * A + 0.09 * B, 0.49 * C + 0.51 * A, 0.09 * A + 0.91 * B], 3
)

# %% wrong: can escape
A, B, C = blank.corners
fixture_pegs = [0.8 * A + 0.2 * B, 0.6 * A + 0.4 * B, 0.7 * B + 0.3 * C, 0.7 * C + 0.3 * A]

# %% wrong: too low
A, B, C = blank.corners
fixture_pegs = [0.55 * A + 0.45 * B, 0.45 * A + 0.55 * B, (B + C) / 2, (C + A) / 2]
