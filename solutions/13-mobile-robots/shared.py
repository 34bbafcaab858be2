"""Helpers for the exercises on wheeled robots."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw


def axle(node: viz.Node, half_track: float, wheel_size: float) -> None:
    """Draw two wheels and their axle, across the origin of this frame."""
    left = [0, half_track]
    right = [0, -half_track]
    node.line([left, right], color="ink", width=1)
    for centre in (left, right):
        node.rectangle([wheel_size, wheel_size / 3], centre, color="ink", fill=0.6)


def any_pose(draw: Draw, reach: float) -> Array:
    heading = draw.uniform(-3, 3)
    x, y = draw.uniform(-reach, reach, 2)
    return np.array([heading, x, y])
