"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib.geometry import se3, so3


# %% answer
def identify(measure, n):
    """The space screws (n, 6) and home pose of the robot whose tool pose at q is measure(q)."""
    ### BEGIN SOLUTION
    home = measure(np.zeros(n))
    alone = [measure(q) @ se3.inverse(home) for q in 0.5 * np.eye(n)]
    return se3.log(alone) / 0.5, home
    ### END SOLUTION


# %% right
def identify(measure, n):
    stairs = [measure([-0.8] * k + [0] * (n - k)) for k in range(n + 1)]
    body = [se3.log(np.linalg.solve(before, after)) / -0.8 for before, after in zip(stairs, stairs[1:])]
    return [se3.adjoint(stairs[0]) @ B for B in body], stairs[0]


# %% wrong: body screws
def identify(measure, n):
    M = measure(np.zeros(n))
    return [2 * se3.log(se3.inverse(M) @ measure(q)) for q in np.eye(n) / 2], M


# %% wrong: times the joint value
def identify(measure, n):
    M = measure(np.zeros(n))
    return [se3.log(measure(q) @ se3.inverse(M)) for q in np.eye(n) / 2], M
