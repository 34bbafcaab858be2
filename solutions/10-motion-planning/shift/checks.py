"""A path for the UR5 in its rack. It is proved free, with and without the margin, and measured."""

from dataclasses import replace

import numpy as np

from robolib import planning, viz
from robolib.checks import Array, Draw, Drawing, Given, Hint, once, part, require

from ..shared import forgiving, require_joins, waypoints

RACK = planning.ur5_rack()
BALL_RADIUS = 0.06
#: Typing the angles to four decimals moves the arm by less than this, in metres.
SLACK = 3e-4


def nudged(draw: Draw, q: Array) -> Array:
    base = draw.uniform(-0.03, 0.03, step=0.01)
    wrist = draw.uniform(-0.05, 0.05, 3, step=0.01)
    return q + np.array([base, 0, 0, *wrist])


def given(draw: Draw) -> dict[str, object]:
    start = nudged(draw, RACK.start)
    goal = nudged(draw, RACK.goal)
    x = draw.uniform(0.3, 0.4, step=0.01)
    y = draw.uniform(-0.2, -0.1, step=0.01)
    z = draw.uniform(0.7, 0.8, step=0.01)
    return {"start": start, "goal": goal, "ball": np.array([x, y, z]), "margin": 0.01, "max_length": 4.8}


def first_contact(given: Given, path: Array, margin: float) -> Array | None:
    """Where the arm first comes within the margin of an obstacle, or fails in another way."""
    obstacles = [*RACK.obstacles, planning.Capsule.sphere(given.ball, BALL_RADIUS)]
    padded = [replace(obstacle, radius=obstacle.radius + margin) for obstacle in obstacles]
    space = planning.arm_space(RACK.robot, RACK.body, padded, floor=0)
    return forgiving(space, SLACK).first_contact(path)


@once
def route(given: Given, arm_path: object) -> Array:
    path = waypoints(arm_path, RACK.space, "arm_path")
    require_joins(RACK.space, path, given.start, given.goal)
    return path


@once
def margin_lost(given: Given, route: Array) -> Array | None:
    return first_contact(given, route, given.margin)


@part("Free")
def is_free(given: Given, route: Array) -> None:
    require(np.abs(route) <= np.pi + 1e-4, "A joint passes its limit of ±π.")
    contact = first_contact(given, route, 0)
    if contact is None:
        return
    where = f"It first fails at {contact.round(3)}."
    if forgiving(RACK.space, SLACK).first_contact(route) is None:
        raise Hint("The arm collides with the ball, and with nothing else. Add it to your obstacles.", where)
    raise Hint("The arm collides with an obstacle, the floor or itself.", where)


@part("With a margin")
def keeps_the_margin(margin_lost: Array | None) -> None:
    if margin_lost is not None:
        raise Hint(
            "The margin is not kept. It must hold in the space that you plan in and shorten in.",
            f"It first fails at {margin_lost.round(3)}.",
        )


@part("Short, with that margin")
def is_short(given: Given, route: Array, margin_lost: Array | None) -> None:
    length = RACK.space.length(route)
    require(
        length <= given.max_length + 1e-3,
        "The path is too long. Shorten it, and try other seeds: shortcuts keep a route's general shape.",
        f"Its length is {length:.2f} rad.",
    )
    require(margin_lost is None, "A short path counts only if it keeps the margin.")


def draw_capsule(scene: viz.Scene, start: Array, end: Array, radius: float, color: str) -> None:
    scene.sphere(radius, end, color=color)
    if not np.allclose(start, end):
        scene.cylinder(start, end, radius, color=color)


def picture(given: Given, route: Array, margin_lost: Array | None) -> Drawing:
    if margin_lost is None:
        scene = viz.Scene("Keeps the margin", azimuth=-118, elevation=20)
        q = route[-1]
        color = "sky"
    else:
        scene = viz.Scene("Where the margin is first lost", azimuth=-118, elevation=20)
        q = margin_lost
        color = "red"
    for obstacle in RACK.obstacles:
        draw_capsule(scene, obstacle.start, obstacle.end, obstacle.radius, "gray")
    scene.sphere(BALL_RADIUS, given.ball, color="yellow")
    segments = planning.place_capsules(RACK.robot, RACK.body, q)
    for (start, end), capsule in zip(segments, RACK.body, strict=True):
        draw_capsule(scene, start, end, capsule.radius, color)
    on_the_way = planning.place_capsules(RACK.robot, RACK.body, RACK.space.resample(route, 200))
    fingertip = on_the_way[:, -1, 1]
    scene.line(fingertip, color="purple")
    return scene.figure((5.5, 4.4))
