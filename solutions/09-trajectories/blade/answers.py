"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def periodic(times, points):
    """The velocity at each of the times."""
    ### BEGIN SOLUTION
    h = np.diff(times)
    d = np.diff(points) / h
    N = len(h)
    A = np.zeros((N, N))
    b = np.zeros(N)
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
    after = np.diff(times)
    before = np.roll(after, 1)
    slopes = np.diff(points) / after
    v = np.zeros(len(after))
    for _ in range(60):
        from_left = after * (3 * np.roll(slopes, 1) - np.roll(v, 1))
        from_right = before * (3 * slopes - np.roll(v, -1))
        v = (from_left + from_right) / (2 * (after + before))
    return [*v, v[0]]


# %% wrong: one cycle joins the next
def periodic(times, points):
    h = np.diff(times)
    d = np.diff(points) / h
    v = np.zeros(len(times))
    for _ in range(60):
        v[1:-1] = (h[1:] * (3 * d[:-1] - v[:-2]) + h[:-1] * (3 * d[1:] - v[2:])) / (2 * (h[1:] + h[:-1]))
    return v


# %% wrong: inner knot
def periodic(times, points):
    d = np.diff(points) / np.diff(times)
    v = (d + np.roll(d, 1)) / 2
    return [*v, v[0]]
