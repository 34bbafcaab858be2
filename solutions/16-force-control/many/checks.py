"""The numbers, drawings and checks that students can read."""

from robolib.checks import Draw, Drawing, Given, once, part, require

from ..shared import against, holds, on_a_slide, positive, stays_below, wall


def given(draw: Draw) -> dict[str, object]:
    kd, k = 5 * draw.integer(7, 12), draw.choice([1000, 1500, 2200, 3300, 5000, 7500])
    return {"kd": kd, "k_range": [k, 3 * k], "settle": round(16 / kd, 2)}


@once
def presses(given: Given, kf: object):
    gain = positive(kf, "kf")

    def law(x, v, f):
        return 10 * given.kd * (gain * (20 - f) - v) + f

    return [on_a_slide(10, wall(k), law, 1.6 * given.settle, 300) for k in given.k_range]


@part("The overshoot")
def checks_overshoot(presses) -> None:
    stays_below(presses, 22, "The force overshoots. The stiffest surface has the lowest damping ratio.")
    require(presses[1]["f"].max() > 19, "The force does not get to 19 N even on the stiffest surface.")


@part("The settling time")
def settling_time(given: Given, presses) -> None:
    holds(
        presses,
        "f",
        20,
        0.05,
        given.settle,
        "The force settles too late. The softest surface has the slowest pole, unless the stiffest rings.",
    )


def picture(given: Given, presses) -> Drawing:
    return against(presses, "f", "force (N)", 20, 0.05, given.settle, 1.6 * given.settle, 22).figure(
        size=(6, 3)
    )
