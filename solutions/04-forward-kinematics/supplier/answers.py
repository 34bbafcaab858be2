"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib.geometry import se3, so3


# %% answer
def to_standard(rows):
    """The base transform and standard table of the robot that has this modified table."""
    ### BEGIN SOLUTION
    table = np.array(rows, dtype=float)
    table[:, :2] = np.vstack([table[1:, :2], [0, 0]])
    return se3.make(so3.rot_x(rows[0][1]), [rows[0][0], 0, 0]), table
    ### END SOLUTION


# %% right
def to_standard(rows):
    later = [*rows[1:], (0, 0, 0, 0)]
    base = se3.exp([rows[0, 1], 0, 0, rows[0, 0], 0, 0])
    return [base, [[after[0], after[1], row[2], row[3] + 2 * np.pi] for row, after in zip(rows, later)]]


# %% wrong: belong in the base
def to_standard(rows):
    return np.eye(4), np.c_[np.vstack([rows[1:, :2], [0, 0]]), rows[:, 2:]]


# %% wrong: Which way
def to_standard(rows):
    return np.eye(4), np.c_[np.roll(rows[:, :2], 1, axis=0), rows[:, 2:]]
