"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import devices, model
from robolib.geometry import se3, so3

arm = model.catalogue.scara(height=0.45)
camera = devices.Camera(500, 500, 320, 240)
ROTORS = np.array([0.4, 0.2, 2, 0.02])


# %% answer
def register_all_but_one(marks, measured):
    """The pose T_co that best fits all the marks but one, and the index of that one."""
    ### BEGIN SOLUTION
    fits = []
    for bad in range(len(marks)):
        b, a = np.delete(marks, bad, axis=0), np.delete(measured, bad, axis=0)
        R = so3.nearest((a - a.mean(axis=0)).T @ (b - b.mean(axis=0)))
        T = se3.make(R, a.mean(axis=0) - R @ b.mean(axis=0))
        fits.append((np.linalg.norm(se3.apply(T, b) - a), bad, T))
    _, bad, T = min(fits)
    return T, bad
    ### END SOLUTION


# %% right
from scipy.spatial.transform import Rotation


def register_all_but_one(marks, measured):
    def without(k):
        b, a = np.delete(marks, k, 0), np.delete(measured, k, 0)
        R, misfit = Rotation.align_vectors(a - a.mean(0), b - b.mean(0))
        return misfit, se3.make(R.as_matrix(), a.mean(0) - R.apply(b.mean(0)))

    bad = np.argmin([without(k)[0] for k in range(len(marks))])
    return [without(bad)[1].round(6), bad]


# %% wrong: Leave the false one out
def register_all_but_one(marks, measured):
    R = so3.nearest((measured - measured.mean(0)).T @ (marks - marks.mean(0)))
    T = se3.make(R, measured.mean(0) - R @ marks.mean(0))
    return T, np.linalg.norm(se3.apply(T, marks) - measured, axis=1).argmax()


# %% wrong: not the false mark
def register_all_but_one(marks, measured):
    def fit(b, a):
        R = so3.nearest((a - a.mean(0)).T @ (b - b.mean(0)))
        return se3.make(R, a.mean(0) - R @ b.mean(0))

    bad = np.linalg.norm(se3.apply(fit(marks, measured), marks) - measured, axis=1).argmax()
    return fit(np.delete(marks, bad, 0), np.delete(measured, bad, 0)), bad
