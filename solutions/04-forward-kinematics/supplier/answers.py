"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3, so3


# %% answer
def to_standard(rows):
    """The base transform and standard table of the robot that has this modified table."""
    ### BEGIN SOLUTION
    a_0, alpha_0 = rows[0, :2]
    table = np.array(rows, dtype=float)
    table[:-1, :2] = rows[1:, :2]
    table[-1, :2] = 0
    return se3.make(so3.rot_x(alpha_0), [a_0, 0, 0]), table
    ### END SOLUTION


# %% right
def to_standard(rows):
    base = se3.exp([rows[0, 1], 0, 0, rows[0, 0], 0, 0])
    table = []
    for row, following in zip(rows, [*rows[1:], (0, 0, 0, 0)], strict=True):
        table.append([following[0], following[1], row[2], row[3] + 2 * np.pi])
    return [base, table]


# %% wrong: belong in the base
def to_standard(rows):
    links = np.vstack([rows[1:, :2], [0, 0]])
    return np.eye(4), np.hstack([links, rows[:, 2:]])


# %% wrong: the base does not go with it
def to_standard(rows):
    links = np.vstack([rows[1:, :2], [0, 0]])
    return se3.make(so3.rot_z(rows[0, 1]), [rows[0, 0], 0, 0]), np.hstack([links, rows[:, 2:]])


# %% wrong: No base makes this table
def to_standard(rows):
    links = np.roll(rows[:, :2], 1, axis=0)
    return np.eye(4), np.hstack([links, rows[:, 2:]])
