"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib.geometry import so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

pendant = Given(**given(Draw("example")))

# %% answer
R_final = ...
### BEGIN SOLUTION
R_final = np.eye(3)
for axis, degrees, frame in pendant.turns:
    step = getattr(so3, f"rot_{axis}")(np.radians(degrees))
    R_final = step @ R_final if frame == "fixed" else R_final @ step
### END SOLUTION

# %% right
ordered = [t for t in pendant.turns[::-1] if t[2] == "fixed"] + [t for t in pendant.turns if t[2] == "moving"]
R_final = np.linalg.multi_dot([getattr(so3, f"rot_{a}")(np.radians(d)) for a, d, _ in ordered]).round(4)

# %% wrong: about a moving axis
R_final = np.linalg.multi_dot([getattr(so3, f"rot_{a}")(np.radians(d)) for a, d, _ in pendant.turns])

# %% wrong: used them as radians
R_final = np.eye(3)
for a, d, f in pendant.turns:
    R_final = getattr(so3, f"rot_{a}")(d) @ R_final if f == "fixed" else R_final @ getattr(so3, f"rot_{a}")(d)
