"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import programming, viz
from robolib.checks import Draw, Drawing, Given, once, part, require
from robolib.programming import Cell, Grip, Guard, Move, Program, State

from ..shared import ends, rebuilt, simulated


def given(draw: Draw) -> dict[str, object]:
    walls = [
        [draw.uniform(-0.14, -0.1, step=0.01), draw.uniform(0.08, 0.11, step=0.01)],
        [draw.uniform(0.08, 0.14, step=0.01), draw.uniform(0.13, 0.17, step=0.01)],
    ]
    far = draw.uniform(0.24, 0.3, step=0.01)
    seconds = round((far + 0.25 + walls[0][1] + walls[1][1] + 0.04) / 0.6 + 0.2, 2)
    return {
        "start": np.array([0.4, -0.25, 0.052]),
        "goal": np.array([0.4, far, 0.052]),
        "seconds": seconds,
        "_walls": np.array(walls),
    }


def elevation(given: Given):
    scene = viz.Scene2D(xlabel="$y$ (mm)", ylabel="$z$ (mm)", xlim=(-320, 370), ylim=(-10, 270)).hline(
        0, color="gray"
    )
    for y, h in 1000 * given._walls:
        scene.rectangle([20, h], [y, h / 2], color="gray", fill=0.6)
    for name in ("start", "goal"):
        top = 1000 * getattr(given, name)[1:]
        scene.rectangle([60, 40], top - [0, 20], color="yellow").point(top, name)
    return scene


def figure(given: Given) -> Drawing:
    scene = elevation(given)
    for y, h in 1000 * given._walls:
        scene.label(f"centre of top ({y:.0f}, {h:.0f})", [y, h + 18])
    return scene.figure(size=(7, 3.3))


@once
def crossing(given: Given, carry: object):
    require(isinstance(rebuilt(carry), Move), "carry should be one Move, with a list of points.")
    feeder = given.start - [0, 0, 0.012]
    cell = Cell(feeder, obstacles=[[[0, y - 0.01, 0], [1, y + 0.01, h]] for y, h in given._walls])
    states = {
        "grip": State(Grip(True), "lift"),
        "lift": State(Move(given.start), "carry"),
        "carry": State(rebuilt(carry), "done"),
    }
    return simulated(
        Program(states, [Guard("side", ">", 5, "failed"), Guard("push", ">", 5, "failed")]), feeder, cell, 6
    )


def arrives(given: Given, crossing):
    ends(
        crossing,
        "done",
        "The box hits something. It hangs 40 mm below the tool, and a blend cuts inside its corner.",
    )
    require(np.linalg.norm(crossing["p"][-1] - given.goal) < 0.003, "The move does not end at the goal.")


@part("The box arrives")
def box_arrives(given: Given, crossing) -> None:
    arrives(given, crossing)


@part("It keeps 8 mm clear")
def it_keeps_mm_clear(given: Given, crossing) -> None:
    arrives(given, crossing)
    _, y, z = crossing["p"].T
    gap = min(np.maximum(abs(y - at) - 0.04, z - 0.04 - h).min() for at, h in given._walls)
    require(gap >= 0.008, "The box passes too near a partition.", f"The gap is {1000 * gap:.1f} mm.")


@part("It is on time, within the limits")
def it_is_on_time_within_limits(given: Given, crossing, carry: object) -> None:
    arrives(given, crossing)
    require(
        carry.speed <= 0.6 and carry.acceleration <= 4 and carry.path != "joint",
        "The move breaks a limit of requirement 3.",
    )
    took = programming.tip_path(rebuilt(carry), given.start).duration
    require(
        took <= given.seconds,
        "It is too slow. Do not stop at corners, or climb higher than you need.",
        f"It takes {took:.2f} s.",
    )


def picture(given: Given, crossing) -> Drawing:
    p = 1000 * crossing["p"][:, 1:]
    scene = elevation(given).line(p, color="purple")
    for top in [*p[::15], p[-1]]:
        scene.rectangle([60, 40], top - [0, 20], color="orange", fill=0.03, width=0.6)
    return scene.figure(size=(7, 3.3))
