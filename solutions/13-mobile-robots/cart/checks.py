"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import mobile
from robolib.checks import Draw, Drawing, Given, array, close, expect, part, require

from ..shared import floor, place, pointer


def given(draw: Draw) -> dict[str, object]:
    return {
        "half_length": draw.uniform(0.25, 0.4, step=0.05),
        "half_width": draw.uniform(0.15, 0.25, step=0.05),
        "radius": draw.choice([0.05, 0.08, 0.1]),
        "heading": draw.sign() * draw.uniform(0.4, 1.2, step=0.1),
        "q_dot": draw.sign(3) * draw.uniform(0.7, 1.2, 3, step=0.1),
        "limit": draw.integer(6, 10),
    }


def matrix(given: Given, heading):
    return mobile.wheel_matrix(
        mobile.mecanum_base(given.half_length, given.half_width, given.radius), heading
    )


@part("The wheels give the velocity asked for")
def wheels_give_velocity_asked_for(given: Given, u_asked: object) -> None:
    u = array(u_asked, (4,), "u_asked")
    expect(
        given.heading,
        lambda heading: close(u, matrix(given, heading) @ given.q_dot),
        {
            "You used q_dot as a body twist. Turn it into the chassis frame first.": lambda heading: 0,
            "You turned the velocity the wrong way: from space to body takes the transpose.": np.negative,
        },
        otherwise="Find the body twist, then apply one row of H(0) for each wheel, in the order given.",
    )


@part("The same path, as fast as the motors allow")
def same_path_as_fast_as_motors(given: Given, u_sent: object) -> None:
    u, asked = array(u_sent, (4,), "u_sent"), matrix(given, given.heading) @ given.q_dot
    require(
        close(np.abs(u).max(), given.limit),
        "The busiest wheel, forwards or backwards, should be just at the limit.",
    )
    require(
        close(u / np.linalg.norm(u), asked / np.linalg.norm(asked)),
        "These speeds give another path. Clipping wheels one by one changes their ratios.",
    )


def picture(given: Given, u_asked: object, u_sent: object) -> Drawing:
    base, start = (
        mobile.mecanum_base(given.half_length, given.half_width, given.radius),
        [given.heading, 0, 0],
    )
    scene = floor(xlim=(-1.8, 1.8), ylim=(-1.8, 1.8)).vector(
        [0, 0], given.q_dot[1:], color="gray", legend="velocity asked for"
    )
    place(scene, start).rectangle([2 * given.half_length, 2 * given.half_width], color="gray", fill=0.1)
    for u, name, color, width in (u_asked, "u_asked", "orange", 1.5), (u_sent, "u_sent", "purple", 3):
        path = mobile.odometry(base, start, np.tile(array(u, (4,), name) / 50, (50, 1)))
        pointer(
            scene.line(path[:, 1:], color=color, width=width, legend=f"1 s of your {name}"),
            path[-1],
            0.15,
            color,
        )
    return scene.figure(size=(4.8, 4.8))
