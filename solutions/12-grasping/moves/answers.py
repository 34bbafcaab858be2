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
rows = []
for omega, v_x, v_y in moves.twists:
    mode = []
    for (x, y), (n_x, n_y) in zip(moves.points, moves.normals, strict=True):
        velocity = np.array([v_x - omega * y, v_y + omega * x])
        opening = round(velocity @ [n_x, n_y], 6)
        leftward = round(velocity @ [-n_y, n_x], 6)
        if opening != 0:
            mode.append("B" if opening > 0 else "P")
        elif leftward != 0:
            mode.append("Sl" if leftward > 0 else "Sr")
        else:
            mode.append("R")
    rows.append(mode)
mode_table = rows
### END SOLUTION

# %% right
modes = [contact.modes(moves.points, moves.normals, V) for V in moves.twists]
mode_table = [[label.lower() for label in labels] for labels in modes]

# %% wrong: positive breaks
mode_table = [contact.modes(moves.points, -moves.normals, V) for V in moves.twists]

# %% wrong: swapped
other_side = {"Sl": "Sr", "Sr": "Sl"}
modes = [contact.modes(moves.points, moves.normals, V) for V in moves.twists]
mode_table = [[other_side.get(label, label) for label in labels] for labels in modes]
