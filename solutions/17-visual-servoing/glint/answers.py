"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3, so3


# %% answer
def register_all_but_one(marks, measured):
    """The pose T_co that best fits all the marks but one, and the index of that one."""
    ### BEGIN SOLUTION
    poses = []
    misfits = []
    for left_out in range(len(marks)):
        b = np.delete(marks, left_out, axis=0)
        a = np.delete(measured, left_out, axis=0)
        R = so3.nearest((a - a.mean(axis=0)).T @ (b - b.mean(axis=0)))
        T = se3.make(R, a.mean(axis=0) - R @ b.mean(axis=0))
        poses.append(T)
        misfits.append(np.linalg.norm(se3.apply(T, b) - a))
    bad = int(np.argmin(misfits))
    return poses[bad], bad
    ### END SOLUTION


# %% right
def fit_by_svd(b, a):
    U, _, Vt = np.linalg.svd((a - a.mean(axis=0)).T @ (b - b.mean(axis=0)))
    R = U @ np.diag([1, 1, np.linalg.det(U @ Vt)]) @ Vt
    return se3.make(R, a.mean(axis=0) - R @ b.mean(axis=0))


def register_all_but_one(marks, measured):
    def worst_error(left_out):
        kept = np.arange(len(marks)) != left_out
        T = fit_by_svd(marks[kept], measured[kept])
        return np.abs(se3.apply(T, marks[kept]) - measured[kept]).max()

    bad = min(range(len(marks)), key=worst_error)
    T = fit_by_svd(np.delete(marks, bad, axis=0), np.delete(measured, bad, axis=0))
    return [T.round(6), bad]


# %% wrong: Leave the false one out
def register_all_but_one(marks, measured):
    R = so3.nearest((measured - measured.mean(axis=0)).T @ (marks - marks.mean(axis=0)))
    T = se3.make(R, measured.mean(axis=0) - R @ marks.mean(axis=0))
    errors = np.linalg.norm(se3.apply(T, marks) - measured, axis=1)
    return T, errors.argmax()


# %% wrong: not the false mark
def fit(b, a):
    R = so3.nearest((a - a.mean(axis=0)).T @ (b - b.mean(axis=0)))
    return se3.make(R, a.mean(axis=0) - R @ b.mean(axis=0))


def register_all_but_one(marks, measured):
    errors = np.linalg.norm(se3.apply(fit(marks, measured), marks) - measured, axis=1)
    bad = errors.argmax()
    return fit(np.delete(marks, bad, axis=0), np.delete(measured, bad, axis=0)), bad
