"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

crane = Given(**given(Draw("example")))

# %% answer
J_crane = ...
crane_rates = ...
### BEGIN SOLUTION
q1, q2 = crane.q
along = np.array([np.cos(q1), np.sin(q1)])
across = np.array([-np.sin(q1), np.cos(q1)])
J_crane = np.column_stack([q2 * across - crane.e * along, along])
crane_rates = np.linalg.solve(J_crane, crane.velocity)
### END SOLUTION

# %% right
R = so3.rot_z(crane.q[0])[:2, :2]
J_crane = (R @ [[-crane.e, 1], [crane.q[1], 0]]).round(4).tolist()
speed_along, speed_across = crane.velocity @ R
turning = speed_across / crane.q[1]
crane_rates = np.round([turning, speed_along + crane.e * turning], 4)

# %% wrong: left out the offset
J_crane = so3.rot_z(crane.q[0])[:2, :2] @ [[0, 1], [crane.q[1], 0]]
crane_rates = np.linalg.solve(J_crane, crane.velocity)

# %% wrong: wrong side of the pivot
J_crane = so3.rot_z(crane.q[0])[:2, :2] @ [[crane.e, 1], [crane.q[1], 0]]
crane_rates = np.linalg.solve(J_crane, crane.velocity)

# %% wrong: solve for them
J_crane = so3.rot_z(crane.q[0])[:2, :2] @ [[-crane.e, 1], [crane.q[1], 0]]
crane_rates = J_crane @ crane.velocity

# %% wrong: Give more digits
# Two decimals. Each rate is rounded to its further neighbour, so that no variant passes by luck.
J = so3.rot_z(crane.q[0])[:2, :2] @ [[-crane.e, 1], [crane.q[1], 0]]
rates = np.linalg.solve(J, crane.velocity)
J_crane = J.round(2)
crane_rates = np.round(rates + np.where(rates > rates.round(2), 0.005, -0.005), 2)
