"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import devices, model

arm = model.catalogue.scara(height=0.45)
camera = devices.Camera(500, 500, 320, 240)
ROTORS = np.array([0.4, 0.2, 2, 0.02])


# %% answer
def fit_homography(source, target):
    """The 3 × 3 homography that carries the source points to the target points."""

    ### BEGIN SOLUTION
    def conditioner(p):
        (x, y), spread = p.mean(axis=0), (p - p.mean(axis=0)).std()
        return np.array([[1, 0, -x], [0, 1, -y], [0, 0, spread]]) / spread

    Ns, Nt = conditioner(source), conditioner(target)
    a, b = (np.c_[p, np.ones(len(p))] @ N.T for p, N in [(source, Ns), (target, Nt)])
    A = np.block([[a, 0 * a, -b[:, :1] * a], [0 * a, a, -b[:, 1:2] * a]])
    return np.linalg.solve(Nt, np.linalg.svd(A)[2][-1].reshape(3, 3) @ Ns)
    ### END SOLUTION


# %% right
def fit_homography(source, target):
    c, k = source.mean(axis=0), np.ptp(source)
    a = np.c_[(source - c) / k, np.ones(len(source))]
    A = np.block([[a, 0 * a, -target[:, :1] * a[:, :2]], [0 * a, a, -target[:, 1:] * a[:, :2]]])
    h = np.linalg.lstsq(A, target.T.ravel(), rcond=None)[0]
    return np.append(h, 1).reshape(3, 3) @ [[1, 0, -c[0]], [0, 1, -c[1]], [0, 0, k]]


# %% wrong: Centre and scale
def fit_homography(source, target):
    a = np.c_[source, np.ones(len(source))]
    return np.linalg.svd(np.block([[a, 0 * a, -target[:, :1] * a], [0 * a, a, -target[:, 1:] * a]]))[2][
        -1
    ].reshape(3, 3)


# %% wrong: does not map
def fit_homography(source, target):
    a, b = (np.c_[p, np.ones(len(p))] for p in (source, target))
    return np.linalg.lstsq(a, b, rcond=None)[0].T
