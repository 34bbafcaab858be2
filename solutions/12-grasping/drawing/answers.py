"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import contact

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

drawing = Given(**given(Draw("example")))

# %% answer
F_pegs = ...
### BEGIN SOLUTION
# A student reads the points and normals off the drawing.
x, y = drawing._points.T
n_x, n_y = drawing._normals.T
F_pegs = np.column_stack([x * n_y - y * n_x, n_x, n_y])
### END SOLUTION

# %% right
F_pegs = contact.wrenches(drawing._points, drawing._normals).round(4)

# %% wrong: point out of the bracket
F_pegs = contact.wrenches(drawing._points, -drawing._normals)

# %% wrong: moment first
F_pegs = contact.wrenches(drawing._points, drawing._normals)[:, [1, 2, 0]]
