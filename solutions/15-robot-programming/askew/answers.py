"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import programming
from robolib.programming import Guard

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
slots = (
    programming.pallet(askew._first, (3, 2, 2), askew._pitch, askew._angle)
    .reshape(2, 6, 3)
    .swapaxes(0, 1)
    .reshape(12, 3)
    .round(4)
)

# %% wrong: two spacings
slots = programming.pallet(askew._first, (3, 2, 2), askew._pitch * [2, 1, 1], askew._angle)

# %% wrong: comes before
slots = programming.pallet(askew._first, (3, 2, 2), askew._pitch, askew._angle)[::-1]
