"""Argument checks that the planners share."""

from typing import Any

import numpy as np

from robolib._arrays import Array, as_array, as_count
from robolib.errors import InputError

MAX_COUNT = 1_000_000  # of samples, iterations or attempts


def as_bounds(value: Any, dimension: int | None = None) -> Array:
    """Return a row (low, high) for each coordinate."""
    bounds = as_array(value, "bounds", (dimension, 2), batch=False)
    if not len(bounds) or (bounds[:, 0] >= bounds[:, 1]).any():
        raise InputError(f"bounds must be a row (low, high) for each coordinate; got {bounds.tolist()}")
    return bounds


def generator(seed: Any) -> np.random.Generator:
    """Return the random numbers that belong to ``seed``."""
    return np.random.default_rng(as_count(seed, "seed", 2**64, floats=True))
