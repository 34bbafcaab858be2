"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import viz
from robolib.geometry import se3, so3
from robolib.mobile import capstone

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

chase = Given(**given(Draw("example")))


# %% answer
def wanted_twist(T_se, T_now, T_next, dt):
    ...
    ### BEGIN SOLUTION
    T_ed = se3.inverse(T_se) @ T_now
    correction = np.repeat([chase.k_turn, chase.k_move], 3) * se3.log(T_ed)
    correction /= max(1, np.linalg.norm(correction[3:]) / chase.cap)
    return se3.adjoint(T_ed) @ se3.log(se3.inverse(T_now) @ T_next) / dt + correction
    ### END SOLUTION


# %% right
def wanted_twist(T_se, T_now, T_next, dt):
    inv = np.linalg.inv
    w, v = se3.log(inv(T_se) @ T_now).reshape(2, 3) * [[chase.k_turn], [chase.k_move]]
    factor = chase.cap / max(chase.cap, np.linalg.norm(v))
    return list(se3.log(inv(T_se) @ T_next @ inv(T_now) @ T_se) / dt + factor * np.r_[w, v])


# %% wrong: in the hand's frame
def wanted_twist(T_se, T_now, T_next, dt):
    return se3.log(se3.inverse(T_now) @ T_next) / dt + np.repeat([chase.k_turn, chase.k_move], 3) * se3.log(
        se3.inverse(T_se) @ T_now
    )


# %% wrong: Divide it by dt
def wanted_twist(T_se, T_now, T_next, dt):
    return se3.log(se3.inverse(T_se) @ T_next)
