"""The numbers, drawings and checks that students can read."""

from robolib.checks import Draw, Drawing, Given, array, once, part, require

from ..shared import against, holds, on_a_slide, positive, stays_below, wall


def given(draw: Draw) -> dict[str, object]:
    return {"force": draw.choice([16, 19, 23, 28, 34, 41]), "gap": draw.integer(12, 24) / 1000}


def land(given: Given, impedance, k, offset):
    M, D, K, goal = array(impedance, (4,), "impedance")
    M, past = positive(M, "M_d"), [0.0, 0.0]

    def law(x, v, f):
        past.append(f)
        return 5 / M * (K * (goal - x) - D * v - past[-3]) + past[-3]

    return on_a_slide(5, wall(k, (given.gap + offset, 0)), law, 1.5, 15 * given.force)


@once
def landings(given: Given, impedance: object):
    return [land(given, impedance, 8000, 0.004), land(given, impedance, 20000, -0.004)]


def accurate(given: Given, runs):
    holds(
        runs,
        "f",
        given.force,
        0.1,
        1.2,
        "The force is outside its band. If it has settled there, use a softer spring and a deeper goal; if not, change the damping.",
    )


def gentle(given: Given, runs):
    stays_below(runs, 1.5 * given.force, "The impact is too hard. Arrive more slowly, or with less mass.")
    require(
        min(run["f"].max() for run in runs) > given.force / 2,
        "The slide never presses with half the wanted force.",
    )


@part("The force is accurate in time", weight=2)
def force_is_accurate_in_time(given: Given, landings) -> None:
    accurate(given, landings)


@part("The impact is gentle", weight=2)
def impact_is_gentle(given: Given, landings) -> None:
    gentle(given, landings)


def picture(given: Given, landings) -> Drawing:
    return against(landings, "f", "force (N)", given.force, 0.1, 1.2, 1.5, 1.5 * given.force).figure(
        size=(6, 3)
    )
