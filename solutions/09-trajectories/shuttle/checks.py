"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Function, array, close, once, part, require


def shuttle_case(draw: Draw, reach):
    """Limits, and a distance that lies `reach` of the way from a bare stop to a run that just touches top speed."""
    top, a, b = draw.uniform(1, 3), draw.uniform(0.5, 1.5), draw.uniform(2, 4)
    v0 = top * draw.uniform(0.3, 0.7)
    stop = v0**2 / (2 * b)
    return stop + reach * (top**2 - v0**2) * (a + b) / (2 * a * b), v0, top, a, b


def drives(replan, case):
    distance, v0, top, a, b = case
    result = replan(*case)
    require(
        result is not None,
        "You returned None for a target at which the shuttle can stop.",
        f"Arguments: {case}",
    )
    up, cruise, down = array(result, (3,), "The result of replan")
    peak, detail = (
        v0 + a * up,
        f"replan{tuple(round(x, 3) for x in case)} gave {up:.4g}, {cruise:.4g}, {down:.4g}.",
    )
    require(
        min(up, cruise, down) > -1e-9,
        "A duration is negative: this move is too short to reach top speed.",
        detail,
    )
    require(peak < top + 1e-6, "The shuttle exceeds v_max. It starts at v0, not at rest.", detail)
    require(close(peak, b * down, 1e-6), "The shuttle does not end at rest. It brakes at b.", detail)
    require(
        close((v0 + peak) * up / 2 + peak * (cruise + down / 2), distance, 1e-6),
        "The shuttle stops, but not on the target.",
        detail,
    )
    require(
        cruise < 1e-6 or peak > top - 1e-6,
        "The shuttle cruises below v_max, so a faster motion exists.",
        detail,
    )


@part("Long moves", weight=2)
def long_moves(replan: Function, draw: Draw) -> None:
    for _ in range(4):
        drives(replan, shuttle_case(draw, draw.uniform(1.2, 4)))


@part("Short moves", weight=3)
def short_moves(replan: Function, draw: Draw) -> None:
    for _ in range(4):
        drives(replan, shuttle_case(draw, draw.uniform(0.05, 0.9)))


@once
def two_moves(replan: Function):
    return [
        (distance, array(replan(distance, 1.0, 2.0, 1.0, 2.0), (3,), "The result of replan"))
        for distance in (1.5, 5.0)
    ]


def picture(two_moves) -> Drawing:
    plot = viz.Plot("position (m)", "speed (m/s)").hline(2, "v_max", color="gray")
    for distance, phases in two_moves:
        t, dt = np.linspace(0, phases.sum(), 400, retstep=True)
        speed = 1 + np.minimum(t, phases[0]) - 2 * np.maximum(t - phases[:2].sum(), 0)
        plot.curve((np.cumsum(speed) - speed / 2 - 0.5) * dt, speed, f"target at {distance:g} m").point(
            [distance, 0], color="red"
        )
    return plot.figure(size=(5.5, 3))
