"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import control, dynamics, viz
from robolib.checks import Draw, Drawing, Function, Given, number, once, part, require

from ..shared import UNSTABLE, against, function, positive, record, stable


def given(draw: Draw) -> dict[str, object]:
    size = draw.uniform(0.4, 6, step=0.2)
    return {
        "I": (size * np.array([1, 1.5])).round(2),
        "w": (size * np.array([draw.integer(9, 11), draw.integer(15, 17)])).round(1),
        "knock": round(size * draw.uniform(5, 7), 1),
        "omega": draw.uniform(3, 4, step=0.1),
    }


def swing(given: Given, t):
    angle = given.omega * t
    return 0.5 * (1 - np.cos(angle)), 0.5 * given.omega * np.sin(angle), 0.5 * given.omega**2 * np.cos(angle)


def knocked(given: Given, flap_torque, inertia, weight, pushes):
    """The error and the torque, when the parcels give each of these fractions of their greatest push for 0.25 s."""
    plant = control.single_joint(
        inertia, 0, weight, disturbance=lambda t, q, qd: [given.knock * pushes[min(int(4 * t), 7)]]
    )

    def law(t, q, qd):
        return number(
            function(flap_torque, "flap_torque")(float(q[0]), float(qd[0]), *swing(given, t)), "The torque"
        )

    run = dynamics.simulate(plant, law, [0], duration=2, dt=0.005, substeps=1, bound=50)
    return {**record(run, swing(given, run.t)[0] - run.q[:, 0], True), "tau": run.tau[:, 0]}


def accurate(response):
    worst = np.abs(stable(response)[1]).max()
    require(
        worst < 0.002,
        "The error is too large. Check the bound, and the stiffness that λ and the layer's width give together.",
        f"It reaches {1000 * worst:.1f} mrad.",
    )


def smooth(given: Given, response):
    travel = np.abs(np.diff(response["tau"])).sum() / given.knock
    require(response["stable"], UNSTABLE)
    require(
        travel < 60,
        "The torque chatters. Inside the layer the law is a damper, and sampling limits that for the lightest flap.",
        f"Its changes add up to {travel:.0f} knocks.",
    )
    accurate(response)


@once
def sorting(given: Given, flap_torque: Function):
    return knocked(given, flap_torque, given.I[0], given.w[1], [-1, 0, 1, 0.5, -0.5, -1, 0, 1])


@part("The bound is a plausible one", weight=0)
def bound_is_plausible_one(given: Given, rho: object) -> None:
    require(
        positive(rho, "rho") > 1.02 * given.knock,
        "The bound must cover the errors of the model as well as the parcels.",
    )


@part("It stays within 2 mrad", weight=1.5)
def it_stays_within_mrad(sorting) -> None:
    accurate(sorting)


@part("It does so without chattering", weight=1.5)
def it_does_so_without_chattering(given: Given, sorting) -> None:
    smooth(given, sorting)


def picture(sorting) -> Drawing:
    error = against(sorting, "error (mrad)", (0, 2, -0.002, 0.002), ylim=(-6, 6), scale=1000)
    return viz.figure(
        error,
        viz.Plot("time (s)", "torque (N m)").curve(sorting["t"], sorting["tau"], color="blue"),
        size=(7, 2.8),
    )
