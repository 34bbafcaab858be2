"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3, so3


# %% answer
def level_pose(marks, xy):
    """The level T_co that best explains the picture."""
    ### BEGIN SOLUTION
    # As complex numbers, image = k · mark + c, with k = exp(iθ) / Z and c = (X + iY) / Z.
    A = np.column_stack([marks[:, :2] @ [1, 1j], np.ones(len(marks))])
    k, c = np.linalg.lstsq(A, xy @ [1, 1j], rcond=None)[0]
    return se3.make(so3.rot_z(np.angle(k)), np.array([c.real, c.imag, 1]) / abs(k))
    ### END SOLUTION


# %% right
def level_pose(marks, xy):
    rows = []
    for a, b, _ in marks:
        rows += [[a, -b, 1, 0], [b, a, 0, 1]]
    c, s, x, y = np.linalg.pinv(rows) @ xy.ravel()
    return se3.make(so3.rot_z(np.arctan2(s, c)), [x, y, 1] / np.hypot(c, s))


# %% wrong: all the marks
def level_pose(marks, xy):
    A = np.column_stack([marks[:2, :2] @ [1, 1j], [1, 1]])
    k, c = np.linalg.solve(A, xy[:2] @ [1, 1j])
    return se3.make(so3.rot_z(np.angle(k)), np.array([c.real, c.imag, 1]) / abs(k))


# %% wrong: does not reproduce
def level_pose(marks, xy):
    A = np.column_stack([marks[:, :2] @ [1, 1j], np.ones(len(marks))])
    k, c = np.linalg.pinv(A) @ (xy @ [1, 1j])
    return se3.make(so3.rot_z(np.angle(k)), [c.real, c.imag, 1 / abs(k)])
