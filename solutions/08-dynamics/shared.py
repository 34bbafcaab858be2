"""Helpers for this chapter's checks."""

import numpy as np

from robolib import dynamics, model
from robolib.checks import Draw

DOWN = (0, -9.81, 0)


def random_arm(draw: Draw, joints):
    """A skewed chain of boxes, with no symmetry to hide a mistake."""
    robot = model.from_dh(draw.uniform(0.2, 0.9, (len(joints), 4)), joints)
    boxes = [dynamics.box(draw.uniform(0.1, 0.5, 3), mass=draw.uniform(1, 4)) for _ in joints]
    return dynamics.with_bodies(robot, [dynamics.placed(box, draw.transform(0.3)) for box in boxes])


def states(draw: Draw, dof, vectors, count=4):
    return [tuple(draw.uniform(-1.5, 1.5, (vectors, dof))) for _ in range(count)]


def near(value, wanted, tol=5e-3):
    """Relative agreement, however small the numbers."""
    return np.abs(value - wanted).max() <= tol * np.abs(wanted).max()
