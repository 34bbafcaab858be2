"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import model
from robolib.geometry import se3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

refit = Given(**given(Draw("example")))

# %% answer
S_refit = ...
M_refit = ...
### BEGIN SOLUTION
carry, S_refit = se3.inverse(refit.T_sw), []
for axis, zero, sign in zip(refit.S, refit.q0, (1, -1, 1)):
    S_refit.append(sign * se3.adjoint(carry) @ axis)
    carry = carry @ se3.exp(axis * zero)
M_refit = carry @ refit.M @ refit.T_bt
### END SOLUTION

# %% right
new = model.with_base(
    model.with_tool(model.with_zero(model.from_screws(refit.S, refit.M), refit.q0), refit.T_bt),
    se3.inverse(refit.T_sw),
)
S_refit, M_refit = (new.screws * [[1], [-1], [1]]).round(4), new.home.round(4)

# %% wrong: T_ws is needed
new = model.with_base(
    model.with_tool(model.with_zero(model.from_screws(refit.S, refit.M), refit.q0), refit.T_bt), refit.T_sw
)
S_refit, M_refit = new.screws * [[1], [-1], [1]], new.home

# %% wrong: counts forwards
new = model.with_base(
    model.with_tool(model.with_zero(model.from_screws(refit.S, refit.M), refit.q0), refit.T_bt),
    se3.inverse(refit.T_sw),
)
S_refit, M_refit = new.screws, new.home
