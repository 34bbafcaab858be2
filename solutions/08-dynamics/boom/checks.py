"""The torques of a turning and sliding boom, compared with the library's one kind of term at a time."""

import functools

import numpy as np

from robolib import dynamics, model, viz
from robolib.checks import Array, Draw, Drawing, Function, Given, agrees, array, once, part

from ..shared import DOWN

#: Each case is q, qd and qdd.
Cases = list[tuple[Array, Array, Array]]
STILL = np.zeros(2)


def given(draw: Draw) -> dict[str, object]:
    return {
        "I1": draw.uniform(2, 5, step=0.1),
        "m2": draw.integer(5, 12),
        "I2": draw.uniform(0.6, 1.5, step=0.1),
        "_offset": draw.sign() * draw.uniform(0.2, 0.35, step=0.01),
    }


def figure(given: Given) -> Drawing:
    offset = given._offset
    side = np.sign(offset)
    scene = viz.Scene2D()
    sleeve = scene.rotate("z", 0.5)
    sleeve.line([[0, 0], [0, offset]], width=6, color="link")
    sleeve.rectangle([0.5, 0.13], [0, offset], color="gray")
    sleeve.line([[-0.35, offset], [1.5, offset]], width=5, color="blue")
    sleeve.point([1, offset], color="purple")
    sleeve.label("$m_2, I_2$", [1.1, offset - 0.11 * side], offset=[0, 0], color="purple")
    sleeve.dimension([0, offset], [1, offset], "$q_2$", [0, 0.18 * side])
    sleeve.dimension([0, 0], [0, offset], f"{abs(offset):g} m", [-0.48, 0])
    sleeve.line([[0, 0], [0.85, 0]], dash=True, color="gray", width=1)
    scene.line([[0, 0], [0.85, 0]], dash=True, color="gray", width=1)
    scene.arc(0.4, 0.5, "$q_1$")
    scene.circle(0.03, fill=1)
    scene.at([-0.9, 0.45, 0]).frame("s", 0.22)
    return scene.figure(size=(6, 4))


def library_torque(given: Given, offset: float, ram_inertia: float) -> Function:
    """The inverse dynamics of a boom with this ram, as a function of q, qd and qdd."""
    robot = model.from_screws([[0, 0, 1, 0, 0, 0], [0, 0, 0, 1, 0, 0]], np.eye(4))
    sleeve = dynamics.Body(1, np.zeros(3), given.I1 * np.eye(3))
    ram = dynamics.Body(given.m2, np.array([0, offset, 0]), ram_inertia * np.eye(3))
    robot = dynamics.with_bodies(robot, [sleeve, ram], frame="space")
    return functools.partial(dynamics.inverse, robot, gravity=DOWN)


def random_states(draw: Draw) -> Cases:
    states = draw.uniform(-1.5, 1.5, (4, 3, 2))
    return [(q + np.array([0, 2]), qd, qdd) for q, qd, qdd in states]


def require_torques(given: Given, boom_torque: Function, cases: Cases, otherwise: str) -> None:
    right = library_torque(given, given._offset, given.I2)
    mistakes: dict[str, Function] = {
        "The ram is on the other side of the pivot.": library_torque(given, -given._offset, given.I2),
        "You left out the ram's offset from the pivot.": library_torque(given, 0, given.I2),
        "You left out I2. The ram turns with the sleeve.": library_torque(given, given._offset, 0),
        "The velocity terms are missing.": lambda q, qd, qdd: right(q, STILL, qdd),
    }
    agrees(boom_torque, right, cases, mistakes, otherwise=otherwise, tol=1e-3)


@part("Holding still")
def holding_still(given: Given, draw: Draw, boom_torque: Function) -> None:
    cases = [(q, STILL, STILL) for q, _, _ in random_states(draw)]
    hint = "This does not hold the boom still. At rest the result is the gradient of the potential energy."
    require_torques(given, boom_torque, cases, hint)


@part("Starting from rest")
def starting_from_rest(given: Given, draw: Draw, boom_torque: Function) -> None:
    cases = [(q, STILL, qdd) for q, _, qdd in random_states(draw)]
    hint = "The result is wrong when the boom starts from rest. There it is M(q) q̈ + g(q)."
    require_torques(given, boom_torque, cases, hint)


@part("Moving steadily")
def moving_steadily(given: Given, draw: Draw, boom_torque: Function) -> None:
    cases = [(q, qd, STILL) for q, qd, _ in random_states(draw)]
    hint = "The result is wrong when the joints move at steady rates. There it is C(q, q̇) q̇ + g(q)."
    require_torques(given, boom_torque, cases, hint)


@once
def reach(given: Given, boom_torque: Function) -> tuple[Array, Array, Array]:
    """The times, your torques, and those that the boom needs, as it rises and extends."""
    times = np.linspace(0, 1.5, 16)
    frequency = np.pi / 1.5
    amplitude = np.array([0.6, 0.4])
    q = np.array([0, 0.5]) + np.outer(1 - np.cos(frequency * times), amplitude)
    qd = np.outer(frequency * np.sin(frequency * times), amplitude)
    qdd = np.outer(frequency**2 * np.cos(frequency * times), amplitude)
    yours = [array(boom_torque(*state), (2,), "The result") for state in zip(q, qd, qdd, strict=True)]
    needed = library_torque(given, given._offset, given.I2)(q, qd, qdd)
    return times, np.array(yours), needed


def picture(reach: tuple[Array, Array, Array]) -> Drawing:
    times, yours, needed = reach
    plots = []
    for joint, label in enumerate(["pivot's torque (N m)", "ram's force (N)"]):
        plot = viz.Plot("time (s)", label)
        plot.curve(times, yours[:, joint], "yours", width=3)
        plot.curve(times, needed[:, joint], "needed", dash=True, color="orange")
        plots.append(plot)
    return viz.figure(*plots, size=(7, 2.8))
