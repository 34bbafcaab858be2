"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def triangulate(Ks, poses, pixels):
    """The point (3,) nearest to the lines of sight."""
    ### BEGIN SOLUTION
    left, right = np.zeros((3, 3)), np.zeros(3)
    for K, T, pixel in zip(Ks, poses, pixels):
        d = T[:3, :3] @ np.linalg.solve(K, [*pixel, 1])
        across = np.eye(3) - np.outer(d, d) / (d @ d)
        left, right = left + across, right + across @ T[:3, 3]
    return np.linalg.solve(left, right)
    ### END SOLUTION


# %% right
def triangulate(Ks, poses, pixels):
    rays = [T[:3, :3] @ np.linalg.inv(K) @ [*p, 1] for K, T, p in zip(Ks, poses, pixels)]
    rows = [np.cross(np.eye(3), d / np.linalg.norm(d)) for d in rays]
    return np.linalg.lstsq(
        np.vstack(rows), np.concatenate([W @ T[:3, 3] for W, T in zip(rows, poses)]), rcond=None
    )[0]


# %% wrong: Use every camera
def triangulate(Ks, poses, pixels):
    a, b = (poses[j, :3, :3] @ np.linalg.solve(Ks[j], [*pixels[j], 1]) for j in (0, 1))
    s, t = np.linalg.lstsq(np.c_[a, -b], poses[1, :3, 3] - poses[0, :3, 3], rcond=None)[0]
    return (poses[0, :3, 3] + s * a + poses[1, :3, 3] + t * b) / 2


# %% wrong: not on the rays
def triangulate(Ks, poses, pixels):
    return np.mean(
        [T[:3, 3] + T[:3, :3] @ np.linalg.solve(K, [*p, 1]) for K, T, p in zip(Ks, poses, pixels)], axis=0
    )
