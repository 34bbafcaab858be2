"""The faces of a convex hull, in any number of dimensions."""

import numpy as np

from robolib._arrays import Array


def outward_normals(points: Array) -> Array:
    """Return a unit normal for each face of the hull of ``points``, which must not all lie in one plane.

    A face may come more than once. The faces do not depend on the method, and Qhull is many times faster.
    """
    try:
        from scipy.spatial import ConvexHull, QhullError
    except ImportError:
        return normals_by_insertion(points)
    try:
        return np.asarray(ConvexHull(points).equations[:, :-1])
    except QhullError:  # Many nearly coplanar points: let Qhull shake them apart.
        return np.asarray(ConvexHull(points, qhull_options="QJ").equations[:, :-1])


def normals_by_insertion(points: Array) -> Array:
    """Start from a simplex. Join each point outside it to the rim of the faces that the point can see."""
    # In these coordinates the cloud is equally wide in all directions, so one tolerance serves for all.
    cloud, widths, axes = np.linalg.svd(points - points.mean(axis=0), full_matrices=False)
    corners = _large_simplex(cloud)
    cloud = cloud - cloud[corners].mean(axis=0)
    # The origin is now inside, so each face lies in a plane p · x = 1. A face is a sorted row of indices.
    faces = _without_one(np.sort(corners)[None])
    planes = _planes(cloud, faces)
    for index in np.argsort(-np.linalg.norm(cloud, axis=1), kind="stable"):
        visible = planes @ cloud[index] > 1 + 1e-9
        if not visible.any():
            continue
        rim = _unpaired(_without_one(faces[visible]))
        new_faces = np.sort(np.column_stack([rim, np.full(len(rim), index)]), axis=1)
        faces = np.vstack([faces[~visible], new_faces])
        planes = np.vstack([planes[~visible], _planes(cloud, new_faces)])
    normals = (planes / widths) @ axes
    return normals / np.linalg.norm(normals, axis=1, keepdims=True)


def _large_simplex(cloud: Array) -> list[int]:
    """Each corner is the point farthest from the flat through the corners before it."""
    corners = [int(np.linalg.norm(cloud, axis=1).argmax())]
    offsets = cloud - cloud[corners[0]]
    for _ in range(cloud.shape[1]):
        distances = np.linalg.norm(offsets, axis=1)
        corners.append(int(distances.argmax()))
        direction = offsets[corners[-1]] / distances.max()
        offsets = offsets - np.outer(offsets @ direction, direction)
    return corners


def _without_one(simplices: np.ndarray) -> np.ndarray:
    """The sides of each simplex: its corners, less each in turn."""
    return np.vstack([np.delete(simplices, corner, axis=1) for corner in range(simplices.shape[1])])


def _unpaired(sides: np.ndarray) -> np.ndarray:
    """The rows that come only once."""
    ordered = sides[np.lexsort(sides.T)]
    differs = (ordered[1:] != ordered[:-1]).any(axis=1)
    return ordered[np.append(True, differs) & np.append(differs, True)]


def _planes(cloud: Array, faces: np.ndarray) -> Array:
    return np.asarray(np.linalg.solve(cloud[faces], np.ones((*faces.shape, 1)))[..., 0], dtype=float)
