"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def fit_homography(source, target):
    """The 3 × 3 homography that carries the source points to the target points."""

    ### BEGIN SOLUTION
    def conditioner(points):
        x, y = points.mean(axis=0)
        spread = np.std(points - [x, y])
        return np.array([[1, 0, -x], [0, 1, -y], [0, 0, spread]]) / spread

    N_source = conditioner(source)
    N_target = conditioner(target)
    ones = np.ones(len(source))
    a = np.column_stack([source, ones]) @ N_source.T
    b = np.column_stack([target, ones]) @ N_target.T
    zeros = np.zeros_like(a)
    A = np.block([[a, zeros, -b[:, :1] * a], [zeros, a, -b[:, 1:2] * a]])
    _, _, Vt = np.linalg.svd(A)
    return np.linalg.solve(N_target, Vt[-1].reshape(3, 3) @ N_source)
    ### END SOLUTION


# %% right
def fit_homography(source, target):
    centre = source.mean(axis=0)
    size = np.ptp(source)
    a = np.column_stack([(source - centre) / size, np.ones(len(source))])
    zeros = np.zeros_like(a)
    A = np.block([[a, zeros, -target[:, :1] * a[:, :2]], [zeros, a, -target[:, 1:] * a[:, :2]]])
    h = np.linalg.lstsq(A, target.T.ravel(), rcond=None)[0]
    return np.append(h, 1).reshape(3, 3) @ [[1, 0, -centre[0]], [0, 1, -centre[1]], [0, 0, size]]


# %% wrong: Centre and scale
def fit_homography(source, target):
    a = np.column_stack([source, np.ones(len(source))])
    zeros = np.zeros_like(a)
    A = np.block([[a, zeros, -target[:, :1] * a], [zeros, a, -target[:, 1:] * a]])
    _, _, Vt = np.linalg.svd(A)
    return Vt[-1].reshape(3, 3)


# %% wrong: does not map
def fit_homography(source, target):
    a = np.column_stack([source, np.ones(len(source))])
    b = np.column_stack([target, np.ones(len(target))])
    return np.linalg.lstsq(a, b, rcond=None)[0].T
