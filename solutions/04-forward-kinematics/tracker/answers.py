"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import kinematics, model
from robolib.geometry import se3, so3


# %% answer
def identify(measure, n):
    """The space screws (n, 6) and home pose of the robot whose tool pose at q is measure(q)."""
    ### BEGIN SOLUTION
    home = measure(np.zeros(n))
    displacements = [measure(q) @ se3.inverse(home) for q in 0.5 * np.eye(n)]
    return se3.log(displacements) / 0.5, home
    ### END SOLUTION


# %% right
def identify(measure, n):
    # Each shot moves one more joint than the shot before, which gives the body screws.
    shots = [measure([-0.8] * k + [0] * (n - k)) for k in range(n + 1)]
    body = [se3.log(np.linalg.solve(shots[k], shots[k + 1])) / -0.8 for k in range(n)]
    return [se3.adjoint(shots[0]) @ B for B in body], shots[0]


# %% wrong: body screws
def identify(measure, n):
    M = measure(np.zeros(n))
    return [2 * se3.log(se3.inverse(M) @ measure(q)) for q in np.eye(n) / 2], M


# %% wrong: times the joint value
def identify(measure, n):
    M = measure(np.zeros(n))
    return [se3.log(measure(q) @ se3.inverse(M)) for q in np.eye(n) / 2], M


# %% wrong: more than n + 1 shots
def identify(measure, n):
    S = [2 * se3.log(measure(q) @ se3.inverse(measure(np.zeros(n)))) for q in np.eye(n) / 2]
    return S, measure(np.zeros(n))
