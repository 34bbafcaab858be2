"""Drawings of a floor from above, and of the poses (φ, x, y) on it."""

import numpy as np
from numpy.typing import ArrayLike

from robolib import viz

Limits = tuple[float, float]


def floor(title: str | None = None, xlim: Limits | None = None, ylim: Limits | None = None) -> viz.Scene2D:
    """An empty floor, with axes in metres."""
    return viz.Scene2D(title, xlim=xlim, ylim=ylim, xlabel="$x$ (m)", ylabel="$y$ (m)")


def place(scene: viz.Node, pose: ArrayLike) -> viz.Node:
    """The frame of a vehicle at this pose, to draw in."""
    phi, x, y = np.asarray(pose)
    return scene.planar(x, y, phi)


def pointer(scene: viz.Node, pose: ArrayLike, size: float, color: str, legend: str | None = None) -> None:
    """Draw a triangle that points along the pose's heading."""
    corners = size * np.array([[1, 0], [-0.4, 0.4], [-0.4, -0.4]])
    place(scene, pose).polygon(corners, color=color, legend=legend)
