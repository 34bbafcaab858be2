"""Helpers for this chapter's checks."""

import numpy as np

from robolib import planning, viz
from robolib.checks import Hint, array, require

ROOM = [[0, 10], [0, 6]]
TORUS = planning.Space([[-np.pi, np.pi]] * 2, [True, True])


def floor_plan(obstacles, title=None):
    scene = viz.Scene2D(title, xlim=(0, 10), ylim=(0, 6), xlabel="x (m)", ylabel="y (m)")
    for obstacle in obstacles:
        scene.polygon(obstacle, color="gray", fill=0.6)
    return scene


def waypoints(value, space, name):
    path = array(value, (None, space.dimension), name)
    require(2 <= len(path) <= 2000, f"{name} should have from 2 to 2000 rows.")
    return path


def joins(space, path, start, goal):
    require(
        space.distance(path[[0, -1]], [start, goal]) < 2e-3,
        "The path must begin at the start and end at the goal, and list both.",
    )


def stays_free(space, path, hint):
    contact = space.first_contact(path)
    if contact is not None:
        raise Hint(hint, f"It first fails at {contact.round(3)}.")
