"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import contact

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

moves = Given(**given(Draw("example")))

# %% answer
mode_table = ...
### BEGIN SOLUTION
mode_table = []
for w, vx, vy in moves.twists:
    mode_table.append([])
    for (x, y), (a, b) in zip(moves.points, moves.normals):
        gap, slip = np.round([[a, b], [-b, a]] @ np.array([vx - w * y, vy + w * x]), 6)
        mode_table[-1].append(
            "B" if gap > 0 else "P" if gap < 0 else "Sl" if slip > 0 else "Sr" if slip < 0 else "R"
        )
### END SOLUTION

# %% right
mode_table = [tuple(s.lower() for s in contact.modes(moves.points, moves.normals, V)) for V in moves.twists]

# %% wrong: positive breaks
mode_table = [contact.modes(moves.points, -moves.normals, V) for V in moves.twists]

# %% wrong: swapped
mode_table = [
    [{"Sl": "Sr", "Sr": "Sl"}.get(s, s) for s in contact.modes(moves.points, moves.normals, V)]
    for V in moves.twists
]
