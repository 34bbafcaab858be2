"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import mobile
from robolib.checks import Draw, Drawing, Function, Given, array, once, part, require, same_angle
from robolib.geometry import se2

from ..shared import floor, pointer


def given(draw: Draw) -> dict[str, object]:
    return {"pose": np.r_[draw.sign() * draw.uniform(0.5, 2.6, step=0.1), draw.uniform(-3, 3, 2, step=0.1)]}


def distance(given: Given, pose):
    return np.hypot(*(pose - given.pose)[1:])


def approach(given: Given, dock, side, heading, away):
    require(callable(dock), "dock should be a function.")
    side += given.pose[0]
    start = given.pose + [heading, away * np.cos(side), away * np.sin(side)]
    poses, u = [start], np.zeros(2)
    while len(poses) <= 400 and distance(given, poses[-1]) >= 0.02:
        u = array(dock(poses[-1]), (2,), "The result").clip([-0.5, -1.5], [0.5, 1.5])
        poses.append(mobile.integrate_twists(poses[-1], [[0.05 * u[1], 0.05 * u[0], 0]])[-1])
    return np.array(poses), u[0]


@once
def runs(given: Given, dock: Function):
    return [approach(given, dock, *start) for start in [(0.5, 1, 1.5), (2.6, -2, 1.2), (-1.5, 6, 1.9)]]


def arrives(given: Given, poses):
    miss = distance(given, poses[-1])
    require(
        miss < 0.02,
        "The robot does not reach the charger in 20 s.",
        f"From {poses[0].round(2)} it ends {miss:.3f} m away.",
    )


def docks(given: Given, poses, v):
    arrives(given, poses)
    require(v < 0, "The robot arrives nose first. Treat its tail as the nose.")
    require(
        same_angle(se2.wrap(poses[-1, 0] - given.pose[0]), 0, 0.1),
        "The robot arrives askew. The angles must be wrapped, and must settle faster than the distance. Clipping v or ω alone upsets that balance.",
        f"It started from {poses[0].round(2)}.",
    )


@part("It reaches the charger")
def it_reaches_charger(given: Given, runs) -> None:
    for poses, _ in runs:
        arrives(given, poses)


@part("It arrives straight, tail first", weight=3)
def it_arrives_straight_tail_first(given: Given, runs) -> None:
    for run in runs:
        docks(given, *run)


def picture(given: Given, runs) -> Drawing:
    scene = floor()
    pointer(scene, given.pose, 0.3, "green", "charger")
    for poses, _ in runs:
        scene.line(poses[:, 1:], color="blue", width=1.2)
        pointer(scene, poses[0], 0.15, "gray")
        pointer(scene, poses[-1], 0.15, "red")
    return scene.figure(size=(5, 4.4))
