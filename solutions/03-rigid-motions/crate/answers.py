"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

crate = Given(**given(Draw("example")))

# %% answer
T_sa = ...
T_ab = ...
### BEGIN SOLUTION
# A student reads the entries off the drawing. To serve every variant, this reads what was drawn.
T_sa = crate._a
T_ab = se3.inverse(crate._a) @ crate._b
### END SOLUTION

# %% right
T_sa = crate._a.round(2).tolist()
T_ab = np.linalg.solve(crate._a, crate._b).round(2).tolist()

# %% wrong: inverse of what was asked
T_sa = crate._a
T_ab = se3.inverse(crate._b) @ crate._a

# %% wrong: axes as rows
T_sa = se3.make(crate._a[:3, :3].T, crate._a[:3, 3])
T_ab = se3.inverse(crate._a) @ crate._b

# %% wrong: measured along the axes of {s}
T_sa = crate._a
T_ab = se3.make(crate._a[:3, :3].T @ crate._b[:3, :3], crate._b[:3, 3] - crate._a[:3, 3])
