"""A controller for a joint whose motor saturates, judged by simulating a step and then a steady wind."""

import itertools
from typing import NamedTuple

import numpy as np

from robolib import control, dynamics, viz
from robolib.checks import Array, Draw, Drawing, Given, number, once, part, require

from ...reading import function
from ...responses import Band, Response, plot_against, require_inside, require_stable

START = -0.9
GOAL = 0.2
WIND_BEGINS = 1.8


class Requirement(NamedTuple):
    """A band for the angle less the goal, and what to say if the arm leaves it."""

    band: Band
    hint: str


OVERSHOOT = Requirement(
    Band(0, WIND_BEGINS, -2, 0.055),
    "It overshoots. Damping lowers the overshoot, and so does a guard against wind-up.",
)
SETTLING = Requirement(
    Band(1, WIND_BEGINS, -0.022, 0.022),
    "It has not settled after 1 s. The picture shows whether it creeps, rings or sags under its weight.",
)
STIFFNESS = Requirement(
    Band(WIND_BEGINS, 3, -0.01, 0.01),
    "In the wind it is too far from the goal. A stiffer loop gives way less.",
)
NO_LASTING_ERROR = Requirement(
    Band(2.8, 3, -2e-4, 2e-4),
    "An error remains under the steady wind. An integral can remove it, if it acts within a second.",
)


def given(draw: Draw) -> dict[str, object]:
    I = draw.uniform(0.5, 8, step=0.1)
    w = round(I * draw.uniform(12, 16))
    b = round(I * draw.uniform(0.3, 1), 1)
    return {"I": I, "b": b, "w": w, "limit": round(1.8 * w)}


def raise_arm(given: Given, make_barrier: object, board: float, wind: float) -> Response:
    """The angle less the goal. The board is a share of the arm's inertia and weight, the wind one of w."""
    make = function(make_barrier, "make_barrier")
    controller = function(make(), "What make_barrier returns")

    def torque(t: float, q: Array, qd: Array) -> float:
        return number(controller(t, float(q[0]), float(qd[0])), "The torque")

    def wind_torque(t: float, q: Array, qd: Array) -> list[float]:
        return [wind * given.w if t > WIND_BEGINS else 0.0]

    def is_over_the_top(t: float, q: Array, qd: Array) -> bool:
        return bool(abs(q[0]) > 4)

    plant = control.single_joint(
        given.I * (1 + board),
        given.b,
        given.w * (1 + board),
        torque_limits=given.limit,
        disturbance=wind_torque,
    )
    run = dynamics.simulate(plant, torque, [START], duration=3, dt=0.005, substeps=1, until=is_over_the_top)
    # Saturation keeps an unstable loop bounded. Its torque then swings from one limit to the other.
    final_swing = np.ptp(run.tau[-60:])
    stable = run.status == "finished" and bool(final_swing < 1.5 * given.limit)
    return Response(run.t, run.q[:, 0] - GOAL, stable, f"board {board:.0%}, wind {wind:+.2f} w")


def require_meets(response: Response, requirement: Requirement) -> None:
    require_stable([response])
    require(
        response.y.max() > -0.5,
        "The arm never comes near the goal. "
        "Check the sign of the error, and that the torque can lift the weight.",
    )
    require_inside([response], requirement.band, requirement.hint, "rad from the goal")


@once
def raising(given: Given, draw: Draw, make_barrier: object) -> Response:
    board = draw.uniform(0.15, 0.25)
    wind = draw.sign() * draw.uniform(0.15, 0.2)
    return raise_arm(given, make_barrier, board, wind)


@part("Overshoot")
def overshoot(raising: Response) -> None:
    require_meets(raising, OVERSHOOT)


@part("Settling")
def settling(raising: Response) -> None:
    require_meets(raising, SETTLING)


@part("Stiffness against the wind")
def stiffness(raising: Response) -> None:
    require_meets(raising, STIFFNESS)


@part("No lasting error")
def no_lasting_error(raising: Response) -> None:
    require_meets(raising, NO_LASTING_ERROR)


@part("With no board, and with the heaviest")
def at_the_extremes(given: Given, make_barrier: object) -> None:
    for board, wind in itertools.product((0, 0.25), (-0.2, 0.2)):
        response = raise_arm(given, make_barrier, board, wind)
        for requirement in OVERSHOOT, SETTLING, STIFFNESS, NO_LASTING_ERROR:
            require_meets(response, requirement)


def picture(raising: Response) -> Drawing:
    unnamed = Response(raising.t, raising.y, raising.stable)
    rising = OVERSHOOT.band._replace(end=SETTLING.band.start)
    whole = plot_against([unnamed], [rising, SETTLING.band], "angle less goal (rad)", ylim=(-1.2, 0.5))
    narrow_bands = [SETTLING.band, STIFFNESS.band, NO_LASTING_ERROR.band]
    close_up = plot_against([unnamed], narrow_bands, "close up (mrad)", ylim=(-25, 25), scale=1000)
    return viz.figure(whole, close_up, size=(7, 2.8))
