"""Helpers for this chapter's checks."""

import numpy as np

from robolib import viz
from robolib.checks import Draw
from robolib.geometry import se3, so3

AXES = dict(zip("xyz", np.eye(3)))


def exact(T):
    """A typed transform with its rounding removed."""
    return se3.make(so3.nearest(T[:3, :3]), T[:3, 3])


def swapped(V):
    return np.roll(V, 3)


def second_half_negated(V):
    return V * [1, 1, 1, -1, -1, -1]


def measured_box(size):
    """A see-through box with one corner at the origin, and its three lengths."""
    a, b, c = size
    scene = viz.Scene(azimuth=28, elevation=20)
    corners = np.array([[x, y, z] for x in (0, a) for y in (0, b) for z in (0, c)])
    edges = [[p, q] for p in corners for q in corners if (p != q).sum() == 1 and (p <= q).all()]
    scene.segments(edges, color="gray", width=1, layer="back")
    scene.dimension([0, b, 0], [a, b, 0], f"{a:g} m", [0, 0.42, 0], color="gray")
    scene.dimension([a, 0, 0], [a, b, 0], f"{b:g} m", [0.55, 0, 0], color="gray")
    scene.dimension([a, 0, 0], [a, 0, c], f"{c:g} m", [0, -0.42, 0], color="gray")
    scene.frame("s", 0.25)
    return scene


def orientation(title, R, wanted=None):
    """The axes of R, over the longer, faint ones that they should lie along."""
    scene = viz.Scene(title, azimuth=28, elevation=20, center=[0, 0, 0], radius=1.45)
    scene.at(np.eye(3) if wanted is None else wanted).frame(
        None, 1.25, labels=["$x$", "$y$", "$z$"], opacity=0.3
    )
    scene.at(so3.nearest(R)).frame(None, 0.8, labels=False)
    return scene


def box_size(draw: Draw):
    return np.array([draw.uniform(low, low + 0.3, step=0.05) for low in (0.9, 1.25, 0.55)])
