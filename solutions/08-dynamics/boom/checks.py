"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import dynamics, model, viz
from robolib.checks import Draw, Drawing, Function, Given, agrees, array, once, part

from ..shared import DOWN, states


def given(draw: Draw) -> dict[str, object]:
    return {
        "I1": draw.uniform(2, 5, step=0.1),
        "m2": draw.integer(5, 12),
        "I2": draw.uniform(0.6, 1.5, step=0.1),
        "_offset": draw.sign() * draw.uniform(0.2, 0.35, step=0.01),
    }


def figure(given: Given) -> Drawing:
    d, scene = given._offset, viz.Scene2D()
    sleeve = scene.rotate("z", 0.5)
    sleeve.line([[0, 0], [0, d]], width=6, color="link").rectangle([0.5, 0.13], [0, d], color="gray")
    sleeve.line([[-0.35, d], [1.5, d]], width=5, color="blue").point([1, d], color="purple")
    sleeve.label("$m_2, I_2$", [1.1, d - 0.11 * np.sign(d)], offset=[0, 0], color="purple")
    sleeve.dimension([0, d], [1, d], "$q_2$", [0, 0.18 * np.sign(d)]).dimension(
        [0, 0], [0, d], f"{abs(d):g} m", [-0.48, 0]
    )
    sleeve.line([[0, 0], [0.85, 0]], dash=True, color="gray", width=1)
    scene.line([[0, 0], [0.85, 0]], dash=True, color="gray", width=1).arc(0.4, 0.5, "$q_1$").circle(
        0.03, fill=1
    )
    scene.at([-0.9, 0.45, 0]).frame("s", 0.22)
    return scene.figure(size=(6, 4))


def built(given: Given, offset):
    robot = model.from_screws([[0, 0, 1, 0, 0, 0], [0, 0, 0, 1, 0, 0]], np.eye(4))
    bodies = [
        dynamics.Body(1, [0, 0, 0], given.I1 * np.eye(3)),
        dynamics.Body(given.m2, [0, offset, 0], given.I2 * np.eye(3)),
    ]
    return dynamics.with_bodies(robot, bodies, frame="space")


def compare(given: Given, draw: Draw, function, moving, accelerating, hint):
    def torque(offset):
        return lambda *state: dynamics.inverse(built(given, offset), *state, DOWN)

    cases = [(q + [0, 2], moving * qd, accelerating * qdd) for q, qd, qdd in states(draw, 2, 3)]
    mistakes = {
        "The ram is on the other side of the pivot.": torque(-given._offset),
        "You left out the ram's offset from the pivot.": torque(0),
    }
    agrees(function, torque(given._offset), cases, mistakes, otherwise=hint, tol=1e-3)


@part("Holding still")
def holding_still(given: Given, draw: Draw, boom_torque: Function) -> None:
    compare(
        given,
        draw,
        boom_torque,
        0,
        0,
        "At rest the torques are the gradient of the potential energy. How high is the ram's centre?",
    )


@part("Starting from rest")
def starting_from_rest(given: Given, draw: Draw, boom_torque: Function) -> None:
    compare(
        given,
        draw,
        boom_torque,
        0,
        1,
        "Check gravity first, then the mass matrix: the ram's speed has a cross term, and the ram also turns.",
    )


@part("Moving steadily")
def moving_steadily(given: Given, draw: Draw, boom_torque: Function) -> None:
    compare(
        given,
        draw,
        boom_torque,
        1,
        0,
        "Check gravity first, then the velocity terms: the time derivative acts on the mass matrix too.",
    )


@once
def reach(given: Given, boom_torque: Function):
    """Your torques, and those that the boom needs, as it rises and extends."""
    t = np.linspace(0, 1.5, 16)[:, None]
    w, way = np.pi / 1.5, np.array([0.6, 0.4])
    motion = [0, 0.5] + way * (1 - np.cos(w * t)), way * w * np.sin(w * t), way * w**2 * np.cos(w * t)
    yours = np.array([array(boom_torque(*state), (2,), "The result") for state in zip(*motion)])
    return t[:, 0], yours, dynamics.inverse(built(given, given._offset), *motion, DOWN)


def picture(reach) -> Drawing:
    t, yours, needed = reach
    plots = [viz.Plot("time (s)", label) for label in ("pivot's torque (N m)", "ram's force (N)")]
    for i, plot in enumerate(plots):
        plot.curve(t, yours[:, i], "yours", width=3).curve(
            t, needed[:, i], "needed", dash=True, color="orange"
        )
    return viz.figure(*plots, size=(7, 2.8))
