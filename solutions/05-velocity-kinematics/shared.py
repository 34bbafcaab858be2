"""Helpers for the exercises on velocity kinematics and statics."""

import numpy as np

from robolib import kinematics, model
from robolib.checks import Array, Draw, Drawing, Given
from robolib.geometry import se3

from ..mechanisms import AXES, Sketch, link_ends, random_screws, spatial_scene

#: What a function's result may be off by.
TOLERANCE = 1e-5


def random_layout(draw: Draw, shapes: list[tuple[str, str, str]]) -> dict[str, object]:
    """What a drawing shows. A shape gives the axes along the links, the joints' kinds, and their axes."""
    links, kinds, axis_names = draw.choice(shapes)
    ends = link_ends(draw, links)
    arrows = np.array([AXES[name] for name in axis_names], dtype=int)
    for joint in range(1, len(kinds)):
        arrows[joint] *= draw.sign()
    return {"_kinds": kinds, "_joints": ends[:-1], "_arrows": arrows, "_tip": ends[-1]}


def sketch_of(given: Given) -> Sketch:
    return Sketch(given._kinds, given._joints, given._arrows, se3.make(p=given._tip))


def screws_and_values(draw: Draw, kinds: str) -> tuple[Array, Array]:
    """Random screw axes, one in each row, and a number for each joint that is well away from zero."""
    screws = random_screws(draw, kinds)
    return screws, draw.uniform(0.3, 1.3, len(kinds)) * draw.sign(len(kinds))


def tip_velocities(robot: model.Robot, q: Array, columns: Array) -> Drawing:
    """The tip's path as each of three joints moves through q, and the column that should be its tangent."""
    title = "The tip's velocities by your columns, and its real paths (dashed)"
    scene = spatial_scene(title)
    scene.robot(robot, q, ghost=True, tool=False, radius=0.015)
    tip = kinematics.forward(robot, q)[:3, 3]
    for joint, color in enumerate(["orange", "green", "purple"]):
        steps = np.outer(np.linspace(-0.4, 0.4, 21), np.eye(3)[joint])
        path = kinematics.forward(robot, q + steps)[:, :3, 3]
        scene.line(path, color=color, dash=True, width=1)
        scene.vector(tip, 0.4 * columns[:, joint], color=color, legend=f"joint {joint + 1}")
    return scene.figure(size=(5.5, 4.2))
