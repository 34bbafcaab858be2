"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import mobile
from robolib.checks import Draw, Drawing, Given, array, once, part, require, same_angle
from robolib.geometry import se2

from ..shared import axle, floor, place

BODY = np.array([[-0.3, -0.5], [1.5, -0.5], [1.5, 0.5], [-0.3, 0.5]])


def given(draw: Draw) -> dict[str, object]:
    start = np.array([0, draw.uniform(2.5, 4, step=0.1), draw.uniform(2.2, 2.6, step=0.05)])
    return {
        "start": start,
        "length": draw.uniform(2.35, 2.5, step=0.01),
        "lock": draw.uniform(0.66, 0.74, step=0.01),
    }


def street(given: Given):
    scene = floor(xlim=(-1.5, 6), ylim=(-0.3, 3.8)).rectangle(
        [7.5, 0.3], [2.25, -0.15], color="gray", fill=0.6
    )
    for a, b in (-1.5, 0), (given.length, 6):
        scene.rectangle([b - a, 1.1], [(a + b) / 2, 0.55], color="gray")
    scene.line([[0, 1.3], [given.length, 1.3]], color="green", dash=True)
    axle(place(scene, given.start).polygon(BODY, fill=0.1), 0.4, 0.3)
    return scene


def figure(given: Given) -> Drawing:
    return street(given).figure(size=(6.5, 3.8))


@once
def driven(given: Given, manoeuvre: object):
    """Poses at most 5 mm apart, the body's corners at each, and whether it overlaps anything."""
    distance, steering = array(manoeuvre, (None, 2), "manoeuvre").T
    require(1 <= len(distance) <= 20, "Give 1 to 20 rows.")
    require(
        np.abs(steering).max() <= given.lock + 1e-4,
        "A steering angle is beyond full lock. Angles are in radians.",
    )
    require(np.abs(distance).sum() <= 12, "The manoeuvre is longer than 12 m.")
    counts = (np.abs(distance) / 0.005).astype(int) + 1
    steps = np.column_stack([distance * np.tan(steering) / 1.2, distance, 0 * distance]) / counts[:, None]
    poses = mobile.integrate_twists(given.start, np.repeat(steps, counts, axis=0))
    T = se2.make(poses[:, :1], poses[:, None, 1:])
    corners = se2.apply(T, BODY)
    x, y = corners[..., 0], corners[..., 1]
    hit = ((y < -1e-3) | ((y < 1.099) & ((x < -1e-3) | (x > given.length + 1e-3)))).any(axis=1)
    seen = se2.apply(se2.inverse(T), [[0, 1.1], [given.length, 1.1]])
    hit |= (np.abs(seen - [0.6, 0]) < [0.899, 0.499]).all(axis=2).any(axis=1)
    return poses, corners, hit


def parked(given: Given, driven):
    poses, corners, _ = driven
    inside = (corners[-1] >= -1e-3).all() and (corners[-1] <= [given.length + 1e-3, 1.301]).all()
    require(inside, "The tug does not end inside the space, below the green line.")
    require(same_angle(poses[-1, 0], 0, 0.05), "The tug ends askew.")


@part("It ends in the space")
def it_ends_in_space(given: Given, driven) -> None:
    parked(given, driven)


@part("It gets there without touching anything", weight=3)
def it_gets_there_without_touching_anything(given: Given, driven) -> None:
    poses, _, hit = driven
    require(
        not hit.any(),
        "The body hits something, where the drawing shows it in red.",
        f"That is at the pose {poses[hit.argmax()].round(2)}.",
    )
    parked(given, driven)


def picture(given: Given, driven) -> Drawing:
    poses, corners, hit = driven
    scene = street(given).line(poses[:, 1:], color="purple", legend="rear axle")
    scene.polygon(corners[-1], color="green", fill=0.1, legend="end")
    if hit.any():
        scene.polygon(corners[hit.argmax()], color="red", legend="first collision")
    return scene.figure(size=(6.5, 3.8))
