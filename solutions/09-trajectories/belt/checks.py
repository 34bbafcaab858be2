"""A quintic that joins a moving carton, tested by its state at both ends."""

import numpy as np

from robolib import trajectory
from robolib.checks import Array, Draw, Drawing, Given, array, close, expect, part, require

from ..shared import plot_of

#: For the position, velocity and acceleration on arrival. They allow for typed coefficients.
TOLERANCES = (0.02, 0.04, 0.1)


def given(draw: Draw) -> dict[str, object]:
    return {
        "start": draw.uniform(0.2, 0.6, step=0.02),
        "speed": draw.uniform(0.3, 0.6, step=0.02),
        "time": draw.uniform(1.2, 1.8, step=0.1),
    }


def polynomial(given: Given, coefficients: Array) -> trajectory.Trajectory:
    return trajectory.piecewise([0, given.time], [coefficients])


def arrives_with(given: Given, coefficients: Array, derivative: int, wanted: float) -> bool:
    """Whether the position (derivative 0), velocity (1) or acceleration (2) is right at the end."""
    found = polynomial(given, coefficients)(given.time)[derivative]
    tolerance = TOLERANCES[derivative] * max(1, wanted)
    # The powers of t magnify the rounding of a coefficient. Dividing that out lets `close` recognise it.
    growth = float(polynomial(given, np.full(6, 0.2))(given.time)[derivative])
    return close((found - wanted) / growth, 0, tolerance / growth)


@part("It leaves from rest and joins the carton")
def joins_the_carton(given: Given, coefficients: object) -> None:
    c = array(coefficients, (6,), "coefficients")
    expect(
        c,
        lambda c: close(polynomial(given, c)(0), np.zeros(3)),
        {"The coefficients are in reverse order. List the constant term first.": np.flip},
        otherwise="At t = 0 the position, velocity and acceleration must all be zero.",
    )

    x, xd, xdd = polynomial(given, c)(given.time)
    detail = f"It arrives at {x:.3f} m, with {xd:.3f} m/s and {xdd:.3f} m/s²."
    carton = given.start + given.speed * given.time
    if arrives_with(given, c, 0, given.start):
        missed = "The gripper goes to where the carton was at t = 0. The carton has moved on."
    elif arrives_with(given, c / given.time ** np.arange(6), 0, carton):
        missed = "The gripper would reach the carton if this were a polynomial in t/T. It must be one in t."
    else:
        missed = "The gripper does not arrive over the carton."
    require(arrives_with(given, c, 0, carton), missed, detail)
    require(arrives_with(given, c, 1, given.speed), "It arrives, but not at the belt's velocity.", detail)
    require(
        arrives_with(given, c, 2, 0), "It is accelerating when it arrives, and the carton is not.", detail
    )


def picture(given: Given, coefficients: object) -> Drawing:
    chase = polynomial(given, array(coefficients, (6,), "coefficients"))
    ends = np.array([0, given.time])
    plot = plot_of(chase, 0, "$x$ (m)")
    plot.curve(ends, given.start + given.speed * ends, "carton", dash=True)
    return plot.figure(size=(5, 3))
