"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3, so3


# %% answer
def walk(S, M):
    """The space screws and home pose of the same arm, held by its hand."""
    ### BEGIN SOLUTION
    M_new = se3.inverse(M)
    S_new = np.array([-se3.adjoint(M_new) @ axis for axis in S[::-1]])
    return S_new, M_new
    ### END SOLUTION


# %% right
def walk(S, M):
    S_new = [se3.vee(np.linalg.solve(M, se3.hat(-row) @ M)) for row in reversed(S)]
    return S_new, np.linalg.inv(M)


# %% wrong: the other way
def walk(S, M):
    M_new = se3.inverse(M)
    return S[::-1] @ se3.adjoint(M_new).T, M_new


# %% wrong: old order
def walk(S, M):
    M_new = se3.inverse(M)
    return -S @ se3.adjoint(M_new).T, M_new
