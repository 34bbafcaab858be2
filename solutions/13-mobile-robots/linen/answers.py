"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import mobile
from robolib.geometry import se2

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

linen = Given(**given(Draw("example")))


# %% answer
def towing(q, u):
    ...
    ### BEGIN SOLUTION
    (v, omega), bend = u, q[0] - q[3]
    across = v * np.sin(bend) - linen._hitch * omega * np.cos(bend)
    return [omega, v * np.cos(q[0]), v * np.sin(q[0]), across / linen._bar]
    ### END SOLUTION


# %% right
def towing(q, u):
    hitch = se2.rotation(q[0] - q[3]) @ [u[0], -linen._hitch * u[1]]
    return np.r_[mobile.unicycle().fields(q[:3]) @ u, hitch[1] / linen._bar]


# %% wrong: hitched on the axle
def towing(q, u):
    return mobile.with_trailers(mobile.unicycle(), [linen._bar]).fields(q) @ u


# %% wrong: ahead of the axle
def towing(q, u):
    hitch = se2.rotation(q[0] - q[3]) @ [u[0], linen._hitch * u[1]]
    return np.r_[mobile.unicycle().fields(q[:3]) @ u, hitch[1] / linen._bar]
