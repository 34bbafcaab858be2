"""A periodic spline. Cubics are laid through the student's velocities, and their accelerations must join."""

import numpy as np

from robolib import trajectory
from robolib.checks import Array, Draw, Drawing, Function, array, call_text, close, once, part, require

from ..shared import plot_of

#: The times, the points and the student's velocities.
Cycle = tuple[Array, Array, Array]


def cycle_of(periodic: Function, draw: Draw, intervals: Array) -> Cycle:
    times = np.append(0, np.cumsum(intervals))
    points = draw.uniform(-1, 1, len(intervals))
    points = np.append(points, points[0])
    velocities = array(periodic(times, points), (len(times),), "The result of periodic")
    return times, points, velocities


def require_smooth(periodic: Function, cycle: Cycle, jumps_inside: str) -> None:
    times, points, velocities = cycle
    case = f"Try {call_text(periodic, times, points)}"
    require(close(velocities[0], velocities[-1], 1e-5), "The last velocity must equal the first.", case)

    move = trajectory.via_cubics(times, points, velocities)
    at_starts = move(times[:-1]).acceleration
    at_ends = move(times[1:] - 1e-10).acceleration
    jumps = at_starts - np.roll(at_ends, 1)
    allowed = 1e-4 * max(1, np.abs(at_starts).max())
    detail = f"The jumps at the knots are {jumps.round(3).tolist()}. {case}"
    require(np.abs(jumps[1:]) < allowed, jumps_inside, detail)
    require(
        abs(jumps[0]) < allowed,
        "The acceleration jumps only where one cycle joins the next. "
        "That point needs an equation like any other.",
        detail,
    )


@once
def even_cycle(periodic: Function, draw: Draw) -> Cycle:
    return cycle_of(periodic, draw, np.full(5, 0.5))


@part("Even times", weight=3)
def even_times(periodic: Function, even_cycle: Cycle) -> None:
    require_smooth(periodic, even_cycle, "The acceleration jumps at an inner knot.")


@part("Uneven times", weight=3)
def uneven_times(periodic: Function, draw: Draw) -> None:
    for count in (3, 4, 9):
        cycle = cycle_of(periodic, draw, draw.uniform(0.3, 1.5, count))
        require_smooth(periodic, cycle, "With uneven times, the acceleration jumps at an inner knot.")


@part("Only two intervals")
def two_intervals(periodic: Function, draw: Draw) -> None:
    cycle = cycle_of(periodic, draw, draw.uniform(0.3, 1.5, 2))
    hint = "With N = 2, the acceleration jumps at the inner knot. Which points are its two neighbours?"
    require_smooth(periodic, cycle, hint)


def picture(even_cycle: Cycle) -> Drawing:
    move = trajectory.via_cubics(*even_cycle)
    plot = plot_of(trajectory.sequence(move, move), 2, "acceleration, two cycles")
    plot.vline(move.duration)
    return plot.figure(size=(5, 3))
