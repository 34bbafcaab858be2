"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def linkage_jacobian(points, bars, rails):
    """The constraint Jacobian: a row for each bar, then a row for each rail."""
    ### BEGIN SOLUTION
    A = np.zeros((len(bars) + len(rails), len(points), 2))
    for row, (i, j) in enumerate(bars):
        A[row, i] = points[i] - points[j]
        A[row, j] = points[j] - points[i]
    for row, (i, angle) in enumerate(rails, start=len(bars)):
        A[row, i] = -np.sin(angle), np.cos(angle)
    return A.reshape(len(A), -1)
    ### END SOLUTION


def rank_test(points, bars, rails):
    """The numbers of admissible velocities and of redundant constraints."""
    ### BEGIN SOLUTION
    A = linkage_jacobian(points, bars, rails)
    independent = np.linalg.matrix_rank(A, tol=1e-7)
    return A.shape[1] - independent, A.shape[0] - independent
    ### END SOLUTION


# %% right
def linkage_jacobian(points, bars, rails):
    E = np.eye(len(points))
    of_bars = [np.kron(E[i] - E[j], points[i] - points[j]) for i, j in bars]
    of_rails = [np.kron(E[i], [-np.sin(angle), np.cos(angle)]) for i, angle in rails]
    return of_bars + of_rails


def rank_test(points, bars, rails):
    singular_values = np.linalg.svd(linkage_jacobian(points, bars, rails))[1]
    independent = np.count_nonzero(singular_values > 1e-7)
    return [points.size - independent, len(bars) + len(rails) - independent]


# %% wrong: across its line
def linkage_jacobian(points, bars, rails):
    E = np.eye(len(points))
    of_bars = [np.kron(E[i] - E[j], points[i] - points[j]) for i, j in bars]
    of_rails = [np.kron(E[i], [np.cos(angle), np.sin(angle)]) for i, angle in rails]
    return of_bars + of_rails


def rank_test(points, bars, rails):
    return points.size - len(bars) - len(rails), 0


# %% wrong: twice too large
def linkage_jacobian(points, bars, rails):
    E = np.eye(len(points))
    of_bars = [2 * np.kron(E[i] - E[j], points[i] - points[j]) for i, j in bars]
    of_rails = [np.kron(E[i], [-np.sin(angle), np.cos(angle)]) for i, angle in rails]
    return of_bars + of_rails


def rank_test(points, bars, rails):
    return 1, 0
