"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def advance(gap, a, b, r):
    """Return the fraction of the move at which to stop."""
    ### BEGIN SOLUTION
    s, travel = 0.0, r @ np.abs(b - a)
    while s < 1 and (c := gap(a + s * (b - a))) > 0.01:
        s += (c - 0.005) / travel
    return min(s, 1.0)
    ### END SOLUTION


# %% right
def advance(gap, a, b, r, s=0):
    c = gap((1 - s) * a + s * b)
    return s if s == 1 or c < 0.008 else advance(gap, a, b, r, min(1, s + c / 2 / sum(abs(r * (b - a)))))


# %% wrong: into or through an obstacle
def advance(gap, a, b, r):
    return next((s for s in np.linspace(0, 1, 20) if gap(a + s * (b - a)) <= 0), 1.0)


# %% wrong: stops too early
def advance(gap, a, b, r):
    return min(1, 0.5 * gap(a) / (r @ abs(b - a)))
