"""The rates of XYZ Euler angles. Moving the angles at those rates must turn the tool as J_b says."""

import numpy as np

from robolib.checks import Array, Draw, Function, array, call_text, close, expect, number, part
from robolib.geometry import euler, so3

from ...reading import function

STEP = 1e-7


def body_velocities(angles: Array, rates: Array) -> Array:
    """The tool's angular velocity in its own frame when the angles change at each column of rates."""
    R = euler.to_rotation(angles, "XYZ")
    later = euler.to_rotation(angles + STEP * rates.T, "XYZ")
    return so3.log(R.T @ later).T / STEP


def require_rates(display_rates: Function, angles: Array, J_b: Array) -> None:
    rates = array(display_rates(angles, J_b), (3, J_b.shape[1]), "The result")
    omega = body_velocities(angles, rates)
    if close(rates, J_b[:3]):
        otherwise = (
            "These are the angular rows of J_b. The rates of Euler angles are not the angular velocity."
        )
    elif close(omega, J_b[3:]):
        otherwise = "You used the linear rows. In a body Jacobian the angular rows come first."
    else:
        otherwise = (
            "At these rates the tool would not turn at ω_b. "
            "Let one angle change at a time: about which axis does the tool turn, as it sees that axis?"
        )
    R = euler.to_rotation(angles, "XYZ")
    in_space = "Your matrix E gives ω in the space frame. Write each of the three axes in the tool's frame."
    expect(
        omega,
        lambda omega: close(omega, J_b[:3], 1e-4),
        {in_space: lambda omega: R @ omega},
        otherwise=otherwise,
        detail=f"Try {call_text(display_rates, angles, J_b)}",
    )


@part("The rates of the angles", weight=4)
def rates_of_the_angles(draw: Draw, display_rates: object) -> None:
    for joints in (6, 4):
        angles = draw.uniform(0.3, 1.1, 3) * draw.sign(3)
        J_b = draw.uniform(-1, 1, (6, joints))
        require_rates(function(display_rates, "display_rates"), angles, J_b)


def is_locked(beta: float) -> bool:
    E = euler.rate_matrix([0, beta, 0], "XYZ")
    return close(np.linalg.det(E), 0)


@part("The representation singularity")
def singularity(beta_locked: object) -> None:
    expect(
        number(beta_locked, "beta_locked"),
        is_locked,
        {"This β is in degrees. Give it in radians.": np.radians},
        otherwise="The three axes are independent at this β. When does the third line up with the first?",
    )
