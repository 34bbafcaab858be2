"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import viz
from robolib.mobile import capstone


# %% answer
def safe_rates(J, V, low, high, top):
    ...
    ### BEGIN SOLUTION
    free, u = np.ones(9, bool), np.zeros(9)
    while True:
        A = J[:, free]
        u[free] = A.T @ np.linalg.solve(A @ A.T + 0.02**2 * np.eye(6), V - J[:, ~free] @ u[~free])
        allowed = np.clip(u, low, high)
        worst = abs(u - allowed).argmax()
        if u[worst] == allowed[worst]:
            return u / max(1, abs(u / top).max())
        u[worst], free[worst] = allowed[worst], False
    ### END SOLUTION


# %% right
from scipy.optimize import lsq_linear


def safe_rates(J, V, low, high, top):
    u = lsq_linear(np.vstack([J, 0.01 * np.eye(9)]), np.r_[V, np.zeros(9)], (low, high), method="bvls").x
    return u * min(1, 0.99 / abs(u / top).max())


# %% wrong: solve again for the others
def safe_rates(J, V, low, high, top):
    u = np.clip(J.T @ np.linalg.solve(J @ J.T + 4e-4 * np.eye(6), V), low, high)
    return u / max(1, abs(u / top).max())


# %% wrong: by one factor
def safe_rates(J, V, low, high, top):
    return np.clip(np.linalg.pinv(J, 1e-3) @ V, np.maximum(low, -top), np.minimum(high, top))


# %% wrong: Damp the inverse
def safe_rates(J, V, low, high, top):
    u = np.clip(np.linalg.pinv(J) @ V, low, high)
    return u / max(1, abs(u / top).max())
