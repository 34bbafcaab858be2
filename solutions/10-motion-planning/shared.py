"""Helpers for the exercises on motion planning."""

from dataclasses import replace

import numpy as np

from robolib import planning, viz
from robolib.checks import Array, Hint, array, close, require

from ..floors import floor

ROOM = np.array([[0, 10], [0, 6]])
TORUS = planning.Space(np.array([[-np.pi, np.pi], [-np.pi, np.pi]]), circular=[True, True])


def floor_plan(obstacles: list[Array], title: str | None = None) -> viz.Scene2D:
    scene = floor(title, xlim=(0, 10), ylim=(0, 6))
    for obstacle in obstacles:
        scene.polygon(obstacle, color="gray", fill=0.6)
    return scene


def forgiving(space: planning.Space, depth: float) -> planning.Space:
    """The same space for a typed path, which may cut this deep into obstacles, and lie on the bounds."""

    def clearance(q: Array) -> Array:
        return space.clearance(q) + depth

    return replace(space, clearance=clearance, bounds=space.bounds + np.array([-1e-4, 1e-4]))


def waypoints(value: object, space: planning.Space, name: str) -> Array:
    """Read an answer as a path, with one configuration to a row."""
    if isinstance(value, list | tuple):
        value = [array(row, (space.dimension,), f"Each row of {name}") for row in value]
    path = array(value, (None, space.dimension), name)
    require(2 <= len(path) <= 2000, f"{name} should have from 2 to 2000 rows.")
    return path


def require_joins(space: planning.Space, path: Array, start: Array, goal: Array) -> None:
    misses = space.distance(path[[0, -1]], np.array([start, goal]))
    require(
        close(misses, [0, 0]),
        "The path must begin at the start and end at the goal, and list both.",
        f"It runs from {path[0].round(3)} to {path[-1].round(3)}, "
        f"and should run from {start.round(3)} to {goal.round(3)}.",
    )


def require_free(space: planning.Space, path: Array, hint: str) -> None:
    contact = space.first_contact(path)
    if contact is not None:
        raise Hint(hint, f"It first fails at {contact.round(3)}.")
