"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def periodic(times, points):
    """The velocity at each of the times."""
    ### BEGIN SOLUTION
    h = np.diff(times)
    d, N = np.diff(points) / h, len(h)
    A, b = np.zeros((N, N)), np.zeros(N)
    for k in range(N):
        A[k, k - 1] += h[k]
        A[k, k] += 2 * (h[k - 1] + h[k])
        A[k, (k + 1) % N] += h[k - 1]
        b[k] = 3 * (h[k] * d[k - 1] + h[k - 1] * d[k])
    v = np.linalg.solve(A, b)
    return np.append(v, v[0])
    ### END SOLUTION


# %% right
def periodic(times, points):
    h = np.diff(times)
    d, before, v = np.diff(points) / h, np.roll(h, 1), 0 * h
    for _ in range(60):
        v = (h * (3 * np.roll(d, 1) - np.roll(v, 1)) + before * (3 * d - np.roll(v, -1))) / (2 * (h + before))
    return [*v, v[0]]


# %% wrong: one cycle joins the next
def periodic(times, points):
    h = np.diff(times)
    d, v = np.diff(points) / h, 0 * times
    for _ in range(60):
        v[1:-1] = (h[1:] * (3 * d[:-1] - v[:-2]) + h[:-1] * (3 * d[1:] - v[2:])) / (2 * (h[1:] + h[:-1]))
    return v


# %% wrong: inner knot
def periodic(times, points):
    d = np.diff(points) / np.diff(times)
    v = (d + np.roll(d, 1)) / 2
    return [*v, v[0]]
