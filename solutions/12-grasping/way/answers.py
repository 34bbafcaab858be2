"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import contact


# %% answer
def way_out(F):
    """A nonzero twist V with F @ V >= 0, or None."""
    ### BEGIN SOLUTION
    if np.linalg.matrix_rank(F, tol=1e-9) < F.shape[1]:
        return np.linalg.svd(F)[2][-1]
    # At full rank every escape opens some gap, so it can be scaled until the rates total 1.
    result = contact.linear_program(
        np.zeros(F.shape[1]),
        A_ub=-F,
        b_ub=np.zeros(len(F)),
        A_eq=[F.sum(axis=0)],
        b_eq=[1],
        bounds=(None, None),
    )
    return result.x if result.success else None
    ### END SOLUTION


# %% right
from scipy.optimize import linprog


def way_out(F):
    identity = np.eye(F.shape[1])
    for cost in np.vstack([identity, -identity]):
        result = linprog(cost, A_ub=-F, b_ub=np.zeros(len(F)), bounds=(-1, 1))
        if result.fun < -0.5:
            return list(result.x)
    return None


# %% wrong: rank of F
def way_out(F):
    result = contact.linear_program(-F.sum(axis=0), A_ub=-F, b_ub=np.zeros(len(F)), bounds=(-1, 1))
    return result.x if result.cost < -1e-6 else None


# %% wrong: default bounds
def way_out(F):
    result = contact.linear_program(-F.sum(axis=0), A_ub=-F, b_ub=np.zeros(len(F)), bounds=(0, 1))
    return result.x if result.cost < -1e-6 else None
