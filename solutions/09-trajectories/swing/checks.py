"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import InputError, dynamics, model, trajectory, viz
from robolib.checks import Draw, Drawing, Given, Hint, once, part, require, same_angle


def given(draw: Draw) -> dict[str, object]:
    mass, torque, heading = (
        draw.uniform(2, 5, step=0.1),
        draw.uniform(6, 14, step=0.5),
        draw.uniform(-1.2, 0.2, step=0.05),
    )
    return {
        "robot": model.catalogue.planar_2r((0.5, 0.5), (mass, mass)),
        "start": np.array([heading, 0.3]),
        "goal": np.array([heading + 2.2, 0.3]),
        "post": (0.9 * np.array([np.cos(heading + 1.25), np.sin(heading + 1.25)])).round(3),
        "torque": np.array([2 * torque, torque]),
        "deadline": round(2 * (mass / torque) ** 0.5, 3),
    }


def skeleton(q):
    """The base, the elbow and the tip, of shape (..., 3, 2)."""
    angles = np.cumsum(q, axis=-1)
    ends = np.cumsum(0.5 * np.stack([np.cos(angles), np.sin(angles)], axis=-1), axis=-2)
    return np.concatenate([0 * ends[..., :1, :], ends], axis=-2)


def cell(given: Given):
    scene = (
        viz.Scene2D(xlabel="$x$ (m)", ylabel="$y$ (m)")
        .circle(0.2, given.post, color="red")
        .point(given.post, "post", color="red")
    )
    for q, name in (given.start, "start"), (given.goal, "goal"):
        scene.robot(given.robot, q, tool=False).label(name, [0.13, 0], offset=[0, 0])
    return scene


def figure(given: Given) -> Drawing:
    return cell(given).figure(size=(5, 4))


@once
def motion(given: Given, via_times: object, via_points: object):
    try:
        move = trajectory.spline(via_times, via_points)
    except InputError as error:
        raise Hint("via_times and via_points do not make a spline.", str(error))
    require(
        move.shape == (2,) and len(move.knots) <= 200,
        "via_points must have shape (k, 2), with k at most 200.",
    )
    t = np.union1d(np.linspace(0, move.duration, 2001), np.linspace(move.knots[:-1], move.knots[1:], 9))
    q, qd, qdd = move(t)
    return t, q, dynamics.inverse(given.robot, q, qd, qdd) / given.torque


@once
def clear(given: Given, motion):
    _, q, _ = motion
    require(
        same_angle(q[0], given.start) and same_angle(q[-1], given.goal),
        "The motion must begin at the start and end at the goal.",
    )
    joints = skeleton(q)
    link, to_post = np.diff(joints, axis=1), given.post - joints[:, :2]
    nearest = np.clip((link * to_post).sum(axis=-1, keepdims=True) / 0.25, 0, 1) * link
    gap = np.linalg.norm(to_post - nearest, axis=-1).min()
    require(
        gap > 0.199, "The arm hits the post. Fold the elbow as it passes.", f"It comes within {gap:.3f} m."
    )
    return True


@once
def feasible(clear, motion):
    used = abs(motion[2]).max(axis=0)
    require(
        used < 1.005,
        "A torque is over its limit. Scale the very spline that you hand in.",
        f"The joints use {used.round(3)} of their limits.",
    )
    return motion[0][-1]


@part("It arrives untouched", weight=2)
def it_arrives_untouched(clear) -> None:
    require(clear, "The arm hits the post.")


@part("The motors cope, within 1.5 times the deadline", weight=3)
def motors_cope_within_times_deadline(given: Given, feasible) -> None:
    require(
        feasible <= 1.5 * given.deadline,
        "The motion is far too slow. Scale it until a torque reaches its limit, and try other via points.",
        f"It takes {feasible:.3f} s.",
    )


@part("It meets the deadline", weight=4)
def it_meets_deadline(given: Given, feasible) -> None:
    require(
        feasible <= given.deadline + 1e-3,
        "The motion misses the deadline. Let the fastest timing of your path suggest when to pass each point.",
        f"It takes {feasible:.3f} s.",
    )


def picture(given: Given, motion) -> Drawing:
    t, q, share = motion
    scene = cell(given).line(skeleton(q)[:, 2], color="purple")
    for joints in skeleton(q[:: len(q) // 10]):
        scene.line(joints, color="gray", width=1)
    plot = (
        viz.Plot("time (s)", "torque / limit")
        .curve(t, share, ["shoulder", "elbow"])
        .hline(1)
        .hline(-1)
        .vline(given.deadline)
    )
    return viz.figure(scene, plot, size=(7.5, 3.5))
