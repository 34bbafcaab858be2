"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib.geometry import se3, so3


# %% answer
def walk(S, M):
    """The space screws and home pose of the same arm, held by its hand."""
    ### BEGIN SOLUTION
    foot = se3.inverse(M)
    return np.array([-se3.adjoint(foot) @ axis for axis in S[::-1]]), foot
    ### END SOLUTION


# %% right
def walk(S, M):
    return [se3.vee(np.linalg.solve(M, se3.hat(-row) @ M)) for row in reversed(S)], np.linalg.inv(M)


# %% wrong: the other way
def walk(S, M):
    return S[::-1] @ se3.adjoint(se3.inverse(M)).T, se3.inverse(M)


# %% wrong: old order
def walk(S, M):
    return -S @ se3.adjoint(se3.inverse(M)).T, se3.inverse(M)
