"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def nearest_allowed(V, S_f, W):
    """Return the allowed velocity, of shape (n,)."""
    ### BEGIN SOLUTION
    response = np.linalg.solve(W, S_f)
    impulse = np.linalg.solve(S_f.T @ response, S_f.T @ V)
    return V - response @ impulse
    ### END SOLUTION


# %% right
def nearest_allowed(V, S_f, W):
    S_v = np.linalg.svd(S_f)[0][:, S_f.shape[1] :]
    return list(S_v @ np.linalg.solve(S_v.T @ W @ S_v, S_v.T @ W @ V))


# %% wrong: weight is not used
def nearest_allowed(V, S_f, W):
    return V - S_f @ np.linalg.pinv(S_f) @ V


# %% wrong: weight is inverted
def nearest_allowed(V, S_f, W):
    return V - W @ S_f @ np.linalg.solve(S_f.T @ W @ S_f, S_f.T @ V)


# %% wrong: return what is left
def nearest_allowed(V, S_f, W):
    response = np.linalg.solve(W, S_f)
    return response @ np.linalg.solve(S_f.T @ response, S_f.T @ V)
