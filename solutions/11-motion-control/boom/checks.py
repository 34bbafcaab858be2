"""Computed torque for a turning and sliding boom. The true boom must get the specified error dynamics."""

import numpy as np

from robolib import control, dynamics, model, viz
from robolib.checks import Array, Draw, Drawing, Function, Given, array, call_text, close, expect, once, part

from ...reading import function
from ..shared import DOWN


def given(draw: Draw) -> dict[str, object]:
    return {
        "omega": draw.integer(6, 14),
        "_length": draw.uniform(0.8, 1.4, step=0.1),
        "_rod": draw.integer(3, 9),
        "_carriage": draw.uniform(1, 4, step=0.5),
        "_zero": draw.choice([0, np.pi / 2, -np.pi / 2]),
    }


def figure(given: Given) -> Drawing:
    scene = viz.Scene2D(xlim=(-1.3, 1.7))
    zero = scene.rotate("z", given._zero)
    zero.line([[0, 0], [0.8, 0]], color="gray", dash=True)
    zero.arc(0.45, 0.9, "$q_1$")
    rod = zero.rotate("z", 0.9)
    rod.rectangle([1.2, 0.05], [0.6, 0], color="gray", fill=0.6)
    rod.point([0, 0])
    rod.rectangle([0.15, 0.15], [0.8, 0], color="blue", fill=0.8)
    rod.dimension([0, 0], [0.8, 0], "$q_2$", [0, 0.2])
    rod.label(f"{given._carriage:g} kg", [0.85, -0.24], offset=[0, 0], color="blue")
    rod.label(f"rod: {given._rod} kg, {given._length:g} m", [1.38, 0], offset=[0, 0])
    scene.arrow([1.45, 0.3], [1.45, -0.1], "gravity", color="gray")
    return scene.figure((5.2, 3.2))


def true_boom(given: Given) -> model.Robot:
    along = np.array([np.cos(given._zero), np.sin(given._zero), 0])
    across = np.eye(3) - np.outer(along, along)
    central_inertia = given._rod * given._length**2 / 12 * across
    rod = dynamics.Body(given._rod, along * given._length / 2, central_inertia)
    carriage = dynamics.point_mass(given._carriage)
    joints = model.from_screws([[0, 0, 1, 0, 0, 0], [0, 0, 0, *along]], np.eye(4))
    return dynamics.with_bodies(joints, [rod, carriage], "space")


def require_error_dynamics(
    given: Given, boom_torque: object, state: Array, errors: Array, otherwise: str
) -> None:
    """`state` holds q and its rate. `errors` holds e, its rate and the planned acceleration."""
    robot = true_boom(given)
    law = function(boom_torque, "boom_torque")
    q, qd = state
    e, e_rate, planned = errors
    arguments = (q, qd, q + e, qd + e_rate, planned)

    def is_critically_damped(tau: Array) -> bool:
        e_acceleration = planned - dynamics.forward(robot, q, qd, tau, DOWN)
        return close(e_acceleration, -2 * given.omega * e_rate - given.omega**2 * e)

    def with_gravity(tau: Array) -> Array:
        return tau + dynamics.gravity_torque(robot, q, DOWN)

    def with_velocity_terms(tau: Array) -> Array:
        return tau + dynamics.coriolis_matrix(robot, q, qd) @ qd

    mistakes: dict[str, Function] = {
        "The gravity terms are missing.": with_gravity,
        "The Coriolis and centripetal terms are missing.": with_velocity_terms,
    }
    expect(
        array(law(*arguments), (2,), "The result"),
        is_critically_damped,
        mistakes,
        otherwise=otherwise,
        detail=f"Try {call_text(law, *arguments)}",
    )


def some_state(draw: Draw, *, moving: bool) -> Array:
    q = [draw.uniform(-2, 2, step=0.01), draw.uniform(0.3, 0.8, step=0.01)]
    qd = draw.uniform(1, 2, 2, step=0.01) * draw.sign(2) if moving else np.zeros(2)
    return np.array([q, qd])


def some_errors(draw: Draw) -> Array:
    return np.array([draw.uniform(-size, size, 2, step=0.01) for size in (0.1, 1, 5)])


@part("It holds the boom still")
def holds_still(given: Given, draw: Draw, boom_torque: object) -> None:
    hint = (
        "At rest on the goal, the boom does not stay still. "
        "Only the gravity terms act there, and q1 is measured from the dashed line."
    )
    for _ in range(4):
        require_error_dynamics(given, boom_torque, some_state(draw, moving=False), np.zeros((3, 2)), hint)


@part("From rest, errors decay as specified")
def decays_from_rest(given: Given, draw: Draw, boom_torque: object) -> None:
    hint = (
        "From rest the error dynamics are wrong. "
        "There the torque is the gravity terms, plus the mass matrix times the whole acceleration wanted."
    )
    for _ in range(4):
        require_error_dynamics(given, boom_torque, some_state(draw, moving=False), some_errors(draw), hint)


@part("In motion, errors decay as specified")
def decays_in_motion(given: Given, draw: Draw, boom_torque: object) -> None:
    hint = "In motion the error dynamics are wrong. If the other parts pass, check the terms that hold qd."
    for _ in range(4):
        require_error_dynamics(given, boom_torque, some_state(draw, moving=True), some_errors(draw), hint)


@once
def reaching(given: Given, boom_torque: object) -> tuple[Array, Array]:
    """The times of a step, and each joint's error as a fraction of its step."""
    law = function(boom_torque, "boom_torque")
    start = np.array([0, 0.3])
    goal = np.array([1.0, 0.8])

    def torque(t: float, q: Array, qd: Array) -> Array:
        return array(law(q, qd, goal, np.zeros(2), np.zeros(2)), (2,), "The result")

    plant = dynamics.Plant(true_boom(given), DOWN)
    run = dynamics.simulate(plant, torque, start, duration=7 / given.omega, dt=0.05 / given.omega)
    return run.t, (goal - run.q) / (goal - start)


def picture(given: Given, reaching: tuple[Array, Array]) -> Drawing:
    t, errors = reaching
    specified = control.SecondOrder(1, given.omega).error(t)
    plot = viz.Plot("time (s)", "error, as a fraction of the step", ylim=(-0.5, 1.2))
    plot.curve(t, errors, ["$q_1$", "$q_2$"])
    plot.curve(t, specified, "specified", color="ink", dash=True, width=1)
    return plot.figure((5.5, 3))
