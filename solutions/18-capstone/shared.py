"""Helpers for this chapter's checks."""

import numpy as np

from robolib import InputError, viz
from robolib.checks import Draw, Given, Hint, require, unpack
from robolib.mobile import capstone

RANGES = {
    "half_length": (0.17, 0.22),
    "half_width": (0.13, 0.19),
    "radius": (0.055, 0.075),
    "mount": (0.14, 0.18),
    "shoulder": (0.25, 0.3),
    "upper": (0.27, 0.32),
    "fore": (0.22, 0.26),
    "hand": (0.12, 0.15),
}
SPREAD = np.array([0.8, 0.4, 0.4, 0.8, 0.1, 0.1, 0.3, 0.8])


def own_dimensions(draw: Draw):
    lengths = {name: draw.uniform(low, high, step=0.005) for name, (low, high) in RANGES.items()}
    return {
        **lengths,
        "wheel_limit": draw.uniform(12, 15, step=0.5),
        "joint_speed": draw.uniform(1.3, 1.8, step=0.1),
    }


def own_errand(draw: Draw, far):
    """A cube about `far` metres ahead of the dock, and a goal off to one side."""
    side = draw.sign()
    cube = np.array([-side * 0.2, far, -side * 0.3]) + draw.uniform(-0.2, 0.2, 3, step=0.01)
    goal = np.array([side * 1.0, far + 0.4, side * 0.4 * far]) + draw.uniform(-0.2, 0.2, 3, step=0.01)
    return {"cube": cube.round(2), "goal": goal.round(2)}


def docked(robot):
    return np.r_[0, 0, 0, robot.rest]


def astray(draw: Draw, robot):
    return docked(robot) + SPREAD * draw.uniform(-1, 1, 8)


def as_route(value, name, seconds):
    require(
        not hasattr(value, "poses"),
        f"{name} should be a pair. From a Reference, take (reference.poses, reference.closed).",
    )
    poses, closed = unpack(value, 2, name)
    try:
        route = capstone.Reference(poses, closed)
    except InputError as error:
        raise Hint(f"{name} should be poses of shape (n, 4, 4), and n values True or False.", str(error))
    require(route.t[-1] <= seconds + 1e-6, "The route takes too long.", f"It lasts {route.t[-1]:.1f} s.")
    return route


def sheet(given: Given, record):
    """Draw a run from its record, which is all that a picture receives."""
    route = capstone.Reference(record.reference.poses, record.reference.closed)
    return viz.plot_mission(
        capstone.Mission(**{**vars(record), "robot": capstone.porter(**given.dimensions), "reference": route})
    )


def succeeds(run):
    require(
        run.success,
        run.failure.partition(":")[0] + ".",
        f"{run.verdict} The start was {run.states[0].round(3).tolist()}.",
    )
