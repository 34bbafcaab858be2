"""One force gain, judged by simulating a press on the softest surface and on the stiffest."""

from robolib.checks import Draw, Drawing, Given, once, part, require

from ...reading import positive
from ...responses import Band, Response, band_around, require_inside
from ..shared import force_on_a_slide, plot_regulated, require_peak_below, wall

MASS = 10
WANTED = 20
HIGHEST = 22


def given(draw: Draw) -> dict[str, object]:
    kd = 5 * draw.integer(7, 12)
    softest = draw.choice([1000, 1500, 2200, 3300, 5000, 7500])
    return {"kd": kd, "k_range": [softest, 3 * softest], "settle": round(16 / kd, 2)}


def settled(given: Given) -> Band:
    return band_around(WANTED, 0.05, given.settle, 1.6 * given.settle)


@once
def presses(given: Given, kf: object) -> list[Response]:
    gain = positive(kf, "kf")

    def motor_force(x: float, speed: float, force: float) -> float:
        acceleration = given.kd * (gain * (WANTED - force) - speed)
        return MASS * acceleration + force

    duration = settled(given).end
    return [force_on_a_slide(MASS, wall(k), motor_force, duration, breaking_force=300) for k in given.k_range]


@part("The overshoot")
def does_not_overshoot(presses: list[Response]) -> None:
    hint = "The force overshoots. The stiffest surface has the lowest damping ratio."
    require_peak_below(presses, HIGHEST, hint)
    _, on_the_stiffest = presses
    require(on_the_stiffest.y.max() > 19, "The force does not get to 19 N even on the stiffest surface.")


@part("The settling time")
def settles(given: Given, presses: list[Response]) -> None:
    hint = "The force settles too late. The softest surface has the slowest pole, unless the stiffest rings."
    require_inside(presses, settled(given), hint, "N")


def picture(given: Given, presses: list[Response]) -> Drawing:
    plot = plot_regulated(presses, settled(given), "force (N)", limit=HIGHEST)
    return plot.figure(size=(6, 3))
