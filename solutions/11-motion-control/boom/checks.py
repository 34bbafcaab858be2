"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import control, dynamics, model, viz
from robolib.checks import Draw, Drawing, Function, Given, array, close, once, part, require

from ..shared import DOWN, function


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
    zero = (
        scene.rotate("z", given._zero)
        .line([[0, 0], [0.8, 0]], color="gray", dash=True)
        .arc(0.45, 0.9, "$q_1$")
    )
    rod = zero.rotate("z", 0.9).rectangle([1.2, 0.05], [0.6, 0], color="gray", fill=0.6).point([0, 0])
    rod.rectangle([0.15, 0.15], [0.8, 0], color="blue", fill=0.8).dimension(
        [0, 0], [0.8, 0], "$q_2$", [0, 0.2]
    )
    rod.label(f"{given._carriage:g} kg", [0.85, -0.24], offset=[0, 0], color="blue")
    rod.label(f"rod: {given._rod} kg, {given._length:g} m", [1.38, 0], offset=[0, 0])
    return scene.arrow([1.45, 0.3], [1.45, -0.1], "gravity", color="gray").figure((5.2, 3.2))


def robot(given: Given):
    u, L, m = np.array([np.cos(given._zero), np.sin(given._zero), 0]), given._length, given._rod
    bodies = [
        dynamics.Body(m, u * L / 2, m * L**2 / 12 * (np.eye(3) - np.outer(u, u))),
        dynamics.point_mass(given._carriage),
    ]
    return dynamics.with_bodies(
        model.from_screws([[0, 0, 1, 0, 0, 0], [0, 0, 0, *u]], np.eye(4)), bodies, "space"
    )


def obeys(given: Given, draw: Draw, law, moving, erring, hint):
    """On the true boom, the torque must produce the acceleration that the error dynamics demand."""
    plant = robot(given)
    for _ in range(4):
        q, qd = (
            np.array([draw.uniform(-2, 2), draw.uniform(0.3, 0.8)]),
            moving * draw.uniform(1, 2, 2) * draw.sign(2),
        )
        e, ed, planned = erring * draw.uniform(-1, 1, (3, 2)) * [[0.1], [1], [5]]
        tau = array(function(law, "boom_torque")(q, qd, q + e, qd + ed, planned), (2,), "The result")
        edd = planned - dynamics.forward(plant, q, qd, tau, DOWN)
        require(
            close(edd, -2 * given.omega * ed - given.omega**2 * e, 2e-3),
            hint,
            f"It fails at q = {q.round(2)}, qd = {qd.round(2)}.",
        )


@part("It holds the boom still")
def it_holds_boom_still(given: Given, draw: Draw, boom_torque: Function) -> None:
    obeys(
        given,
        draw,
        boom_torque,
        0,
        0,
        "At rest on the goal the boom falls. Check the gravity terms, and where q1 is measured from.",
    )


@part("From rest, errors decay as specified")
def from_rest_errors_decay_as_specified(given: Given, draw: Draw, boom_torque: Function) -> None:
    obeys(
        given,
        draw,
        boom_torque,
        0,
        1,
        "From rest the error dynamics are wrong. The mass matrix multiplies the feedback as well as the planned acceleration.",
    )


@part("And in motion")
def and_in_motion(given: Given, draw: Draw, boom_torque: Function) -> None:
    obeys(
        given,
        draw,
        boom_torque,
        1,
        1,
        "In motion the error dynamics are wrong. If the other parts pass, check the Coriolis and centripetal terms.",
    )


@once
def reaching(given: Given, boom_torque: Function):
    goal, rest = np.array([1.0, 0.8]), np.zeros(2)
    law = lambda t, q, qd: array(
        function(boom_torque, "boom_torque")(q, qd, goal, rest, rest), (2,), "The result"
    )
    run = dynamics.simulate(
        dynamics.Plant(robot(given), DOWN), law, [0, 0.3], duration=7 / given.omega, dt=0.05 / given.omega
    )
    return run.t, (goal - run.q) / [1, 0.5]


def picture(given: Given, reaching) -> Drawing:
    t, e = reaching
    plot = viz.Plot("time (s)", "error, as a fraction of the step", ylim=(-0.5, 1.2)).curve(
        t, e, ["$q_1$", "$q_2$"]
    )
    return plot.curve(
        t, control.SecondOrder(1, given.omega).error(t), "specified", color="ink", dash=True, width=1
    ).figure((5.5, 3))
