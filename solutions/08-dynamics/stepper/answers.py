"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def advance(acceleration, q, qd, h):
    """The pair (q, qd) after one step of length h."""
    ### BEGIN SOLUTION
    q_middle = q + h / 2 * qd
    qd_middle = qd + h / 2 * acceleration(q, qd)
    return q + h * qd_middle, qd + h * acceleration(q_middle, qd_middle)
    ### END SOLUTION


# %% right
def advance(acceleration, q, qd, h):
    before = acceleration(q, qd)
    q_new = q + h * qd + h**2 / 2 * before
    after = acceleration(q_new, qd + h * before)
    return [q_new, qd + h / 2 * (before + after)]


# %% wrong: only of first order
def advance(acceleration, q, qd, h):
    return q + h * qd, qd + h * acceleration(q, qd)


# %% wrong: at most twice
def advance(acceleration, q, qd, h):
    for _ in range(3):
        qd = qd + h / 3 * acceleration(q, qd)
        q = q + h / 3 * qd
    return q, qd


# %% wrong: new q first
def advance(acceleration, q, qd, h):
    return qd + h * acceleration(q, qd), q + h * qd
