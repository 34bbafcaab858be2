"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import control, viz
from robolib.checks import Draw, Drawing, Given, expect, once, part, require

from ..shared import near, positive


def given(draw: Draw) -> dict[str, object]:
    return {
        "kp": draw.integer(8, 30) * 5,
        "_peak": draw.uniform(1.25, 1.42, step=0.01),
        "_time": draw.uniform(0.3, 0.9, step=0.01),
    }


def figure(given: Given) -> Drawing:
    zeta = control.damping_for_overshoot(given._peak - 1)
    shape = control.SecondOrder(zeta, 1)
    t = np.linspace(0, 5 * given._time, 300)
    plot = viz.Plot("time (s)", "angle (rad)", ylim=(0, 1.65)).hline(1, color="gray", dash=True, width=1)
    plot.curve(t, 1 - shape.error(t * shape.peak_time / given._time)).point(
        [given._time, given._peak], color="red"
    )
    return plot.label(
        f"{given._peak:.2f} rad at {given._time:.2f} s", [given._time, given._peak], offset=[30, 14]
    ).figure((5.5, 3))


@once
def fitted(given: Given, inertia: object, friction: object):
    system = control.second_order(positive(inertia, "inertia"), positive(friction, "friction"), given.kp)
    return system.damping_ratio, system.natural_frequency


@part("Your model overshoots as far")
def your_model_overshoots_as_far(given: Given, fitted) -> None:
    expect(
        fitted[0],
        lambda zeta: near(zeta, control.damping_for_overshoot(given._peak - 1), 0.02),
        {
            "The damping ratio is off by a factor of two. Compare with the standard form, in which it is 2ζωn.": lambda zeta: (
                2 * zeta
            )
        },
        otherwise="Your model has another overshoot. It fixes ζ alone; then divide the equation by I before you compare it with the standard form.",
    )


@part("Your model peaks at the same time")
def your_model_peaks_at_same_time(given: Given, fitted) -> None:
    system = control.SecondOrder(*fitted)
    require(
        not near(np.pi / system.natural_frequency, given._time, 0.01),
        "The joint rings at the damped frequency ωd, and you took that for ωn.",
    )
    require(
        near(system.peak_time, given._time, 0.012),
        "Your model peaks at another time. The first peak comes after half a period.",
    )


def picture(given: Given, fitted) -> Drawing:
    t = np.linspace(0, 5 * given._time, 300)
    plot = viz.Plot("time (s)", "angle (rad)").curve(
        t, 1 - control.SecondOrder(*fitted).error(t), "your model"
    )
    return plot.point([given._time, given._peak], "measured peak", color="red").figure((5, 2.8))
