"""A joint identified from its step response. The student's model must have the peak that was measured."""

import numpy as np

from robolib import control, viz
from robolib.checks import Draw, Drawing, Given, expect, once, part

from ...reading import positive, within


def given(draw: Draw) -> dict[str, object]:
    return {
        "kp": draw.integer(8, 30) * 5,
        "_peak": draw.uniform(1.25, 1.42, step=0.01),
        "_time": draw.uniform(0.3, 0.9, step=0.01),
    }


def figure(given: Given) -> Drawing:
    shape = control.SecondOrder(control.damping_for_overshoot(given._peak - 1), 1)
    t = np.linspace(0, 5 * given._time, 300)
    angle = 1 - shape.error(t * shape.peak_time / given._time)
    peak = [given._time, given._peak]
    plot = viz.Plot("time (s)", "angle (rad)", ylim=(0, 1.65))
    plot.hline(1, color="gray", dash=True, width=1)
    plot.curve(t, angle)
    plot.point(peak, color="red")
    plot.label(f"{given._peak:.2f} rad at {given._time:.2f} s", peak, offset=[30, 14])
    return plot.figure((5.5, 3))


@once
def fitted(given: Given, inertia: object, friction: object) -> control.SecondOrder:
    return control.second_order(positive(inertia, "inertia"), positive(friction, "friction"), given.kp)


@part("Your model overshoots as far")
def has_the_overshoot(given: Given, fitted: control.SecondOrder) -> None:
    measured = control.damping_for_overshoot(given._peak - 1)
    halved = "Your model has half the damping ratio. In the standard form, the middle coefficient is 2ζωn."
    expect(
        fitted.damping_ratio,
        lambda zeta: within(zeta, measured, 0.02),
        {halved: lambda zeta: 2 * zeta},
        otherwise="Your model has another overshoot. The overshoot fixes ζ alone. "
        "Divide the loop's equation by I before you compare it with the standard form.",
        detail=f"Your model overshoots by {fitted.overshoot:.1%}.",
    )


@part("Your model peaks at the same time")
def has_the_peak_time(given: Given, fitted: control.SecondOrder) -> None:
    undamped_peak_time = np.pi / fitted.natural_frequency
    undamped = "The joint rings at the damped frequency ωd, and your model has that for ωn."
    expect(
        fitted.peak_time,
        lambda time: within(time, given._time, 0.012),
        {undamped: lambda _: undamped_peak_time},
        otherwise="Your model does not peak at that time. The first peak comes after half a period.",
    )


def picture(given: Given, fitted: control.SecondOrder) -> Drawing:
    # Only the fields of `fitted` reach a picture, so we make the system again.
    system = control.SecondOrder(fitted.damping_ratio, fitted.natural_frequency)
    t = np.linspace(0, 5 * given._time, 300)
    plot = viz.Plot("time (s)", "angle (rad)", ylim=(0, 2))
    plot.curve(t, 1 - system.error(t), "your model")
    plot.point([given._time, given._peak], "measured peak", color="red")
    return plot.figure((5, 2.8))
