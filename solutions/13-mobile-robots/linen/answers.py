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
    """Return the rates of (phi, x, y, phi_1) for the inputs u = (v, omega)."""
    ### BEGIN SOLUTION
    v, omega = u
    bend = q[0] - q[3]
    across = v * np.sin(bend) - linen._hitch * omega * np.cos(bend)
    return [omega, v * np.cos(q[0]), v * np.sin(q[0]), across / linen._bar]
    ### END SOLUTION


# %% right
def towing(q, u):
    hitch_velocity = se2.rotation(q[0] - q[3]) @ [u[0], -linen._hitch * u[1]]
    return np.append(mobile.unicycle().fields(q[:3]) @ u, hitch_velocity[1] / linen._bar)


# %% wrong: hitched on the axle
def towing(q, u):
    return mobile.with_trailers(mobile.unicycle(), [linen._bar]).fields(q) @ u


# %% wrong: ahead of the axle
def towing(q, u):
    hitch_velocity = se2.rotation(q[0] - q[3]) @ [u[0], linen._hitch * u[1]]
    return np.append(mobile.unicycle().fields(q[:3]) @ u, hitch_velocity[1] / linen._bar)


# %% wrong: moves as it is told
def towing(q, u):
    return [0, 0, 0, 0]
