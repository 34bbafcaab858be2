"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Function, Given, once, part, require

from ..shared import error_plot, settles, survives, trial, work_cell


def given(draw: Draw) -> dict[str, object]:
    turn, limit = draw.sign() * draw.uniform(2.2, 2.7, step=0.05), draw.uniform(1.4, 1.9, step=0.1)
    cell = work_cell(draw, draw.sign(2) * draw.uniform(0.02, 0.04, 2), draw.uniform(1.4, 2.4))
    return {**cell, "turn": turn, "max_roll": limit, "deadline": round(abs(turn) / limit + 1.5, 1)}


@once
def response(given: Given, make_swing: Function):
    return trial(make_swing, given, [0, 0, 0, given.turn], 4)


def level(given: Given, result):
    run = result[0]
    rise = np.abs(run.q[:, 2] - run.q[0, 2]).max()
    require(
        rise < 0.01 or run.status != "finished",
        "The camera retreats. Choose features that separate turning from height.",
        f"It moves {1000 * rise:.0f} mm.",
    )
    survives(run)
    require(result[1][-1] < result[1][0] / 2, "The camera should get at least halfway to the goal.")


def gentle(given: Given, result):
    survives(result[0])
    fastest = np.abs(result[2][:, 3]).max()
    require(fastest > 0.1, "The camera should turn towards the goal.")
    require(
        fastest <= given.max_roll + 1e-6,
        "The roll is too fast. Scale the whole command down when it would pass the limit.",
        f"It reaches {fastest:.2f} rad/s.",
    )


def prompt(given: Given, result):
    settles(
        result,
        given.deadline,
        2,
        "It settles too late. A gain low enough for the start is too low for the end; and turn the short way round.",
    )


@part("In view, at a steady height")
def in_view_at_steady_height(given: Given, response) -> None:
    level(given, response)


@part("Within the speed limit")
def within_speed_limit(given: Given, response) -> None:
    gentle(given, response)


@part("On time")
def on_time(given: Given, response) -> None:
    prompt(given, response)


def picture(given: Given, response) -> Drawing:
    run, _, commands = response
    roll = (
        viz.Plot("time (s)", "roll command (rad/s)")
        .hspan(-given.max_roll, given.max_roll, color="green")
        .curve(run.t[: len(commands)], commands[:, 3])
    )
    rise = (
        viz.Plot("time (s)", "rise (mm)")
        .hspan(-10, 10, color="green")
        .curve(run.t, 1000 * (run.q[0, 2] - run.q[:, 2]))
    )
    image = viz.Scene2D(xlabel="$u$", ylabel="$v$", xlim=(0, 640), ylim=(480, 0)).points(
        given.goal_pixels, hollow=True, size=5
    )
    for k in range(4):
        image.line(run.pixels[:, k], color="blue", width=1)
    return viz.figure(
        image, rise, roll, error_plot(response, given.deadline, 2, 4), columns=2, size=(7.4, 5.2)
    )
