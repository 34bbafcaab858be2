"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3, so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

chase = Given(**given(Draw("example")))


# %% answer
def wanted_twist(T_se, T_now, T_next, dt):
    """The hand's body twist: the feedforward, plus the capped correction."""
    ### BEGIN SOLUTION
    T_ed = se3.inverse(T_se) @ T_now
    feedforward = se3.adjoint(T_ed) @ se3.log(se3.inverse(T_now) @ T_next) / dt
    correction = np.repeat([chase.k_turn, chase.k_move], 3) * se3.log(T_ed)
    correction /= max(1, np.linalg.norm(correction[3:]) / chase.cap)
    return feedforward + correction
    ### END SOLUTION


# %% right
def wanted_twist(T_se, T_now, T_next, dt):
    T_es = np.linalg.inv(T_se)
    feedforward = se3.log(T_es @ T_next @ np.linalg.inv(T_now) @ T_se) / dt
    error = se3.log(T_es @ T_now)
    w = chase.k_turn * error[:3]
    v = chase.k_move * error[3:]
    factor = chase.cap / max(chase.cap, np.linalg.norm(v))
    return list(feedforward + factor * np.concatenate([w, v]))


# %% wrong: Write it in the hand's frame
def wanted_twist(T_se, T_now, T_next, dt):
    feedforward = se3.log(se3.inverse(T_now) @ T_next) / dt
    error = se3.log(se3.inverse(T_se) @ T_now)
    return feedforward + np.repeat([chase.k_turn, chase.k_move], 3) * error


# %% wrong: Divide it by dt
def wanted_twist(T_se, T_now, T_next, dt):
    return se3.log(se3.inverse(T_se) @ T_next)
