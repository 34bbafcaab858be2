"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def stop(v, a, j):
    """The time and the distance of the quickest stop."""
    ### BEGIN SOLUTION
    peak = min(a, np.sqrt(v * j))
    time = v / peak + peak / j
    return time, v * time / 2
    ### END SOLUTION


# %% right
def stop(v, a, j):
    if v * j < a * a:
        return [2 * (v / j) ** 0.5, v**1.5 / j**0.5]
    return [v / a + a / j, v * v / (2 * a) + v * a / (2 * j)]


# %% wrong: unlimited jerk
def stop(v, a, j):
    return v / a, v**2 / (2 * a)


# %% wrong: never reaches a
def stop(v, a, j):
    return v / a + a / j, v * (v / a + a / j) / 2
