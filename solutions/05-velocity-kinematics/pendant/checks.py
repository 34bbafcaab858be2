"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Function, array, close, expect, number, part, require
from robolib.geometry import euler, so3


@part("The rates of the angles", weight=4)
def rates_of_angles(draw: Draw, display_rates: Function) -> None:
    require(callable(display_rates), "display_rates should be a function.")
    for count in (6, 4):
        angles, J_b = draw.uniform(0.3, 1.1, 3) * draw.sign(3), draw.uniform(-1, 1, (6, count))
        rates = array(display_rates(angles, J_b), (3, count), "The result")
        # Move the angles at these rates, and see how the tool turns.
        R = euler.to_rotation(angles, "XYZ")
        turned = so3.log(R.T @ euler.to_rotation(angles + 1e-7 * rates.T, "XYZ")).T / 1e-7
        require(not close(rates, J_b[:3]), "The rates of Euler angles are not the angular velocity.")
        expect(
            turned,
            lambda omega: close(omega, J_b[:3], 1e-4),
            {
                "Your matrix E gives ω in the space frame. Write each of the three axes in the tool's frame.": lambda omega: (
                    R @ omega
                ),
                "You used the linear rows. In a body Jacobian the angular rows come first.": lambda omega: (
                    omega - J_b[3:] + J_b[:3]
                ),
            },
            otherwise="At these rates the tool would not turn at ω_b. The columns of E_b are the three axes as the tool sees them, and E_b must be inverted.",
        )


@part("The representation singularity")
def representation_singularity(beta_locked: object) -> None:
    E = euler.rate_matrix([0, number(beta_locked, "beta_locked"), 0], "XYZ")
    require(
        abs(np.linalg.det(E)) < 2e-3,
        "The three axes are independent at this β, in radians. When does the third line up with the first?",
    )
