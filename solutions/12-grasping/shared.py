"""Helpers for this chapter's checks."""

import numpy as np

from robolib import contact, viz
from robolib.checks import Draw, require
from robolib.geometry import se2


def on_outline(corners, points, clearance):
    """Typed points moved exactly on to an anticlockwise polygon, and the inward normals there."""
    sides = np.roll(corners, -1, axis=0) - corners
    lengths = np.linalg.norm(sides, axis=1)
    along = sides / lengths[:, None]
    found = []
    for p in points:
        s = np.clip(((p - corners) * along).sum(axis=1), 0, lengths)
        feet = corners + s[:, None] * along
        k = np.linalg.norm(feet - p, axis=1).argmin()
        require(
            np.linalg.norm(feet[k] - p) < 0.02,
            "A contact is not on the outline of the part.",
            f"It is at {p.round(3)}.",
        )
        require(
            min(s[k], lengths[k] - s[k]) > clearance - 0.01,
            "A contact is too close to a corner.",
            f"It is at {p.round(3)}.",
        )
        found.append([feet[k], along[k, ::-1] * [-1, 1]])
    return np.swapaxes(found, 0, 1)


def bracket(draw: Draw):
    """A plate with one corner cut off and four pegs, all on whole centimetres."""
    a, b, c, d = draw.integer(3, 5), draw.integer(2, 3), draw.integer(3, 5), draw.integer(2, 3)
    corners = [[-a, -b], [c, -b], [c, d - 2], [c - 2, d], [-a, d]]
    pegs = [
        [draw.integer(1 - a, c - 1), -b],
        [c - 1, d - 1],
        [draw.integer(1 - a, c - 3), d],
        [-a, draw.integer(1 - b, d - 1)],
    ]
    R = se2.rotation(draw.integer(0, 3) * np.pi / 2).round()
    return corners @ R.T + 0.0, *on_outline(corners @ R.T, pegs @ R.T, 0)


def sketch(corners, points=(), normals=(), mu=0, grid=False):
    scene = viz.Scene2D(xlabel="$x$ (cm)", ylabel="$y$ (cm)")
    if grid:
        lines = [[[k, -6], [k, 6]] for k in range(-6, 7)]
        scene.segments(np.r_[lines, np.flip(lines, axis=2)], color="faint", layer="back")
    scene.polygon(corners, color="gray", fill=0.2)
    for k, (p, n) in enumerate(zip(points, normals), 1):
        scene.circle(0.25, p - 0.25 * n, color="ink", fill=0.4).point(p, size=2).label(
            str(k), p - 0.95 * n, offset=[0, 0]
        )
        if mu:
            scene.polygon([p, *(p + 2.2 * contact.wrenches([p], [n], mu)[:, 1:])], color="green", width=0)
    return scene


def ghost(corners, V, distance=0.9):
    """The polygon after following a twist until its fastest corner has moved this far."""
    speed = np.linalg.norm((V @ contact.grasp_matrix(corners)).reshape(-1, 2), axis=1).max()
    return se2.apply(se2.exp(V * distance / speed), corners)


def show_load(scene, load, legend):
    """A planar wrench as a force at the origin and a moment round it."""
    m, fx, fy = load / np.linalg.norm(load / [5, 1, 1])
    if np.hypot(fx, fy) > 0.05:
        scene.vector([0, 0], [2.5 * fx, 2.5 * fy], color="red", legend=legend)
        legend = None
    if abs(m) > 0.25:
        scene.arc(0.8, m, color="red", legend=legend)
