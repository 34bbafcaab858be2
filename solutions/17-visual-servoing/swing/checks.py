"""A servo for a large turn, tried on a simulated arm: its height, its rate of roll and its settling time."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Function, Given, once, part, require
from robolib.geometry import se2

from ..servoing import (
    QUILL,
    ROLL,
    ROUNDING,
    Trial,
    error_plot,
    require_finishes,
    require_halfway,
    require_settles,
    run_trial,
    work_cell,
)
from ..shared import whole_picture

DURATION = 4
SETTLED_PIXELS = 2


def given(draw: Draw) -> dict[str, object]:
    turn = draw.sign() * draw.uniform(2.2, 2.7, step=0.05)
    max_roll = draw.uniform(1.4, 1.9, step=0.1)
    box_offset = draw.sign(2) * draw.uniform(0.02, 0.04, 2)
    box_turn = draw.uniform(1.4, 2.4)
    return {
        **work_cell(draw, box_offset, box_turn),
        "turn": turn,
        "max_roll": max_roll,
        "deadline": round(abs(turn) / max_roll + 1.5, 1),
    }


@once
def response(given: Given, make_swing: Function) -> Trial:
    return run_trial(make_swing, given, [0, 0, 0, given.turn], DURATION)


def rise_in_mm(trial: Trial) -> Array:
    """The quill's joint counts downwards."""
    return 1000 * (trial.q[0, QUILL] - trial.q[:, QUILL])


def require_steady_height(trial: Trial) -> None:
    require_finishes(trial)
    rise = rise_in_mm(trial)
    require(
        rise < 10,
        "The camera retreats by more than 10 mm. Only some features separate turning from height.",
        f"It rises by {rise.max():.0f} mm.",
    )
    require(rise > -10, "The camera sinks by more than 10 mm.", f"It sinks by {-rise.min():.0f} mm.")
    require_halfway(trial)


def require_gentle_roll(given: Given, trial: Trial) -> None:
    require_finishes(trial)
    fastest = np.abs(trial.commands[:, ROLL]).max()
    require(
        fastest <= ROUNDING * given.max_roll,
        "The roll is too fast. One remedy is to scale the whole command down when it would pass the limit.",
        f"It reaches {fastest:.2f} rad/s.",
    )
    still_to_turn = np.abs(se2.wrap(trial.q[:, ROLL] - given._q[ROLL]))
    require(still_to_turn[-1] < still_to_turn[0] / 2, "The camera should turn at least halfway to the goal.")


def require_on_time(given: Given, trial: Trial) -> None:
    if np.ptp(trial.q[:, ROLL]) > np.pi and ends_beyond_start(given, trial):
        hint = "It settles too late, and it turns the long way round. Wrap the error of an angle."
    else:
        hint = "It settles too late. The plots show whether the time goes on the turn or on the last pixels."
    require_settles(trial, given.deadline, SETTLED_PIXELS, hint)


def ends_beyond_start(given: Given, trial: Trial) -> bool:
    """Whether the roll joint has moved away from its taught angle."""
    angles = trial.q[:, ROLL] - given._q[ROLL]
    return bool(angles[-1] / angles[0] > 1)


@part("In view, at a steady height")
def keeps_its_height(response: Trial) -> None:
    require_steady_height(response)


@part("Within the speed limit")
def rolls_gently(given: Given, response: Trial) -> None:
    require_gentle_roll(given, response)


@part("On time")
def is_on_time(given: Given, response: Trial) -> None:
    require_on_time(given, response)


def picture(given: Given, response: Trial) -> Drawing:
    image = whole_picture()
    image.points(given.goal_pixels, hollow=True, size=5)
    for mark in range(4):
        image.line(response.pixels[:, mark], color="blue", width=1)
    rise = viz.Plot("time (s)", "rise (mm)")
    rise.hspan(-10, 10, color="green")
    rise.curve(response.t, rise_in_mm(response))
    roll = viz.Plot("time (s)", "roll command (rad/s)")
    roll.hspan(-given.max_roll, given.max_roll, color="green")
    roll.curve(response.t[: len(response.commands)], response.commands[:, ROLL])
    error = error_plot(response, given.deadline, SETTLED_PIXELS, DURATION)
    return viz.figure(image, rise, roll, error, columns=2, size=(7.4, 5.2))
