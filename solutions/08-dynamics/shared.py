"""Helpers for the exercises on dynamics."""

from robolib import dynamics, model
from robolib.checks import Draw

#: Gravity for a mechanism in the xy plane, with y up.
DOWN = (0, -9.81, 0)


def random_arm(draw: Draw, joints: str) -> model.Robot:
    """A skewed chain of boxes, with no symmetry to hide a mistake. `joints` is a word such as "RPR"."""
    table = draw.uniform(0.2, 0.9, (len(joints), 4))
    robot = model.from_dh(table, joints)
    boxes = [dynamics.box(draw.uniform(0.1, 0.5, 3), mass=draw.uniform(1, 4)) for _ in joints]
    links = [dynamics.placed(box, draw.transform(0.3)) for box in boxes]
    return dynamics.with_bodies(robot, links)
