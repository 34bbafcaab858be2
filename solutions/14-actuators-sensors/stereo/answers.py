"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def triangulate(Ks, poses, pixels):
    """The point (3,) nearest to the lines of sight."""
    ### BEGIN SOLUTION
    left = np.zeros((3, 3))
    right = np.zeros(3)
    for K, T, pixel in zip(Ks, poses, pixels, strict=True):
        d = T[:3, :3] @ np.linalg.solve(K, [*pixel, 1])
        across = np.eye(3) - np.outer(d, d) / (d @ d)
        left += across
        right += across @ T[:3, 3]
    return np.linalg.solve(left, right)
    ### END SOLUTION


# %% right
def triangulate(Ks, poses, pixels):
    rows = []
    targets = []
    for K, T, pixel in zip(Ks, poses, pixels, strict=True):
        ray = T[:3, :3] @ np.linalg.inv(K) @ [*pixel, 1]
        cross_with_ray = np.cross(np.eye(3), ray / np.linalg.norm(ray))
        rows.append(cross_with_ray)
        targets.append(cross_with_ray @ T[:3, 3])
    return np.linalg.lstsq(np.vstack(rows), np.concatenate(targets), rcond=None)[0]


# %% wrong: every camera
def triangulate(Ks, poses, pixels):
    first = poses[0, :3, :3] @ np.linalg.solve(Ks[0], [*pixels[0], 1])
    second = poses[1, :3, :3] @ np.linalg.solve(Ks[1], [*pixels[1], 1])
    baseline = poses[1, :3, 3] - poses[0, :3, 3]
    s, t = np.linalg.lstsq(np.column_stack([first, -second]), baseline, rcond=None)[0]
    return poses[0, :3, 3] + (s * first + baseline + t * second) / 2


# %% wrong: not where they meet
def triangulate(Ks, poses, pixels):
    at_unit_depth = []
    for K, T, pixel in zip(Ks, poses, pixels, strict=True):
        at_unit_depth.append(T[:3, 3] + T[:3, :3] @ np.linalg.solve(K, [*pixel, 1]))
    return np.mean(at_unit_depth, axis=0)
