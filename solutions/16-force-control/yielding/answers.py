"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def yield_step(z, z_dot, F, M, D, K, h):
    """Return z and z_dot after a time h."""
    ### BEGIN SOLUTION
    mean = np.linalg.solve(2 * M / h + D + h * K / 2, F + 2 * M @ z_dot / h - K @ z)
    return z + h * mean, 2 * mean - z_dot
    ### END SOLUTION


# %% right
def yield_step(z, z_dot, F, M, D, K, h):
    a = np.linalg.inv(M + h * D / 2 + h * h * K / 4) @ (F - D @ z_dot - K @ (z + h * z_dot / 2))
    return [z + h * z_dot + h * h * a / 2, z_dot + h * a]


# %% wrong: middle of the step
def yield_step(z, z_dot, F, M, D, K, h):
    a = np.linalg.solve(M, F - D @ z_dot - K @ z)
    return z + h * z_dot + h * h * a / 2, z_dot + h * a


# %% wrong: mean of the old and new
def yield_step(z, z_dot, F, M, D, K, h):
    new = z_dot + h * np.linalg.solve(M + h * D + h * h * K, F - D @ z_dot - K @ (z + h * z_dot))
    return z + h * new, new


# %% wrong: not for several
def yield_step(z, z_dot, F, M, D, K, h):
    mean = (F + 2 * M @ z_dot / h - K @ z) / np.diag(2 * M / h + D + h * K / 2)
    return z + h * mean, 2 * mean - z_dot


# %% wrong: comes back unchanged
def yield_step(z, z_dot, F, M, D, K, h):
    return z + h * z_dot, z_dot
