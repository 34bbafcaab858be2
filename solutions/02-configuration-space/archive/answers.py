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
n_joints = len(archive._blocks)
for pin in archive._pins:
    links_on_pin = len([body for body in bodies if pin in body])
    if archive._points[pin, 1] == 0:
        links_on_pin += 1  # The ground, or a block.
    n_joints += links_on_pin - 1
linkage_dof = 3 * (n_links - 1 - n_joints) + n_joints
### END SOLUTION

# %% right
n_links = 1.0 + len(archive._bars) + len(archive._plates) + len(archive._blocks)
linkage_dof = archive._dof
n_joints = (3 * (n_links - 1) - linkage_dof) / 2

# %% wrong: counted the ground
n_links = len(archive._bars) + len(archive._plates) + len(archive._blocks)
n_joints = 1
linkage_dof = 0

# %% wrong: each pin once
n_links = 1 + len(archive._bars) + len(archive._plates) + len(archive._blocks)
n_joints = len(archive._pins) + len(archive._blocks)
linkage_dof = 3 * (n_links - 1) - 2 * n_joints

# %% wrong: marked only when
n_links = 4
n_joints = 4
linkage_dof = archive._dof
