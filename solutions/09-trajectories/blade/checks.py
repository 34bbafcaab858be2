"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import trajectory
from robolib.checks import Draw, Drawing, Function, array, close, once, part, require

from ..shared import plot_of


def cycle_of(periodic, draw: Draw, count, even=False):
    times = np.append(0, np.cumsum(np.full(count, 0.5) if even else draw.uniform(0.3, 1.5, count)))
    points = draw.uniform(-1, 1, count)
    points = np.append(points, points[0])
    velocities = array(periodic(times, points), (count + 1,), "The result of periodic")
    require(close(velocities[0], velocities[-1], 1e-6), "The last velocity must equal the first.")
    return times, points, velocities


def smooth(cycle, hint):
    move = trajectory.via_cubics(*cycle)
    jumps = move(move.knots[:-1]).acceleration - np.roll(move(move.knots[1:] - 1e-10).acceleration, 1)
    detail = f"The jumps at the knots are {jumps.round(3)}."
    require(abs(jumps[1:]) < 1e-4, hint, detail)
    require(
        abs(jumps[0]) < 1e-4,
        "The acceleration jumps where one cycle joins the next. That point needs an equation like any other.",
        detail,
    )


@once
def sample(periodic: Function, draw: Draw):
    return cycle_of(periodic, draw, 5, even=True)


@part("Even times", weight=3)
def even_times(sample) -> None:
    smooth(sample, "The acceleration jumps at an inner knot.")


@part("Uneven times", weight=3)
def uneven_times(periodic: Function, draw: Draw) -> None:
    for count in (3, 4, 9):
        smooth(
            cycle_of(periodic, draw, count),
            "The acceleration jumps when the times are uneven. Check which interval multiplies which neighbour.",
        )


def picture(sample) -> Drawing:
    move = trajectory.via_cubics(*sample)
    return (
        plot_of(trajectory.sequence(move, move), 2, "acceleration, two cycles")
        .vline(move.duration)
        .figure(size=(5, 3))
    )
