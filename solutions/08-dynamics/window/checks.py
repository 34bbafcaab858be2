"""An arm that slides on a pane. The student's torques are applied, and the force and motion are measured."""

from dataclasses import dataclass

import numpy as np

from robolib import dynamics, kinematics, model, viz
from robolib.checks import Array, Draw, Drawing, Given, array, close, number, once, part, require

from ...reading import within
from ..shared import DOWN

#: The light last link turns the rounding of a torque into an effect that is many times as large.
ROUNDING_GROWTH = 10


@dataclass
class Outcome:
    """What the student's torques do."""

    force: float
    force_without_gravity: float
    climb: float
    wrist_acceleration: float


def given(draw: Draw) -> dict[str, object]:
    lengths = draw.uniform(0.3, 0.6, 3, step=0.05)
    masses = draw.uniform(2, 5, 3, step=0.5)
    q = np.array([draw.uniform(low, low + 0.3, step=0.01) for low in (0.9, -1.4, 0.4)])
    later_rates = draw.uniform(1, 2, 2, step=0.1)
    # The first joint's rate keeps the tip on the pane.
    normal_row = kinematics.jacobian(model.catalogue.planar_3r(lengths, masses), q, "geometric")[0]
    first_rate = -normal_row[1:] @ later_rates / normal_row[0]
    return {
        "lengths": lengths,
        "masses": masses,
        "q": q,
        "qd": np.array([first_rate, *later_rates]),
        "force": draw.integer(10, 30),
        "climb": draw.uniform(1, 3, step=0.5),
    }


def arm_of(given: Given) -> model.Robot:
    return model.catalogue.planar_3r(given.lengths, given.masses)


@part("A push meets this mass", weight=2)
def apparent_mass(given: Given, m_normal: object) -> None:
    mass = number(m_normal, "m_normal")
    free = dynamics.task_space(arm_of(given), given.q, given.qd, rows=[0]).inertia[0, 0]
    guided = dynamics.task_space(arm_of(given), given.q, given.qd, rows=[0, 1]).inertia[0, 0]
    if within(mass, guided, 5e-3):
        hint = "The tip is free to swerve, so this is not an entry of the 2 × 2 matrix Λ."
    else:
        hint = "This is not the apparent mass. A unit force along x accelerates the tip along x at 1/m."
    require(within(mass, free, 5e-3), hint)


@once
def outcome(given: Given, tau_wipe: object) -> Outcome:
    tau = array(tau_wipe, (3,), "tau_wipe")
    arm = arm_of(given)
    J = kinematics.jacobian(arm, given.q, "geometric")
    J_dot = kinematics.jacobian_derivative(arm, given.q, given.qd, "geometric")
    motion = dynamics.constrained(arm, given.q, given.qd, tau, J[:1], J_dot[:1], DOWN)
    weightless = dynamics.constrained(arm, given.q, given.qd, tau, J[:1], J_dot[:1], np.zeros(3))
    tip_acceleration: Array = J @ motion.qdd + J_dot @ given.qd
    return Outcome(
        force=motion.multipliers[0],
        force_without_gravity=weightless.multipliers[0],
        climb=tip_acceleration[1],
        wrist_acceleration=motion.qdd[2],
    )


def meets(effect: float, wanted: float, tolerance: float) -> bool:
    """Whether they differ by at most the tolerance. Scaling both lets `close` recognise a rounded torque."""
    return close((effect - wanted) / ROUNDING_GROWTH, 0, tolerance / ROUNDING_GROWTH)


@part("The force on the pane", weight=2)
def force_on_the_pane(given: Given, outcome: Outcome) -> None:
    if meets(outcome.force, -given.force, 0.05):
        hint = "The tip pulls on the pane in place of pushing. Check the sign of Aᵀλ."
    elif meets(outcome.force_without_gravity, given.force, 0.05):
        hint = "This would be right without gravity. Gravity is (0, -9.81, 0), which is not the default."
    else:
        hint = "With these torques, the force on the pane is not the one asked for."
    require(meets(outcome.force, given.force, 0.05), hint, f"It is {outcome.force:.2f} N.")


@part("The motion along the pane", weight=3)
def motion_along_the_pane(given: Given, outcome: Outcome) -> None:
    require(
        meets(outcome.climb, given.climb, 0.02),
        "With these torques, the tip's upward acceleration is not the one asked for.",
        f"It is {outcome.climb:.2f} m/s².",
    )
    require(
        meets(outcome.wrist_acceleration, 0, 0.05),
        "The tip moves as asked, but joint 3 accelerates.",
        f"Its acceleration is {outcome.wrist_acceleration:.2f} rad/s².",
    )


def picture(given: Given, outcome: Outcome) -> Drawing:
    arm = arm_of(given)
    tip = kinematics.forward(arm, given.q)[:2, 3]
    push = 0.3 * np.clip(outcome.force / given.force, -2, 2)
    rise = 0.3 * np.clip(outcome.climb / given.climb, -2, 2)
    scene = viz.Scene2D()
    scene.line(tip + np.array([[0.04, -0.6], [0.04, 0.45]]), color="sky", width=3)
    scene.robot(arm, given.q, tool=False)
    scene.vector(tip, [push, 0], color="orange", legend=f"{outcome.force:.2f} N, for {given.force:g} asked")
    scene.vector(
        tip, [0, rise], color="purple", legend=f"{outcome.climb:.2f} m/s², for {given.climb:g} asked"
    )
    return scene.figure(size=(5.5, 3.8))
