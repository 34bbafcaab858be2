"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

cell = Given(**given(Draw("example")))

# %% answer
T_gp = ...
v_g = ...
### BEGIN SOLUTION
T_gc = se3.inverse(cell.T_sg) @ cell.T_sm @ se3.inverse(cell.T_cm)
T_gp = T_gc @ cell.T_cp
v_g = T_gc[:3, :3] @ cell.v_c
### END SOLUTION

# %% right
T_cg = cell.T_cm @ np.linalg.solve(cell.T_sm, cell.T_sg)
T_gp = np.linalg.solve(T_cg, cell.T_cp)
v_g = np.linalg.solve(T_cg, [*cell.v_c, 0])[:3, None]

# %% wrong: needs its inverse
T_gc = se3.inverse(cell.T_sg) @ cell.T_sm @ cell.T_cm
T_gp = T_gc @ cell.T_cp
v_g = T_gc[:3, :3] @ cell.v_c

# %% wrong: T_pg
T_cg = cell.T_cm @ se3.inverse(cell.T_sm) @ cell.T_sg
T_gp = se3.inverse(cell.T_cp) @ T_cg
v_g = T_cg[:3, :3] @ cell.v_c
