"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def advance(gap, a, b, r):
    """Return the fraction of the move at which to stop."""
    ### BEGIN SOLUTION
    travel = r @ np.abs(b - a)
    s = 0.0
    while s < 1:
        clearance = gap(a + s * (b - a))
        if clearance <= 0.01:
            return s
        s += (clearance - 0.005) / travel
    return 1.0
    ### END SOLUTION


# %% right
def advance(gap, a, b, r, s=0):
    clearance = gap((1 - s) * a + s * b)
    if s == 1 or clearance < 0.008:
        return s
    step = clearance / 2 / sum(abs(r * (b - a)))
    return advance(gap, a, b, r, min(1, s + step))


# %% wrong: into or through an obstacle
def advance(gap, a, b, r):
    for s in np.linspace(0, 1, 20):
        if gap(a + s * (b - a)) <= 0:
            return s
    return 1.0


# %% wrong: stops too early
def advance(gap, a, b, r):
    return min(1, 0.5 * gap(a) / (r @ abs(b - a)))
