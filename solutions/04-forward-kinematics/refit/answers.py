"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import kinematics, model
from robolib.geometry import se3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

refit = Given(**given(Draw("example")))

# %% answer
S_refit = ...
M_refit = ...
### BEGIN SOLUTION
carry = se3.inverse(refit.T_sw)
axes = []
for axis, zero, sign in zip(refit.S, refit.q0, (1, -1, 1), strict=True):
    axes.append(sign * se3.adjoint(carry) @ axis)
    carry = carry @ se3.exp(axis * zero)
S_refit = axes
M_refit = carry @ refit.M @ refit.T_bt
### END SOLUTION

# %% right
robot = model.from_screws(refit.S, refit.M, base=se3.inverse(refit.T_sw), tool=refit.T_bt)
robot = model.with_zero(robot, refit.q0)
S_refit = np.round(np.diag([1, -1, 1]) @ robot.screws, 4)
M_refit = robot.home.round(4)

# %% wrong: T_ws is needed
robot = model.from_screws(refit.S, refit.M, base=refit.T_sw, tool=refit.T_bt)
robot = model.with_zero(robot, refit.q0)
S_refit = np.diag([1, -1, 1]) @ robot.screws
M_refit = robot.home

# %% wrong: counts forwards
robot = model.from_screws(refit.S, refit.M, base=se3.inverse(refit.T_sw), tool=refit.T_bt)
robot = model.with_zero(robot, refit.q0)
S_refit = robot.screws
M_refit = robot.home
