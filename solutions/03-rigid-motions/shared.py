"""Helpers for the exercises on rigid motions."""

import itertools

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw
from robolib.geometry import se3, so3

AXES = dict(zip("xyz", np.eye(3), strict=True))


def exact(T: Array) -> Array:
    """A typed transform with its rounding removed."""
    return se3.make(so3.nearest(T[:3, :3]), T[:3, 3])


def halves_swapped(V: Array) -> Array:
    """A twist or a wrench with its angular and linear parts in the other order."""
    return np.roll(V, 3)


def box_size(draw: Draw) -> Array:
    return np.array([draw.uniform(low, low + 0.3, step=0.05) for low in (0.9, 1.25, 0.55)])


def along_the_edges(draw: Draw) -> Array:
    """A rotation whose axes lie along those of {s}, with none of them in its own place."""
    x_name, y_name = draw.choice([("y", "z"), ("z", "x")])
    x = draw.sign() * AXES[x_name]
    y = draw.sign() * AXES[y_name]
    return np.column_stack([x, y, np.cross(x, y)])


def measured_box(size: Array) -> viz.Scene:
    """A see-through box with one corner at the origin, and its three lengths."""
    a, b, c = size
    corners = np.array(list(itertools.product((0, a), (0, b), (0, c))))
    edges = [[p, q] for p, q in itertools.combinations(corners, 2) if np.count_nonzero(p - q) == 1]
    scene = viz.Scene(azimuth=28, elevation=20)
    scene.segments(edges, color="gray", width=1, layer="back")
    scene.dimension([0, b, 0], [a, b, 0], f"{a:g} m", [0, 0.42, 0], color="gray")
    scene.dimension([a, 0, 0], [a, b, 0], f"{b:g} m", [0.55, 0, 0], color="gray")
    scene.dimension([a, 0, 0], [a, 0, c], f"{c:g} m", [0, -0.42, 0], color="gray")
    scene.frame("s", 0.25)
    return scene


def orientation(title: str, R: Array, wanted: Array | None = None) -> viz.Scene:
    """The axes of R, over the longer, faint ones that they should lie along."""
    if wanted is None:
        wanted = np.eye(3)
    scene = viz.Scene(title, azimuth=28, elevation=20, center=[0, 0, 0], radius=1.45)
    scene.at(wanted).frame(None, 1.25, labels=["$x$", "$y$", "$z$"], opacity=0.3)
    scene.at(so3.nearest(R)).frame(None, 0.8, labels=False)
    return scene
