"""Helpers for the exercises on grasping and contact."""

from typing import NamedTuple

import numpy as np

from robolib import contact, viz
from robolib.checks import Array, Draw, array, require
from robolib.geometry import se2

#: A typed point may miss the outline by this many centimetres.
OUTLINE_SLACK = 0.02


class Contacts(NamedTuple):
    """Points and inward unit normals, with one row for each contact."""

    points: Array
    normals: Array


def read_rows(value: object, count: int, width: int, name: str) -> Array:
    """Read an answer as an array, or as a list of vectors that may each be a row or a column."""
    if isinstance(value, list | tuple) and len(value) == count:
        return np.array([array(row, (width,), f"Each row of {name}") for row in value])
    return array(value, (count, width), name)


def on_outline(corners: Array, points: Array, clearance: float) -> Contacts:
    """Typed points moved exactly on to an anticlockwise polygon, and the inward normals there."""
    edges = np.roll(corners, -1, axis=0) - corners
    lengths = np.linalg.norm(edges, axis=1)
    tangents = edges / lengths[:, None]
    moved = []
    normals = []
    for point in points:
        # The nearest point of each edge, and its distance from the edge's first corner.
        along = np.clip(((point - corners) * tangents).sum(axis=1), 0, lengths)
        nearest = corners + along[:, None] * tangents
        misses = np.linalg.norm(nearest - point, axis=1)
        edge = misses.argmin()
        case = f"It is at {point.round(3)}."
        require(misses[edge] < OUTLINE_SLACK, "A contact is not on the outline of the part.", case)
        to_corner = min(along[edge], lengths[edge] - along[edge])
        require(to_corner > clearance - 0.01, "A contact is too close to a corner.", case)
        moved.append(nearest[edge])
        normals.append([-tangents[edge, 1], tangents[edge, 0]])
    return Contacts(np.array(moved), np.array(normals))


def bracket(draw: Draw) -> tuple[Array, Contacts]:
    """The corners of a plate with one corner cut off, and four pegs, all on whole centimetres."""
    left = -draw.integer(3, 5)
    bottom = -draw.integer(2, 3)
    right = draw.integer(3, 5)
    top = draw.integer(2, 3)
    corners = np.array([[left, bottom], [right, bottom], [right, top - 2], [right - 2, top], [left, top]])
    pegs = np.array(
        [
            [draw.integer(left + 1, right - 1), bottom],
            [right - 1, top - 1],
            [draw.integer(left + 1, right - 3), top],
            [left, draw.integer(bottom + 1, top - 1)],
        ]
    )
    R = se2.rotation(draw.integer(0, 3) * np.pi / 2).round()
    turned = corners @ R.T + 0.0  # Adding zero turns -0.0 into 0.0.
    return turned, on_outline(turned, pegs @ R.T, 0)


def sketch(
    corners: Array, contacts: Contacts | None = None, mu: float = 0, grid: bool = False
) -> viz.Scene2D:
    """A part with its numbered contacts, and their cones if there is friction."""
    scene = viz.Scene2D(xlabel="$x$ (cm)", ylabel="$y$ (cm)")
    if grid:
        vertical = [[[k, -6], [k, 6]] for k in range(-6, 7)]
        horizontal = [[[-6, k], [6, k]] for k in range(-6, 7)]
        scene.segments(vertical + horizontal, color="faint", layer="back")
    scene.polygon(corners, color="gray", fill=0.2)
    if contacts is None:
        return scene
    for number, (point, normal) in enumerate(zip(contacts.points, contacts.normals, strict=True), 1):
        scene.circle(0.25, point - 0.25 * normal, color="ink", fill=0.4)
        scene.point(point, size=2)
        scene.label(str(number), point - 0.95 * normal, offset=[0, 0])
        if mu > 0:
            cone_edges = contact.wrenches([point], [normal], mu)[:, 1:]
            scene.polygon(np.vstack([point, point + 2.2 * cone_edges]), color="green", width=0)
    return scene


def displaced(corners: Array, V: Array, distance: float = 0.9) -> Array:
    """The polygon after following a twist until its fastest corner has moved this far."""
    velocities = (V @ contact.grasp_matrix(corners)).reshape(-1, 2)
    fastest = np.linalg.norm(velocities, axis=1).max()
    return se2.apply(se2.exp(V * distance / fastest), corners)


def show_load(scene: viz.Scene2D, load: Array, legend: str) -> None:
    """Draw a planar wrench as a force at the origin and a moment round it."""
    m, fx, fy = load / np.linalg.norm(load / [5, 1, 1])
    has_force = np.hypot(fx, fy) > 0.05
    if has_force:
        scene.vector([0, 0], [2.5 * fx, 2.5 * fy], color="red", legend=legend)
    if abs(m) > 0.25:
        scene.arc(0.8, m, color="red", legend=None if has_force else legend)
