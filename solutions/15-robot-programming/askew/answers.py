"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import programming

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

askew = Given(**given(Draw("example")))

# %% answer
slots = ...
### BEGIN SOLUTION
# A student reads these three off the drawing.
slots = programming.pallet(askew._first, (3, 2, 2), askew._pitch, askew._angle)
### END SOLUTION

# %% right
by_layer = programming.pallet(askew._first, (3, 2, 2), askew._pitch, askew._angle).round(3)
stack_by_stack = [0, 6, 1, 7, 2, 8, 3, 9, 4, 10, 5, 11]
slots = by_layer[stack_by_stack]

# %% wrong: two spacings
slots = programming.pallet(askew._first, (3, 2, 2), askew._pitch * [2, 1, 1], askew._angle)

# %% wrong: comes before
slots = programming.pallet(askew._first, (3, 2, 2), askew._pitch, askew._angle)[::-1]

# %% wrong: same place
slots = [[0, 0, 0.04]] * 6 + [[0, 0, 0.08]] * 6
