"""Gains for three nested loops, judged by simulating a step, a sudden load and a heavy tool."""

from collections.abc import Callable

import numpy as np

from robolib import control, dynamics, viz
from robolib.checks import Array, Draw, Drawing, Given, array, once, part, require

from ...responses import Band, Response, band_around, plot_against, require_inside, require_stable

HEAVY_TOOL = 1.3
HIGHEST_STEP = 1.03
#: A design that is typed with a few digits may pass a limit by this factor.
SLACK = 1.002


def given(draw: Draw) -> dict[str, object]:
    km = draw.uniform(0.5, 4, step=0.1)
    Tm = draw.uniform(1, 3, step=0.1)
    omega = draw.integer(12, 22)
    load = draw.integer(4, 12)
    factor = draw.uniform(2.5, 3.5)
    return {
        "km": km,
        "Tm": Tm,
        "max_omega": omega,
        "max_ka": round(1.4 * factor / km, 2),
        "settling": round(5.2 / omega, 3),
        "load": load,
        "max_deflection": round(load * km / (factor * omega**2 * Tm), 5),
    }


def duration_of_test(given: Given) -> float:
    return 1.5 * given.settling


def respond(
    design: control.CascadeGains,
    duration: float,
    goal: float = 0,
    load: Callable[[float], float] | None = None,
    tool: float = 1,
) -> Response:
    """The head's angle, from rest at zero. The load is a function of time, and the tool multiplies Tm."""

    def disturbance(t: float, q: Array, qd: Array) -> list[float]:
        return [load(t) if load else 0.0]

    inertia = tool * design.Tm / design.km
    plant = control.single_joint(inertia, 1 / design.km, disturbance=disturbance if load else None)
    run = dynamics.simulate(plant, control.cascade(goal, design), [0], duration=duration, dt=0.0005)
    stable = run.status == "finished" and bool(np.abs(run.q).max() < 2.5)
    return Response(run.t, run.q[:, 0], stable)


@once
def design(given: Given, cutter_gains: object) -> control.CascadeGains:
    gains = array(cutter_gains, (3,), "cutter_gains")
    require(
        gains > 0, "All three gains should be above zero. Two loops alone cannot meet this specification."
    )
    return control.CascadeGains(given.km, given.Tm, *gains)


@once
def stepped(given: Given, design: control.CascadeGains) -> Response:
    return respond(design, duration_of_test(given), goal=1)


@once
def loaded(given: Given, design: control.CascadeGains) -> Response:
    return respond(design, duration_of_test(given), load=lambda t: given.load)


def require_allowed(given: Given, design: control.CascadeGains) -> None:
    omega = np.sqrt(design.polynomial[2])
    require(
        omega <= SLACK * given.max_omega,
        "The natural frequency is too high, and would excite the frame.",
        f"It is {omega:.2f} rad/s.",
    )
    require(design.ka <= SLACK * given.max_ka, "KA is too large.")


def require_no_overshoot(step: Response, hint: str) -> None:
    require_stable([step])
    require(step.y.max() < HIGHEST_STEP, hint, f"It overshoots by {step.y.max() - 1:.1%}.")


def settled(given: Given) -> Band:
    return band_around(1, 0.02, given.settling, duration_of_test(given))


@part("The step response")
def follows_a_step(given: Given, design: control.CascadeGains, stepped: Response) -> None:
    require_stable([stepped])
    require_allowed(given, design)
    require_no_overshoot(
        stepped, "The step overshoots. For a given ωn, the damping ratio is set by KP alone."
    )
    hint = "The step settles too late. It is quickest with the highest ωn allowed, and ζ a little below 1."
    require_inside([stepped], settled(given), hint, "rad")


@part("The limits on ωn and KA", weight=0)
def keeps_the_limits(given: Given, design: control.CascadeGains, stepped: Response) -> None:
    require_stable([stepped])
    require_allowed(given, design)


@part("The deflection under load", weight=1.5)
def resists_a_load(given: Given, design: control.CascadeGains, loaded: Response) -> None:
    require_stable([loaded])
    require_allowed(given, design)
    allowed = Band(0, duration_of_test(given), -given.max_deflection, given.max_deflection)
    hint = "The load deflects the head too far. The rejection factor divides every effect of a load."
    require_inside([loaded], allowed, hint, "rad")


@part("With a heavy tool, on an interrupted cut")
def is_robust(given: Given, draw: Draw, design: control.CascadeGains) -> None:
    require_allowed(given, design)
    require_no_overshoot(
        respond(design, duration_of_test(given), goal=1, tool=HEAVY_TOOL),
        "With the heavy tool the step overshoots. Inertia lowers the damping ratio, so leave some margin.",
    )
    hertz = draw.uniform(1, 5)

    def interrupted(t: float) -> float:
        is_cutting = (hertz * t) % 1 < 0.5
        return given.load if is_cutting else 0.0

    cut = respond(design, 1, load=interrupted, tool=HEAVY_TOOL)
    limit = 1.1 * given.max_deflection
    hint = (
        "The interrupted cut deflects the head too far. The rejection factor divides every effect of a load."
    )
    require_inside([cut], Band(0, 1, -limit, limit), hint, "rad")


def picture(given: Given, stepped: Response, loaded: Response) -> Drawing:
    rising = Band(0, given.settling, 0, HIGHEST_STEP)
    step = plot_against([stepped], [rising, settled(given)], "step response", ylim=(0, 1.4))
    allowed = Band(0, duration_of_test(given), 0, given.max_deflection)
    deflection = plot_against([loaded], [allowed], "deflection (mrad)", scale=1000)
    return viz.figure(step, deflection, size=(7, 2.8))
