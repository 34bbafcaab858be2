"""Robust control of an uncertain flap, judged by its error and its torque while parcels knock it."""

from dataclasses import dataclass

import numpy as np

from robolib import control, dynamics, viz
from robolib.checks import Array, Draw, Drawing, Given, number, once, part, require

from ...reading import function, positive
from ...responses import Band, Response, plot_against, require_inside, require_stable

DURATION = 2
#: The parcels' torque is steady for this long.
PUSH_TIME = 0.25
ACCURATE = Band(0, DURATION, -0.002, 0.002)


@dataclass(frozen=True)
class Swing:
    error: Response
    torque: Array


def given(draw: Draw) -> dict[str, object]:
    size = draw.uniform(0.4, 6, step=0.2)
    inertias = size * np.array([1, 1.5])
    weights = size * np.array([draw.integer(9, 11), draw.integer(15, 17)])
    return {
        "I": inertias.round(2),
        "w": weights.round(1),
        "knock": round(size * draw.uniform(5, 7), 1),
        "omega": draw.uniform(3, 4, step=0.1),
    }


def desired(given: Given, t: float | Array) -> Array:
    """The desired angle, speed and acceleration."""
    phase = given.omega * t
    angle = 0.5 * (1 - np.cos(phase))
    speed = 0.5 * given.omega * np.sin(phase)
    acceleration = 0.5 * given.omega**2 * np.cos(phase)
    return np.array([angle, speed, acceleration])


def knocked(given: Given, flap_torque: object, inertia: float, weight: float, pushes: Array) -> Swing:
    """One run, in which the parcels give each of these shares of their greatest torque in turn."""
    law = function(flap_torque, "flap_torque")

    def parcels(t: float, q: Array, qd: Array) -> list[float]:
        index = min(int(t / PUSH_TIME), len(pushes) - 1)
        return [given.knock * pushes[index]]

    def torque(t: float, q: Array, qd: Array) -> float:
        return number(law(float(q[0]), float(qd[0]), *desired(given, t)), "The torque")

    plant = control.single_joint(inertia, 0, weight, disturbance=parcels)
    run = dynamics.simulate(plant, torque, [0], duration=DURATION, dt=0.005, substeps=1, bound=50)
    error = desired(given, run.t)[0] - run.q[:, 0]
    name = f"I = {inertia:g}, w = {weight:g}"
    return Swing(Response(run.t, error, run.status == "finished", name), run.tau[:, 0])


def total_change(given: Given, swing: Swing) -> float:
    """The torque's changes, added without sign, in units of the parcels' greatest torque."""
    return float(np.abs(np.diff(swing.torque)).sum() / given.knock)


def require_accurate(swing: Swing) -> None:
    hint = "The error is too large. It depends on the bound, and on the stiffness inside the boundary layer."
    require_inside([swing.error], ACCURATE, hint, "rad")


def require_smooth_and_accurate(given: Given, swing: Swing) -> None:
    require_stable([swing.error])
    change = total_change(given, swing)
    require(
        change < 60,
        "The torque chatters. Inside a boundary layer the law is a damper, "
        "and sampling limits that damper most for the lightest flap.",
        f"With {swing.error.name}, its changes add up to {change:.0f} times flap.knock.",
    )
    require_accurate(swing)


@once
def sorting(given: Given, flap_torque: object) -> Swing:
    pushes = np.array([-1, 0, 1, 0.5, -0.5, -1, 0, 1])
    return knocked(given, flap_torque, given.I[0], given.w[1], pushes)


@part("The bound is a plausible one", weight=0)
def bound_is_plausible(given: Given, rho: object) -> None:
    require(
        positive(rho, "rho") > 1.02 * given.knock,
        "The bound must cover the errors of the model as well as the parcels.",
    )


@part("It stays within 2 mrad", weight=1.5)
def is_accurate(sorting: Swing) -> None:
    require_accurate(sorting)


@part("It does so without chattering", weight=1.5)
def is_smooth(given: Given, sorting: Swing) -> None:
    require_smooth_and_accurate(given, sorting)


@part("Other flaps, and other parcels", weight=2)
def is_robust(given: Given, draw: Draw, flap_torque: object) -> None:
    for inertia, weight in zip(given.I, given.w, strict=True):
        directions = draw.sign() * np.resize([1, -1], 8)
        pushes = directions * draw.uniform(0.8, 1, 8)
        require_smooth_and_accurate(given, knocked(given, flap_torque, inertia, weight, pushes))


def picture(sorting: Swing) -> Drawing:
    error = plot_against([sorting.error], [ACCURATE], "error (mrad)", ylim=(-6, 6), scale=1000)
    torque = viz.Plot("time (s)", "torque (N m)")
    torque.curve(sorting.error.t, sorting.torque, color="blue")
    return viz.figure(error, torque, size=(7, 2.8))
