"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import dynamics, kinematics, model, viz
from robolib.checks import Draw, Drawing, Given, array, number, once, part, require

from ..shared import DOWN, near


def given(draw: Draw) -> dict[str, object]:
    lengths, masses = draw.uniform(0.3, 0.6, 3, step=0.05), draw.uniform(2, 5, 3, step=0.5)
    q = np.array([draw.uniform(low, low + 0.3, step=0.01) for low in (0.9, -1.4, 0.4)])
    J = kinematics.jacobian(model.catalogue.planar_3r(lengths, masses), q, "geometric")[0]
    rest = draw.uniform(1, 2, 2, step=0.1)
    return {
        "lengths": lengths,
        "masses": masses,
        "q": q,
        "qd": np.r_[-J[1:] @ rest / J[0], rest],
        "force": draw.integer(10, 30),
        "climb": draw.uniform(1, 3, step=0.5),
    }


@once
def wiper(given: Given):
    arm = model.catalogue.planar_3r(given.lengths, given.masses)
    return (
        arm,
        kinematics.jacobian(arm, given.q, "geometric"),
        kinematics.jacobian_derivative(arm, given.q, given.qd, "geometric"),
    )


@once
def outcome(given: Given, wiper, tau_wipe: object):
    arm, J, J_dot = wiper
    return dynamics.constrained(
        arm, given.q, given.qd, array(tau_wipe, (3,), "tau_wipe"), J[:1], J_dot[:1], DOWN
    )


@part("A push meets this mass", weight=2)
def push_meets_this_mass(given: Given, wiper, m_normal: object) -> None:
    mass = number(m_normal, "m_normal")
    alone, both = (
        dynamics.task_space(wiper[0], given.q, given.qd, rows=rows).inertia[0, 0] for rows in ([0], [0, 1])
    )
    require(
        near(mass, alone),
        "The tip is free to swerve, so this is not an entry of the 2 × 2 matrix Λ."
        if near(mass, both)
        else "Apply a unit force along x, and find the tip's acceleration along x.",
    )


@part("The force on the pane", weight=2)
def force_on_pane(given: Given, outcome) -> None:
    require(
        abs(outcome.multipliers[0] - given.force) < 0.05,
        "The force on the pane is wrong. Check the sign of Aᵀλ, gravity, and the term in J̇.",
        f"It is {outcome.multipliers[0]:.2f} N.",
    )


@part("The motion along the pane", weight=3)
def motion_along_pane(given: Given, wiper, outcome) -> None:
    climb = wiper[1][1] @ outcome.qdd + wiper[2][1] @ given.qd
    require(
        abs(climb - given.climb) < 0.02,
        "The tip's acceleration is J q̈ + J̇ q̇, and yours is not as asked.",
        f"It climbs at {climb:.2f} m/s².",
    )
    require(abs(outcome.qdd[2]) < 0.05, "Joint 3 accelerates. That condition is the third equation for q̈.")


def picture(given: Given, wiper, outcome) -> Drawing:
    arm, J, J_dot = wiper
    tip, force, climb = (
        kinematics.forward(arm, given.q)[:2, 3],
        outcome.multipliers[0],
        J[1] @ outcome.qdd + J_dot[1] @ given.qd,
    )
    scene = viz.Scene2D().line(tip + [[0.04, -0.6], [0.04, 0.45]], color="sky", width=3)
    scene.robot(arm, given.q, tool=False)
    for size, asked, axis, unit, color in (
        (force, given.force, [1, 0], "N", "orange"),
        (climb, given.climb, [0, 1], "m/s²", "purple"),
    ):
        scene.vector(
            tip,
            0.3 * np.clip(size / asked, -2, 2) * np.array(axis),
            color=color,
            legend=f"{size:.2f} {unit}, for {asked:g} asked",
        )
    return scene.figure(size=(5.5, 3.8))
