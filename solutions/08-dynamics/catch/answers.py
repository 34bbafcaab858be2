"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import dynamics, model
from robolib.geometry import se3


# %% answer
def weigh(q, qd, qdd, tau):
    """The load's mass, and its centre of mass in the tip's frame."""
    ### BEGIN SOLUTION
    ur5 = model.catalogue.ur5()
    last_link = dynamics.regressor(ur5, q, qd, qdd)[..., -10:]
    viscous = qd[:, :, None] * np.eye(6)
    Y = np.concatenate([last_link, viscous, np.sign(viscous)], axis=-1)
    extra = tau - dynamics.inverse(ur5, q, qd, qdd)
    fit = np.linalg.lstsq(Y.reshape(-1, 22), extra.ravel(), rcond=None)[0]
    link_from_tip = se3.inverse(ur5.home) @ ur5.link_frames[-1]
    return fit[9], se3.apply(link_from_tip, fit[6:9] / fit[9])
    ### END SOLUTION


# %% right
def weigh(q, qd, qdd, tau):
    ur5 = model.catalogue.ur5()
    viscous = qd[:, None] * np.eye(6)
    Y = np.dstack([dynamics.regressor(ur5, q, qd, qdd)[..., -10:], viscous, np.sign(viscous)])
    fit = np.linalg.pinv(np.vstack(Y)) @ (tau - dynamics.inverse(ur5, q, qd, qdd)).ravel()
    first_moment = np.linalg.solve(ur5.home, ur5.link_frames[-1] @ fit[6:10])[:3]
    return [fit[9], first_moment / fit[9]]


# %% wrong: last link's frame
def weigh(q, qd, qdd, tau):
    ur5 = model.catalogue.ur5()
    viscous = qd[:, None] * np.eye(6)
    Y = np.dstack([dynamics.regressor(ur5, q, qd, qdd)[..., -10:], viscous, np.sign(viscous)])
    fit = np.linalg.pinv(np.vstack(Y)) @ (tau - dynamics.inverse(ur5, q, qd, qdd)).ravel()
    return fit[9], fit[6:9] / fit[9]


# %% wrong: mass is off
def weigh(q, qd, qdd, tau):
    Y = dynamics.regressor(model.catalogue.ur5(), q, qd, qdd)[..., -10:]
    fit = np.linalg.pinv(np.vstack(Y)) @ tau.ravel()
    return fit[9], fit[6:9] / fit[9]
