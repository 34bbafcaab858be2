"""Shortening and smoothing a path, keeping it free."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_count
from robolib.errors import InputError
from robolib.planning._arguments import MAX_COUNT, generator
from robolib.planning._space import Space, as_space


def shortcut(space: Space, path: ArrayLike, *, attempts: int = 200, seed: int = 0) -> Array:
    """Return a valid path (k, d) with the same ends that is no longer.

    Each attempt picks two points anywhere on the path, and joins them directly if that motion is free.
    Waypoints that can be skipped are then dropped.

    >>> shortcut(Space([[0, 9], [0, 9]]), [[0, 0], [1, 5], [4, 0]]).tolist()
    [[0.0, 0.0], [4.0, 0.0]]
    """
    path, rng = _valid_path(space, path), generator(seed)
    for _ in range(as_count(attempts, "attempts", MAX_COUNT, floats=True)):
        lengths = space._distance(path[:-1], path[1:])
        along = np.r_[0, np.cumsum(lengths)]
        stops = np.sort(rng.uniform(0, along[-1], 2))
        i, j = np.searchsorted(along, stops, side="right") - 1
        if i == j or j == len(lengths):
            continue
        a, b = space.interpolate(
            path[[i, j]], path[[i + 1, j + 1]], (stops - along[[i, j]]) / lengths[[i, j]]
        )
        pieces = np.array([path[i], a, b, path[j + 1]])
        if space._free(pieces[:-1], pieces[1:]).all():
            path = np.vstack([path[: i + 1], a, b, path[j + 1 :]])
    kept = [0]
    while kept[-1] < len(path) - 1:
        seen = np.flatnonzero(space._free(path[kept[-1]], path[kept[-1] + 1 :]))
        kept.append(kept[-1] + 1 + int(seen.max(initial=0)))
    return space._path(path[kept])


def round_corners(space: Space, path: ArrayLike, *, passes: int = 3) -> Array:
    """Cut each corner, from a quarter of the way along one edge to a quarter along the next, repeatedly.

    Where every cut is free the path tends to a quadratic spline. A blocked cut is tried at a quarter and a
    sixteenth of the size, and then the corner is left. Each pass may double the number of waypoints.
    """
    path = _valid_path(space, path)
    for _ in range(as_count(passes, "passes", 10, floats=True) if len(path) > 2 else 0):
        points = [path[0]]
        for before, corner, after in zip(path, path[1:], path[2:], strict=False):
            options = [space.interpolate(corner, [before, after], s) for s in (1 / 4, 1 / 16, 1 / 64)]
            points.extend(next((cut for cut in options if space.motion_valid(*cut)), [corner]))
        path = np.array([*points, path[-1]])
    return path


def _valid_path(space: Space, path: Any) -> Array:
    contact = as_space(space).first_contact(path)
    if contact is not None:
        raise InputError(f"path must be valid to begin with; it fails at {contact.round(4).tolist()}")
    return space._path(path)
