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
regions = {
    s: contact.label_region(contact.wrenches(leak.points, leak.normals), s, (-6, 6, -6, 6)) for s in (1, -1)
}
sense = max(regions, key=lambda s: len(regions[s]))
pivot = regions[sense].mean(axis=0)
### END SOLUTION

# %% right
w, vx, vy = max(contact.twist_cone(contact.wrenches(leak.points, leak.normals)), key=lambda V: abs(V[0]))
pivot, sense = [round(-vy / w, 4), round(vx / w, 4)], np.sign(w)

# %% wrong: the other way
w, vx, vy = max(contact.twist_cone(contact.wrenches(leak.points, leak.normals)), key=lambda V: abs(V[0]))
pivot, sense = [-vy / w, vx / w], -np.sign(w)

# %% wrong: into a peg
pivot, sense = [40, 47], 1
