"""Helpers for this chapter's checks."""

import numpy as np

from robolib import kinematics, model, viz
from robolib.checks import Draw, Given, array, require
from robolib.geometry import screw, se3


def layout(draw: Draw, shapes):
    """What a drawing shows. A shape gives the axes that the links run along, the joints' kinds, and the joints' axes."""
    legs, kinds, lines = draw.choice(shapes).split()
    along = {"x": [-1, 0, 0], "y": [0, 1, 0], "z": [0, 0, 1]}
    corners = np.cumsum(
        [np.multiply(along[leg], draw.uniform(0.4, 0.6, step=0.05)) for leg in legs], axis=0
    ).round(2)
    arrows = np.array(
        [np.abs(along[line]) * (draw.sign() if joint else 1) for joint, line in enumerate(lines)]
    )
    return {"_kinds": kinds, "_joints": corners[:-1], "_arrows": arrows, "_tip": corners[-1]}


def machine(kinds, points, directions, home):
    return model.from_screws(
        screw.to_twist(points, directions, [np.inf if kind == "P" else 0 for kind in kinds]), home
    )


def drawn(given: Given):
    return machine(given._kinds, given._joints, given._arrows, se3.make(p=given._tip))


def schematic(given: Given, q=None, title="", **options):
    scene = viz.Scene(title, azimuth=32, elevation=20)
    labels = [f"$q_{joint + 1}$" for joint in range(len(given._kinds))]
    scene.mechanism(drawn(given), q, points=given._joints, labels=labels, radius=0.04, **options)
    return scene


def any_arm(draw: Draw, kinds):
    """A robot with its axes anywhere, and a posture for it."""
    robot = machine(
        kinds, draw.uniform(-0.5, 0.5, (len(kinds), 3)), [draw.direction() for _ in kinds], draw.transform()
    )
    return robot, draw.uniform(0.3, 1.3, len(kinds)) * draw.sign(len(kinds))


def tangents(scene, robot, q, velocities):
    """The tip's path as each joint alone moves through q, and arrows that should be tangent to these paths."""
    tip = kinematics.forward(robot, q)[:3, 3]
    for joint, (velocity, color) in enumerate(zip(velocities, ["orange", "green", "purple"])):
        path = kinematics.forward(robot, q + np.outer(np.linspace(-0.4, 0.4, 21), np.eye(len(q))[joint]))[
            :, :3, 3
        ]
        scene.line(path, color=color, dash=True, width=1).vector(
            tip, 0.4 * velocity, color=color, legend=f"joint {joint + 1}"
        )
    return scene.figure(size=(5.5, 4.2))


def tip_velocities(robot, q, velocities):
    scene = viz.Scene(
        "The tip's velocities by your columns, and its real paths (dashed)", azimuth=32, elevation=20
    )
    scene.robot(robot, q, ghost=True, tool=False, radius=0.015)
    return tangents(scene, robot, q, velocities)


def columns(value, count, name):
    require(np.shape(value) != (count, 6), f"{name} has the joints as rows. Give each joint a column.")
    return array(value, (6, count), name)
