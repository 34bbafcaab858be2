"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import programming
from robolib.programming import Guard


# %% answer
def first_exit(guards, readings):
    ...
    ### BEGIN SOLUTION
    held = [0] * len(guards)
    for k, row in enumerate(readings):
        for g, (column, threshold, count) in enumerate(guards):
            held[g] = held[g] + 1 if row[column] > threshold else 0
            if held[g] >= count:
                return k, g
    return -1, -1
    ### END SOLUTION


# %% right
def first_exit(guards, readings):
    at = ["".join("01"[int(x > level)] for x in readings[:, c]).find("1" * n) for c, level, n in guards]
    return min([[k + guards[g][2] - 1, g] for g, k in enumerate(at) if k >= 0], default=[-1, -1])


# %% wrong: in a row
def first_exit(guards, readings):
    return min(
        [
            (k, g)
            for g, (c, level, n) in enumerate(guards)
            for k in np.flatnonzero(readings[:, c] > level)[n - 1 :]
        ],
        default=(-1, -1),
    )


# %% wrong: earliest sample wins
def first_exit(guards, readings):
    for g, (c, level, n) in enumerate(guards):
        for k in range(n - 1, len(readings)):
            if (readings[k - n + 1 : k + 1, c] > level).all():
                return k, g
    return -1, -1
