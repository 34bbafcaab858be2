"""Wheel speeds of a mecanum base, compared with the library's, and then slowed without a change of path."""

import numpy as np

from robolib import mobile, viz
from robolib.checks import Array, Draw, Drawing, Function, Given, array, close, expect, part, require

from ...floors import floor, place, pointer


def given(draw: Draw) -> dict[str, object]:
    return {
        "half_length": draw.uniform(0.25, 0.4, step=0.05),
        "half_width": draw.uniform(0.15, 0.25, step=0.05),
        "radius": draw.choice([0.05, 0.08, 0.1]),
        "heading": draw.sign() * draw.uniform(0.4, 1.2, step=0.1),
        "q_dot": draw.sign(3) * draw.uniform(0.7, 1.2, 3, step=0.1),
        "limit": draw.integer(6, 10),
    }


def base(given: Given) -> mobile.WheeledBase:
    return mobile.mecanum_base(given.half_length, given.half_width, given.radius)


def speeds_needed(given: Given, heading: float) -> Array:
    return mobile.wheel_matrix(base(given), heading) @ given.q_dot


@part("The wheels give the velocity asked for")
def gives_the_velocity(given: Given, u_asked: object) -> None:
    u = array(u_asked, (4,), "u_asked")
    mistakes: dict[str, Function] = {
        "You used q_dot as a body twist. Turn it into the chassis frame first.": lambda heading: 0,
        "You turned the velocity the wrong way: from space to body takes the transpose.": np.negative,
    }
    expect(
        given.heading,
        lambda heading: close(u, speeds_needed(given, heading)),
        mistakes,
        otherwise="These speeds do not give that velocity. Find the body twist, then apply H(0) to it.",
    )


@part("The same path, as fast as the motors allow")
def keeps_the_path(given: Given, u_sent: object) -> None:
    u = array(u_sent, (4,), "u_sent")
    needed = speeds_needed(given, given.heading)
    require(
        close(np.abs(u).max(), given.limit),
        "The busiest wheel, forwards or backwards, should be just at the limit.",
    )
    if close(u, needed.clip(-given.limit, given.limit)):
        hint = "Clipping wheels one by one changes their ratios, and so gives another path."
    else:
        hint = "These speeds give another path than the one asked for."
    require(close(u / np.linalg.norm(u), needed / np.linalg.norm(needed)), hint)


def draw_one_second(scene: viz.Scene2D, given: Given, answer: object, name: str, color: str) -> None:
    increments = np.tile(array(answer, (4,), name) / 50, (50, 1))
    poses = mobile.odometry(base(given), [given.heading, 0, 0], increments)
    scene.line(poses[:, 1:], color=color, legend=f"1 s of your {name}")
    pointer(scene, poses[-1], 0.15, color)


def picture(given: Given, u_asked: object, u_sent: object) -> Drawing:
    scene = floor(xlim=(-1.8, 1.8), ylim=(-1.8, 1.8))
    scene.vector([0, 0], given.q_dot[1:], color="gray", legend="velocity asked for")
    chassis = place(scene, [given.heading, 0, 0])
    chassis.rectangle([2 * given.half_length, 2 * given.half_width], color="gray", fill=0.1)
    draw_one_second(scene, given, u_asked, "u_asked", "orange")
    draw_one_second(scene, given, u_sent, "u_sent", "purple")
    return scene.figure(size=(4.8, 4.8))
