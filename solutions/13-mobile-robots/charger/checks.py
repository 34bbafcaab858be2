"""A feedback law that reverses on to a charger. It is simulated from several starts."""

from typing import NamedTuple

import numpy as np

from robolib import mobile
from robolib.checks import Array, Draw, Drawing, Function, Given, array, once, part, require, same_angle
from robolib.geometry import se2

from ...floors import floor, pointer
from ...reading import function

PERIOD = 0.05
MOST_STEPS = 400
CONTACT_DISTANCE = 0.02
#: The largest v and ω.
LIMITS = np.array([0.5, 1.5])


class Run(NamedTuple):
    poses: Array
    last_speed: float


def given(draw: Draw) -> dict[str, object]:
    heading = draw.sign() * draw.uniform(0.5, 2.6, step=0.1)
    x, y = draw.uniform(-3, 3, 2, step=0.1)
    return {"pose": np.array([heading, x, y])}


def distance(given: Given, pose: Array) -> float:
    return float(np.linalg.norm(pose[1:] - given.pose[1:]))


def approach(given: Given, dock: Function, bearing: float, heading: float, away: float) -> Run:
    """Simulate until the contacts close or time is up. The start's angles are measured from the charger's."""
    dock = function(dock, "dock")
    direction = given.pose[0] + bearing
    pose = given.pose + np.array([heading, away * np.cos(direction), away * np.sin(direction)])
    poses = [pose]
    for _ in range(MOST_STEPS):
        v, omega = array(dock(pose), (2,), "The result").clip(-LIMITS, LIMITS)
        pose = mobile.integrate_twists(pose, [[omega * PERIOD, v * PERIOD, 0]])[-1]
        poses.append(pose)
        if distance(given, pose) < CONTACT_DISTANCE:
            break
    return Run(np.array(poses), v)


@once
def runs(given: Given, dock: Function) -> list[Run]:
    return [
        approach(given, dock, bearing=0.5, heading=1, away=1.5),
        approach(given, dock, bearing=2.6, heading=-2, away=1.2),
        approach(given, dock, bearing=-1.5, heading=6, away=1.9),
    ]


def require_arrives(given: Given, run: Run) -> None:
    miss = distance(given, run.poses[-1])
    require(
        miss < CONTACT_DISTANCE,
        "The robot does not reach the charger in 20 s.",
        f"From the pose {run.poses[0].round(2)} it ends {miss:.3f} m away.",
    )


def require_docks(given: Given, run: Run) -> None:
    require_arrives(given, run)
    error = se2.wrap(run.poses[-1, 0] - given.pose[0])
    case = f"From the pose {run.poses[0].round(2)} it arrives with its heading {error:.2f} rad off."
    require(run.last_speed < 0, "The robot arrives nose first. Treat its tail as the nose.", case)
    require(
        same_angle(error, 0, 0.1),
        "The robot arrives askew. Plot the distance and the angles against time, and see which settles last.",
        case,
    )


@part("It reaches the charger")
def reaches_the_charger(given: Given, runs: list[Run]) -> None:
    for run in runs:
        require_arrives(given, run)


@part("It arrives straight, tail first", weight=3)
def arrives_tail_first(given: Given, runs: list[Run]) -> None:
    for run in runs:
        require_docks(given, run)


def picture(given: Given, runs: list[Run]) -> Drawing:
    scene = floor()
    pointer(scene, given.pose, 0.3, "green", "charger")
    for poses, _ in runs:
        scene.line(poses[:, 1:], color="blue", width=1.2)
        pointer(scene, poses[0], 0.15, "gray")
        pointer(scene, poses[-1], 0.15, "red")
    return scene.figure(size=(5, 4.4))
