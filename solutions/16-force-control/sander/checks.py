"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import dynamics, kinematics, model, viz
from robolib.checks import Draw, Drawing, Function, Given, array, once, part, require

from ..shared import against, holds, into, stays_below, wall


def given(draw: Draw) -> dict[str, object]:
    return {
        "q0": [draw.uniform(0.4, 0.6, step=0.05), draw.uniform(-1.8, -1.6, step=0.05)],
        "tilt": draw.sign() * draw.uniform(0.2, 0.5, step=0.05),
        "force": draw.integer(16, 30),
        "speed": draw.integer(7, 12) / 100,
    }


def sand(given: Given, make_sander, k, degrees, friction, tool):
    require(callable(make_sander), "make_sander should be a function.")
    law, arm = make_sander(), model.catalogue.planar_2r((0.5, 0.4), (6, 4))
    require(callable(law), "make_sander() should return the controller, a function of (t, q, qd, wrench).")
    n, start = into(given.tilt + np.radians(degrees)), kinematics.forward(arm, given.q0)[:2, 3]
    run = dynamics.simulate(
        dynamics.Plant(
            arm, (0, -9.81, 0), payload=tool, surfaces=[wall(k, start, n, damping=20, friction=friction)]
        ),
        lambda *state: array(law(*state), (2,), "The controller's torques"),
        given.q0,
        duration=1.4,
        dt=0.004,
        wrench_sensor=True,
        until=lambda t, q, qd, wrench: bool(np.abs(wrench).max() > 15 * given.force or np.abs(qd).max() > 4),
    )
    speed = (kinematics.jacobian(arm, run.q, "geometric")[:, :2] @ run.qd[..., None])[..., 0] @ [-n[1], n[0]]
    stayed = (start - kinematics.forward(arm, run.q[-1])[:2, 3]) @ n < 0.03
    return {
        "t": run.t,
        "f": run.force[:, :2] @ n,
        "v": speed,
        "stable": bool(run.status == "finished" and stayed),
        "name": f"{k:.0f} N/m",
    }


@once
def strokes(given: Given, make_sander: Function):
    return [sand(given, make_sander, 5000, -3, 0.1, 0), sand(given, make_sander, 20000, 3, 0.3, 0.4)]


def steady_force(given: Given, runs):
    holds(
        runs,
        "f",
        given.force,
        0.05,
        0.8,
        "The force is outside its band. A misjudged tilt or weight leaves a steady error, which an integral removes. If you have one, see in the picture whether it is too slow or rings.",
    )


def steady_speed(given: Given, runs):
    holds(
        runs,
        "v",
        given.speed,
        0.05,
        0.8,
        "The speed is outside its band. The motion loop needs a reference that moves along the board.",
    )


def no_gouge(given: Given, runs):
    stays_below(
        runs,
        1.5 * given.force,
        "The force overshoots. On a board stiffer than you assumed, the loop is less damped.",
    )
    require(
        min(run["f"].max() for run in runs) > given.force / 2,
        "The tool never presses with half the wanted force.",
    )


@part("The force", weight=3)
def checks_force(given: Given, strokes) -> None:
    steady_force(given, strokes)


@part("The speed", weight=2)
def checks_speed(given: Given, strokes) -> None:
    steady_speed(given, strokes)


@part("The peak", weight=2)
def checks_peak(given: Given, strokes) -> None:
    no_gouge(given, strokes)


def picture(given: Given, strokes) -> Drawing:
    force = against(strokes, "f", "force (N)", given.force, 0.05, 0.8, 1.4, 1.5 * given.force)
    return viz.figure(force, against(strokes, "v", "speed (m/s)", given.speed, 0.05, 0.8, 1.4), size=(7.5, 3))
