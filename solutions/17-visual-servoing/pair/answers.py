"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import devices, model, vision
from robolib.geometry import se3

arm = model.catalogue.scara(height=0.45)
camera = devices.Camera(500, 500, 320, 240)
ROTORS = np.array([0.4, 0.2, 2, 0.02])


# %% answer
def two_camera_pose(marks, xy_c, xy_k, T_kc, T_guess):
    """The T_co that best explains both pictures."""
    ### BEGIN SOLUTION
    T = T_guess
    for _ in range(15):
        rows, errors = [], []
        for eye, xy in (np.eye(4), xy_c), (T_kc, xy_k):
            p = se3.apply(eye @ T, marks)
            predicted = p[:, :2] / p[:, 2:]
            rows.append(vision.point_interaction(predicted, p[:, 2]) @ se3.adjoint(eye))
            errors.append((xy - predicted).ravel())
        T = se3.exp(-np.linalg.pinv(np.vstack(rows)) @ np.concatenate(errors)) @ T
    return T
    ### END SOLUTION


# %% right
def two_camera_pose(marks, xy_c, xy_k, T_kc, T):
    def error(T):
        p = np.vstack([se3.apply(T, marks), se3.apply(T_kc @ T, marks)])
        return (p[:, :2] / p[:, 2:] - np.vstack([xy_c, xy_k])).ravel()

    for _ in range(6):
        slopes = np.array([error(T @ se3.exp(V)) - error(T) for V in 1e-7 * np.eye(6)]).T / 1e-7
        T = T @ se3.exp(-np.linalg.lstsq(slopes, error(T), rcond=None)[0])
    return T.round(4)


# %% wrong: both cameras
def two_camera_pose(marks, xy_c, xy_k, T_kc, T):
    for _ in range(10):
        p = se3.apply(T, marks)
        T = (
            se3.exp(
                np.linalg.pinv(vision.point_interaction(p[:, :2] / p[:, 2:], p[:, 2]))
                @ (p[:, :2] / p[:, 2:] - xy_c).ravel()
            )
            @ T
        )
    return T


# %% wrong: has not found the pose
def two_camera_pose(marks, xy_c, xy_k, T_kc, T_guess):
    return T_guess
