"""An impedance for pressing on a box, judged by simulating a soft, far box and a stiff, near one."""

from collections import deque

from robolib.checks import Draw, Drawing, Given, array, once, part

from ...reading import positive
from ...responses import Band, Response, band_around, require_inside
from ..shared import force_on_a_slide, plot_regulated, require_gentle_contact, wall

MASS = 5
DURATION = 1.5


def given(draw: Draw) -> dict[str, object]:
    return {"force": draw.choice([16, 19, 23, 28, 34, 41]), "gap": draw.integer(12, 24) / 1000}


def land(given: Given, impedance: object, stiffness: float, offset: float) -> Response:
    """The force on a box of this stiffness, whose face is further away than expected by `offset`."""
    typed_mass, D, K, goal = array(impedance, (4,), "impedance")
    M_d = positive(typed_mass, "M_d")
    on_the_way = deque([0.0, 0.0])

    def motor_force(x: float, speed: float, force: float) -> float:
        on_the_way.append(force)
        measured = on_the_way.popleft()
        acceleration = (K * (goal - x) - D * speed - measured) / M_d
        return MASS * acceleration + measured

    box = wall(stiffness, (given.gap + offset, 0))
    return force_on_a_slide(MASS, box, motor_force, DURATION, breaking_force=15 * given.force)


def accurate(given: Given) -> Band:
    return band_around(given.force, 0.1, 1.2, DURATION)


def require_accurate(given: Given, forces: list[Response]) -> None:
    hint = (
        "The force is outside its band. The force at rest depends on K and the goal, "
        "and a softer spring makes it depend less on the box. The time taken depends mainly on D."
    )
    require_inside(forces, accurate(given), hint, "N")


def require_gentle(given: Given, forces: list[Response]) -> None:
    advice = "An impact is softer if the slide arrives more slowly, or with less mass."
    require_gentle_contact(forces, given.force, advice)


@once
def landings(given: Given, impedance: object) -> list[Response]:
    return [land(given, impedance, 8000, 0.004), land(given, impedance, 20000, -0.004)]


@part("The force is accurate in time", weight=2)
def is_accurate(given: Given, landings: list[Response]) -> None:
    require_accurate(given, landings)


@part("The impact is gentle", weight=2)
def is_gentle(given: Given, landings: list[Response]) -> None:
    require_gentle(given, landings)


def picture(given: Given, landings: list[Response]) -> Drawing:
    plot = plot_regulated(landings, accurate(given), "force (N)", limit=1.5 * given.force)
    return plot.figure(size=(6, 3))
