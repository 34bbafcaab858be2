"""The marks for the crane: both answers are compared with the library's Jacobian of it."""

import numpy as np

from robolib import kinematics, model
from robolib.checks import Array, Given, array, close, expect, part, require
from robolib.geometry import se3


def real_jacobian(q: Array, e: float) -> Array:
    crane = model.from_screws([[0, 0, 1, 0, 0, 0], [0, 0, 0, 1, 0, 0]], se3.make(p=[0, e, 0]))
    return kinematics.jacobian(crane, q, "geometric")[:2]


@part("The Jacobian")
def jacobian(given: Given, J_crane: object) -> None:
    J = array(J_crane, (2, 2), "J_crane")
    if close(J, real_jacobian(given.q, 0)):
        otherwise = "You left out the offset e, so column 1 is that of a boom through the pivot."
    elif close(J, real_jacobian(given.q, -given.e)):
        otherwise = "The offset e is on the wrong side of the pivot."
    else:
        otherwise = "The camera does not move like this. A column is its velocity when one joint moves alone."
    expect(
        J,
        lambda J: close(J, real_jacobian(given.q, given.e)),
        {
            "Your rows should be the columns: each joint has a column.": np.transpose,
            "Joint 1 turns anticlockwise: its column has the wrong sign.": lambda J: J * [-1, 1],
        },
        otherwise=otherwise,
    )


@part("The rates")
def joint_rates(given: Given, crane_rates: object) -> None:
    rates = array(crane_rates, (2,), "crane_rates")
    J = real_jacobian(given.q, given.e)
    if close(rates, J @ given.velocity):
        hint = "This is J times the velocity. The rates are what J multiplies, so solve for them."
    else:
        hint = "These rates give the real camera another velocity."
    require(close(J @ rates, given.velocity), hint)
