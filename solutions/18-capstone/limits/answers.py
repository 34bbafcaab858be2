"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def safe_rates(J, V, low, high, top):
    """Nine rates that make the twist V as nearly as the guard and the top speeds allow."""
    ### BEGIN SOLUTION
    free = np.ones(9, dtype=bool)
    u = np.zeros(9)
    while True:
        A = J[:, free]
        remaining = V - J[:, ~free] @ u[~free]
        u[free] = A.T @ np.linalg.solve(A @ A.T + 0.02**2 * np.eye(6), remaining)
        allowed = np.clip(u, low, high)
        worst = np.abs(u - allowed).argmax()
        if u[worst] == allowed[worst]:
            return u / max(1, np.abs(u / top).max())
        u[worst] = allowed[worst]
        free[worst] = False
    ### END SOLUTION


# %% right
from scipy.optimize import lsq_linear


def safe_rates(J, V, low, high, top):
    damped = np.vstack([J, 0.01 * np.eye(9)])
    u = lsq_linear(damped, np.concatenate([V, np.zeros(9)]), (low, high), method="bvls").x
    return u * min(1, 0.99 / np.abs(u / top).max())


# %% wrong: solve again for the others
def safe_rates(J, V, low, high, top):
    u = np.clip(J.T @ np.linalg.solve(J @ J.T + 4e-4 * np.eye(6), V), low, high)
    return u / max(1, np.abs(u / top).max())


# %% wrong: by one factor
def safe_rates(J, V, low, high, top):
    return np.clip(np.linalg.pinv(J, 1e-3) @ V, np.maximum(low, -top), np.minimum(high, top))


# %% wrong: Damping prevents that
def safe_rates(J, V, low, high, top):
    u = np.clip(np.linalg.pinv(J) @ V, low, high)
    return u / max(1, np.abs(u / top).max())
