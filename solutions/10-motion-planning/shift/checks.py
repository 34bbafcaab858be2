"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import planning, viz
from robolib.checks import Draw, Drawing, Given, once, part, require

from ..shared import joins, stays_free, waypoints

RACK = planning.ur5_rack()


def given(draw: Draw) -> dict[str, object]:
    start, goal = (
        q + np.r_[draw.uniform(-0.03, 0.03, step=0.01), 0, 0, draw.uniform(-0.05, 0.05, 3, step=0.01)]
        for q in (RACK.start, RACK.goal)
    )
    ball = np.array(
        [
            draw.uniform(0.3, 0.4, step=0.01),
            draw.uniform(-0.2, -0.1, step=0.01),
            draw.uniform(0.7, 0.8, step=0.01),
        ]
    )
    return {"start": start, "goal": goal, "ball": ball, "margin": 0.01, "max_length": 4.8}


def padded(given: Given, margin):
    things = [*RACK.obstacles, planning.Capsule.sphere(given.ball, 0.06)]
    return planning.arm_space(
        RACK.robot, RACK.body, [planning.Capsule(c.start, c.end, c.radius + margin) for c in things], floor=0
    )


@once
def route(given: Given, arm_path: object):
    path = waypoints(arm_path, RACK.space, "arm_path")
    joins(RACK.space, path, given.start, given.goal)
    return path


@part("Free")
def free(given: Given, route) -> None:
    stays_free(
        padded(given, -2e-4), route, "The arm collides or passes a joint limit. Is the ball in your space?"
    )


@part("With a margin")
def with_margin(given: Given, route) -> None:
    stays_free(
        padded(given, given.margin - 3e-4),
        route,
        "The margin is not kept. Build it into the obstacles before planning and shortening.",
    )


@part("Short, with that margin")
def short_with_that_margin(given: Given, route) -> None:
    length = RACK.space.length(route)
    require(
        length <= given.max_length,
        "The path is too long. Shorten it, and try other seeds: shortcuts keep a route's general shape.",
        f"Its length is {length:.2f} rad.",
    )
    stays_free(padded(given, given.margin - 3e-4), route, "A short path counts only if it keeps the margin.")


def picture(given: Given, route) -> Drawing:
    contact = padded(given, given.margin - 3e-4).first_contact(route)
    scene = viz.Scene(
        "Keeps the margin" if contact is None else "Where the margin is first lost",
        azimuth=-118,
        elevation=20,
    )
    arm = planning.place_capsules(RACK.robot, RACK.body, route[-1] if contact is None else contact)
    shapes = [(c.start, c.end, c.radius, "gray") for c in RACK.obstacles] + [
        (given.ball, given.ball, 0.06, "yellow")
    ]
    for a, b, radius, color in shapes + [
        (*ends, c.radius, "sky" if contact is None else "red") for ends, c in zip(arm, RACK.body)
    ]:
        scene.sphere(radius, b, color=color)
        if not np.allclose(a, b):
            scene.cylinder(a, b, radius, color=color)
    tip = planning.place_capsules(RACK.robot, RACK.body, RACK.space.resample(route, 200))[:, -1, 1]
    return scene.line(tip, color="purple").figure((5.5, 4.4))
