"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import contact

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

leak = Given(**given(Draw("example")))

# %% answer
pivot = ...
sense = ...
### BEGIN SOLUTION
F = contact.wrenches(leak.points, leak.normals)
regions = {sign: contact.label_region(F, sign, (-6, 6, -6, 6)) for sign in (1, -1)}
sense = max(regions, key=lambda sign: len(regions[sign]))
pivot = regions[sense].mean(axis=0)
### END SOLUTION

# %% right
escapes = contact.twist_cone(contact.wrenches(leak.points, leak.normals))
omega, v_x, v_y = escapes[np.abs(escapes[:, 0]).argmax()]
pivot = [round(-v_y / omega, 4), round(v_x / omega, 4)]
sense = np.sign(omega)

# %% wrong: the other way
escapes = contact.twist_cone(contact.wrenches(leak.points, leak.normals))
omega, v_x, v_y = escapes[np.abs(escapes[:, 0]).argmax()]
pivot = [-v_y / omega, v_x / omega]
sense = -np.sign(omega)

# %% wrong: into a peg
pivot = [40, 47]
sense = 1
