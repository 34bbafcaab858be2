"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import dynamics, model
from robolib.geometry import se3


# %% answer
def weigh(q, qd, qdd, tau):
    """The sample's mass, and its centre of mass in the tip's frame."""
    ### BEGIN SOLUTION
    ur5 = model.catalogue.ur5()
    friction = [x[:, :, None] * np.eye(6) for x in (qd, np.sign(qd))]
    Y = np.concatenate([dynamics.regressor(ur5, q, qd, qdd)[..., -10:], *friction], axis=-1)
    p = np.linalg.lstsq(Y.reshape(-1, 22), (tau - dynamics.inverse(ur5, q, qd, qdd)).ravel(), rcond=None)[0]
    return p[9], se3.apply(se3.inverse(ur5.home) @ ur5.link_frames[-1], p[6:9] / p[9])
    ### END SOLUTION


# %% right
def weigh(q, qd, qdd, tau):
    ur5 = model.catalogue.ur5()
    Y = np.dstack(
        [
            dynamics.regressor(ur5, q, qd, qdd)[..., -10:],
            qd[:, None] * np.eye(6),
            np.sign(qd)[:, None] * np.eye(6),
        ]
    )
    p = np.linalg.pinv(np.vstack(Y)) @ (tau - dynamics.inverse(ur5, q, qd, qdd)).ravel()
    return [p[9], np.linalg.solve(ur5.home, ur5.link_frames[-1] @ p[6:10])[:3] / p[9]]


# %% wrong: last link's frame
def weigh(q, qd, qdd, tau):
    ur5 = model.catalogue.ur5()
    Y = np.dstack(
        [
            dynamics.regressor(ur5, q, qd, qdd)[..., -10:],
            qd[:, None] * np.eye(6),
            np.sign(qd)[:, None] * np.eye(6),
        ]
    )
    p = np.linalg.pinv(np.vstack(Y)) @ (tau - dynamics.inverse(ur5, q, qd, qdd)).ravel()
    return p[9], p[6:9] / p[9]


# %% wrong: Subtract the bare arm
def weigh(q, qd, qdd, tau):
    p = (
        np.linalg.pinv(np.vstack(dynamics.regressor(model.catalogue.ur5(), q, qd, qdd)[..., -10:]))
        @ tau.ravel()
    )
    return p[9], p[6:9] / p[9]
