"""Parallel parking. The manoeuvre is driven in steps of 5 mm, and the body is tested at each."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from robolib import mobile, viz
from robolib.checks import Array, Draw, Drawing, Given, Hint, array, once, part, require, same_angle
from robolib.geometry import se2

from ...floors import floor, place
from ..shared import axle

WHEELBASE = 1.2
BODY = np.array([[-0.3, -0.5], [1.5, -0.5], [1.5, 0.5], [-0.3, 0.5]])
NEIGHBOURS_EDGE = 1.1
PARKING_LINE = 1.3
STEP = 0.005
#: A manoeuvre that is typed to four decimals may lie this far past a limit.
SLACK = 1e-3


class Drive(NamedTuple):
    poses: Array
    first_collision: Array | None


def given(draw: Draw) -> dict[str, object]:
    x = draw.uniform(2.5, 4, step=0.1)
    y = draw.uniform(2.2, 2.6, step=0.05)
    return {
        "start": np.array([0, x, y]),
        "length": draw.uniform(2.35, 2.5, step=0.01),
        "lock": draw.uniform(0.66, 0.74, step=0.01),
    }


def street(given: Given) -> viz.Scene2D:
    scene = floor(xlim=(-1.5, 6), ylim=(-0.3, 3.8))
    scene.rectangle([7.5, 0.3], [2.25, -0.15], color="gray", fill=0.6)
    for left, right in [(-1.5, 0), (given.length, 6)]:
        centre = [(left + right) / 2, NEIGHBOURS_EDGE / 2]
        scene.rectangle([right - left, NEIGHBOURS_EDGE], centre, color="gray")
    scene.line([[0, PARKING_LINE], [given.length, PARKING_LINE]], color="green", dash=True)
    tug = place(scene, given.start)
    tug.polygon(BODY, fill=0.1)
    axle(tug, 0.4, 0.3)
    return scene


def figure(given: Given) -> Drawing:
    return street(given).figure(size=(6.5, 3.8))


def collides(given: Given, poses: Array) -> NDArray[np.bool_]:
    """For each pose, whether a corner of the body is in an obstacle, or an obstacle's corner in the body."""
    T = se2.make(poses[:, :1], poses[:, None, 1:])
    corners = se2.apply(T, BODY)
    x = corners[..., 0]
    y = corners[..., 1]
    in_wall = y < -SLACK
    past_an_end = (x < -SLACK) | (x > given.length + SLACK)
    in_neighbour = past_an_end & (y < NEIGHBOURS_EDGE - SLACK)

    neighbours_corners = se2.apply(se2.inverse(T), [[0, NEIGHBOURS_EDGE], [given.length, NEIGHBOURS_EDGE]])
    from_middle = np.abs(neighbours_corners - BODY.mean(axis=0))
    half_size = np.ptp(BODY, axis=0) / 2
    in_body = (from_middle < half_size - SLACK).all(axis=2)
    return np.logical_or.reduce(np.hstack([in_wall, in_neighbour, in_body]), axis=1)


@once
def driven(given: Given, manoeuvre: object) -> Drive:
    distances, steering = array(manoeuvre, (None, 2), "manoeuvre").T
    require(1 <= len(distances) <= 20, "Give 1 to 20 rows.")
    require(
        np.abs(steering) <= given.lock + 1e-4,
        "A steering angle is beyond full lock. Each row is a distance, then an angle in radians.",
    )
    require(np.abs(distances).sum() <= 12 + SLACK, "The manoeuvre is longer than 12 m.")
    turns = distances * np.tan(steering) / WHEELBASE
    twists = np.column_stack([turns, distances, np.zeros_like(turns)])
    counts = (np.abs(distances) / STEP).astype(int) + 1
    steps = np.repeat(twists / counts[:, None], counts, axis=0)
    poses = mobile.integrate_twists(given.start, steps)
    collisions = np.flatnonzero(collides(given, poses))
    return Drive(poses, poses[collisions[0]] if len(collisions) else None)


def require_parked(given: Given, pose: Array) -> None:
    corners = se2.apply(se2.make(pose[0], pose[1:]), BODY)
    far_corner = np.array([given.length, PARKING_LINE])
    inside = (corners >= -SLACK) & (corners <= far_corner + SLACK)
    ending = f"It ends at the pose {pose.round(3)}."
    require(inside, "The tug does not end inside the space, below the green line.", ending)
    require(same_angle(pose[0], 0, 0.05), "The tug ends askew.", ending)


@part("It ends in the space")
def ends_in_the_space(given: Given, driven: Drive) -> None:
    require_parked(given, driven.poses[-1])


@part("It gets there without touching anything", weight=3)
def touches_nothing(given: Given, driven: Drive) -> None:
    if driven.first_collision is not None:
        raise Hint(
            "The body hits something, where the drawing shows it in red.",
            f"That is at the pose {driven.first_collision.round(2)}.",
        )
    require_parked(given, driven.poses[-1])


def picture(given: Given, driven: Drive) -> Drawing:
    poses, first_collision = driven
    scene = street(given)
    scene.line(poses[:, 1:], color="purple", legend="rear axle")
    place(scene, poses[-1]).polygon(BODY, color="green", fill=0.1, legend="end")
    if first_collision is not None:
        place(scene, first_collision).polygon(BODY, color="red", legend="first collision")
    return scene.figure(size=(6.5, 3.8))
