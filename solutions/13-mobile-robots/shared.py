"""Helpers for this chapter's checks."""

import numpy as np

from robolib import viz
from robolib.checks import Draw


def place(scene, pose):
    return scene.planar(pose[1], pose[2], pose[0])


def floor(**limits):
    return viz.Scene2D(xlabel="$x$ (m)", ylabel="$y$ (m)", **limits)


def pointer(scene, pose, size, color, legend=None):
    place(scene, pose).polygon(
        size * np.array([[1, 0], [-0.4, 0.4], [-0.4, -0.4]]), color=color, legend=legend
    )


def axle(node, half_track, size):
    for y in -half_track, half_track:
        node.rectangle([size, size / 3], [0, y], color="ink", fill=0.6)
    return node.line([[0, -half_track], [0, half_track]], color="ink", width=1)


def any_pose(draw: Draw, reach):
    return np.r_[draw.uniform(-3, 3), draw.uniform(-reach, reach, 2)]
