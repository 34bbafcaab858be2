"""Helpers for the exercises on the porter: its dimensions, its errands and its runs."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, array, close, require, unpack
from robolib.geometry import se3, so3
from robolib.mobile import capstone

#: The time between two poses of a route, in seconds.
TICK = 0.1
LENGTH_RANGES = {
    "half_length": (0.17, 0.22),
    "half_width": (0.13, 0.19),
    "radius": (0.055, 0.075),
    "mount": (0.14, 0.18),
    "shoulder": (0.25, 0.3),
    "upper": (0.27, 0.32),
    "fore": (0.22, 0.26),
    "hand": (0.12, 0.15),
}
#: How far each number of a start may be from the dock's.
SPREAD = np.array([0.8, 0.4, 0.4, 0.8, 0.1, 0.1, 0.3, 0.8])


def own_dimensions(draw: Draw) -> dict[str, float]:
    """The arguments of `capstone.porter`."""
    lengths = {name: draw.uniform(low, high, step=0.005) for name, (low, high) in LENGTH_RANGES.items()}
    return {
        **lengths,
        "wheel_limit": draw.uniform(12, 15, step=0.5),
        "joint_speed": draw.uniform(1.3, 1.8, step=0.1),
    }


def own_errand(draw: Draw, far: float) -> tuple[Array, Array]:
    """A cube about `far` metres ahead of the dock, and a goal off to one side."""
    side = draw.sign()
    cube = np.array([-side * 0.2, far, -side * 0.3]) + draw.uniform(-0.2, 0.2, 3, step=0.01)
    goal = np.array([side * 1.0, far + 0.4, side * 0.4 * far]) + draw.uniform(-0.2, 0.2, 3, step=0.01)
    return cube.round(2), goal.round(2)


def docked(robot: capstone.Porter) -> Array:
    return np.concatenate([np.zeros(3), robot.rest])


def astray(draw: Draw, robot: capstone.Porter) -> Array:
    """A random state near the dock."""
    return docked(robot) + SPREAD * draw.uniform(-1, 1, 8)


def as_route(value: object, name: str, seconds: float) -> capstone.Reference:
    """Read an answer as (poses, closed), lasting at most so many seconds. Rounding is removed."""
    require(
        not hasattr(value, "poses"),
        f"{name} should be a pair. From a Reference, take (reference.poses, reference.closed).",
    )
    typed_poses, typed_closed = unpack(value, 2, name)
    poses = array(typed_poses, (None, 4, 4), "poses")
    require(len(poses) >= 2, "A route needs at least two poses.")
    duration = TICK * (len(poses) - 1)
    require(duration <= seconds + 1e-6, "The route takes too long.", f"It lasts {duration:.1f} s.")
    closed = array(typed_closed, (None,), "closed")
    require(
        len(closed) == len(poses),
        "closed should have one value for each pose.",
        f"There are {len(poses)} poses and {len(closed)} values.",
    )
    require(close(closed, closed > 0.5, 1e-5), "closed should hold only True and False.")
    exact = se3.make(so3.nearest(poses[:, :3, :3]), poses[:, :3, 3])
    faults = np.abs(poses - exact).max(axis=(1, 2))
    require(
        faults < 1e-3,
        "A pose is not a transform: it needs a rotation in its upper left block, and the last row 0 0 0 1.",
        f"Look at poses[{faults.argmax()}].",
    )
    return capstone.Reference(exact, closed > 0.5)


def require_succeeds(run: capstone.Mission) -> None:
    cause, _, _ = run.failure.partition(":")
    start = run.states[0].round(3).tolist()
    require(run.success, f"{cause}.", f"{run.verdict} The start was {start}.")


def mission_sheet(given: Given, record: capstone.Mission) -> Drawing:
    """Draw a run. A picture receives only a record of its fields, so the run is first put together again."""
    fields = dict(vars(record))
    fields["robot"] = capstone.porter(**given.dimensions)
    fields["reference"] = capstone.Reference(record.reference.poses, record.reference.closed)
    return viz.plot_mission(capstone.Mission(**fields))
