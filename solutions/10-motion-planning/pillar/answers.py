"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import planning

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

pillar = Given(**given(Draw("example")))

# %% answer
corners = ...
### BEGIN SOLUTION
# A student subtracts the corners read off the drawing, and keeps the outermost.
corners = planning.c_obstacle(pillar._cart, pillar._pillar)
### END SOLUTION

# %% right
mirrored = planning.c_obstacle(pillar._pillar, pillar._cart)
corners = sorted((-mirrored).tolist())

# %% wrong: must be subtracted
corners = planning.c_obstacle(-pillar._cart, pillar._pillar)

# %% wrong: corner is missing
corners = planning.c_obstacle(pillar._cart, pillar._pillar)[1:]

# %% wrong: not on the outline
corners = [o - a for o in pillar._pillar for a in pillar._cart]
