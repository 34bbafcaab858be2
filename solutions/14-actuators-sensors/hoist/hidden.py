"""The inertia must store the machine's kinetic energy, and the current must supply the power to lift."""

from robolib.checks import Given, Hint, number, part, require

from ...reading import positive, within
from .checks import GRAVITY

SHARE = 3e-3


def speeds(given: Given) -> tuple[float, float]:
    """The drum's and the rope's speed while the motor turns at 1 rad/s."""
    few, many = given._teeth
    drum_speed = few / many
    return drum_speed, drum_speed * given._diameter / 2


@part("The value of the inertia", weight=2)
def inertia(given: Given, J_hoist: object) -> None:
    J = positive(J_hoist, "J_hoist")
    drum_speed, rope_speed = speeds(given)
    car, counterweight = given._masses
    turning = given.J_rotor + given.J_drum * drum_speed**2
    hanging = (car + counterweight) * rope_speed**2
    if within(J, turning + hanging, SHARE):
        return
    require(
        not within(J, turning + (car - counterweight) * rope_speed**2, SHARE),
        "A counterweight cancels weight, but it adds inertia: it moves too.",
    )
    require(
        not within(J, turning + 4 * hanging, SHARE), "The drawing gives the drum's diameter, not its radius."
    )
    require(
        not within(J, (turning + hanging) / drum_speed**2, SHARE),
        "This is the inertia at the drum. Refer it to the motor.",
    )
    raise Hint(
        "The inertia is wrong. Write each part's speed in terms of the motor's, and add the kinetic energies."
    )


@part("The value of the current")
def current(given: Given, i_hold: object) -> None:
    amps = abs(number(i_hold, "i_hold"))
    _, rope_speed = speeds(given)
    car, counterweight = given._masses
    amps_per_kilogram = GRAVITY * rope_speed / given.k
    require(
        not within(amps, (car + counterweight) * amps_per_kilogram, SHARE),
        "You added the two weights. The counterweight falls as the car rises, so it helps the motor.",
    )
    require(
        within(amps, (car - counterweight) * amps_per_kilogram, SHARE),
        "The current is wrong. Find the torque of the two ropes on the drum, and pass it through the gears.",
    )
