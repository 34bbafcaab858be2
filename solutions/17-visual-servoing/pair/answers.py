"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import vision
from robolib.geometry import se3


# %% answer
def two_camera_pose(marks, xy_c, xy_k, T_kc, T_guess):
    """The T_co that best explains both pictures."""
    ### BEGIN SOLUTION
    T_co = T_guess
    for _ in range(15):
        rows = []
        errors = []
        for eye, xy in [(np.eye(4), xy_c), (T_kc, xy_k)]:
            points = se3.apply(eye @ T_co, marks)
            predicted = points[:, :2] / points[:, 2:]
            rows.append(vision.point_interaction(predicted, points[:, 2]) @ se3.adjoint(eye))
            errors.append((xy - predicted).ravel())
        twist = np.linalg.pinv(np.vstack(rows)) @ np.concatenate(errors)
        T_co = se3.exp(-twist) @ T_co
    return T_co
    ### END SOLUTION


# %% right
def two_camera_pose(marks, xy_c, xy_k, T_kc, T):
    def error(T):
        points = np.vstack([se3.apply(T, marks), se3.apply(T_kc @ T, marks)])
        return (points[:, :2] / points[:, 2:] - np.vstack([xy_c, xy_k])).ravel()

    for _ in range(6):
        changes = [error(T @ se3.exp(nudge)) - error(T) for nudge in 1e-7 * np.eye(6)]
        slopes = np.column_stack(changes) / 1e-7
        T = T @ se3.exp(-np.linalg.lstsq(slopes, error(T), rcond=None)[0])
    return T.round(4)


# %% wrong: both cameras
def two_camera_pose(marks, xy_c, xy_k, T_kc, T):
    for _ in range(10):
        points = se3.apply(T, marks)
        predicted = points[:, :2] / points[:, 2:]
        L = vision.point_interaction(predicted, points[:, 2])
        T = se3.exp(np.linalg.pinv(L) @ (predicted - xy_c).ravel()) @ T
    return T


# %% wrong: has not found the pose
def two_camera_pose(marks, xy_c, xy_k, T_kc, T_guess):
    return T_guess
