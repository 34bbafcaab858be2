"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def advance(acceleration, q, qd, h):
    """The pair (q, qd) after one step of length h."""
    ### BEGIN SOLUTION
    middle = qd + h / 2 * acceleration(q, qd)
    return q + h * middle, qd + h * acceleration(q + h / 2 * qd, middle)
    ### END SOLUTION


# %% right
def advance(acceleration, q, qd, h):
    a = acceleration(q, qd)
    new = q + h * qd + h**2 / 2 * a
    return [new, qd + h / 2 * (a + acceleration(new, qd + h * a))]


# %% wrong: only of first order
def advance(acceleration, q, qd, h):
    return q + h * qd, qd + h * acceleration(q, qd)


# %% wrong: at most twice
def advance(acceleration, q, qd, h):
    for _ in range(3):
        q, qd = q + h / 3 * qd, qd + h / 3 * acceleration(q, qd)
    return q, qd
