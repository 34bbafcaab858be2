"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

archive = Given(**given(Draw("example")))

# %% answer
n_links = ...
n_joints = ...
linkage_dof = ...
### BEGIN SOLUTION
# A student counts on the drawing. To serve every variant, this counts what was drawn.
bodies = [*archive._bars, *archive._plates]
n_links = 1 + len(bodies) + len(archive._blocks)
on_pin = [sum(k in body for body in bodies) + (k < 5) for k in archive._pins]
n_joints = sum(on_pin) - len(on_pin) + len(archive._blocks)
linkage_dof = 3 * (n_links - 1 - n_joints) + n_joints
### END SOLUTION

# %% right
n_links = 1.0 + len(archive._bars) + len(archive._plates) + len(archive._blocks)
linkage_dof = archive._dof
n_joints = (3 * (n_links - 1) - linkage_dof) / 2

# %% wrong: counted the ground
n_links, n_joints, linkage_dof = len(archive._bars) + len(archive._plates) + len(archive._blocks), 1, 0

# %% wrong: each pin once
n_links, n_joints, linkage_dof = 4, len(archive._pins) + len(archive._blocks), 9
