"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import control, dynamics, model, viz
from robolib.checks import Draw, Drawing, Given, array, expect, number, part, require

from ..shared import near


def given(draw: Draw) -> dict[str, object]:
    return {
        "ratio": draw.integer(8, 14),
        "rotor": draw.uniform(4e-4, 9e-4, step=1e-5),
        "zeta": draw.uniform(0.6, 0.9, step=0.05),
        "omega": draw.integer(12, 24),
        "_tray": draw.integer(18, 30),
        "_counterweight": draw.integer(8, 14),
        "_diameter": draw.uniform(0.1, 0.16, step=0.01),
    }


def figure(given: Given) -> Drawing:
    scene = viz.Scene2D(xlim=(-3.2, 2.6))
    scene.circle(0.6, fill=0.15, color="gray").point([0, 0]).dimension(
        [-0.6, 0], [0.6, 0], f"{given._diameter:g} m", [0, 0.85]
    )
    for x, y, text in (-0.6, -1.3, f"{given._counterweight} kg"), (0.6, -2.1, f"tray, {given._tray} kg"):
        scene.line([[x, 0], [x, y]], color="ink").rectangle([0.6, 0.5], [x, y - 0.25], color="blue")
        scene.label(text, [x + np.sign(x) * (0.8 if x < 0 else 1.1), y - 0.25], offset=[0, 0])
    for x, text in (-2.6, "motor"), (-1.4, "gears"):
        scene.rectangle([0.9, 0.55], [x, 0], color="gray").label(text, [x, 0], offset=[0, 0])
    scene.segments([[[-2.15, 0], [-1.85, 0]], [[-0.95, 0], [0, 0]]], color="gray", width=3)
    return scene.arrow([1.9, 0.4], [1.9, -0.5], "gravity", color="gray").figure((5, 3.3))


def as_robot(given: Given, diameter, sign=1):
    """The hoist as two slides that one motor angle drives."""
    travel = diameter / 2 / given.ratio
    slides = [model.from_screws([[0, 0, 0, 0, 0, up]], np.eye(4)) for up in (1, -1)]
    bodies = [
        dynamics.with_bodies(s, [dynamics.point_mass(m)])
        for s, m in zip(slides, (given._tray, given._counterweight))
    ]
    energies = [dynamics.kinetic_energy(body, [0], [travel]) for body in bodies]
    weight = sum(dynamics.potential_energy(body, [travel]) for body in bodies)
    return given.rotor + 2 * (energies[0] + sign * energies[1]), weight, travel


@part("The poles are as specified", weight=2)
def poles_are_as_specified(given: Given, hoist_gains: object) -> None:
    kp, kd = array(hoist_gains, (2,), "hoist_gains")
    require(kp > 0 and kd > 0, "With no friction, both gains must be above zero.")

    def placed(inertia):
        system = control.second_order(inertia, kd, kp)
        return near(system.natural_frequency, given.omega) and near(system.damping_ratio, given.zeta, 0.02)

    expect(
        as_robot(given, given._diameter)[0],
        placed,
        {
            "The drawing gives the pulley's diameter, not its radius.": lambda _: as_robot(
                given, 2 * given._diameter
            )[0],
            "The counterweight cancels weight, but it adds inertia.": lambda _: as_robot(
                given, given._diameter, -1
            )[0],
            "You left out the rotor.": lambda inertia: inertia - given.rotor,
        },
        otherwise="These gains give other poles. Write the kinetic energy of all three moving parts in terms of the motor's speed.",
    )


@part("The spring holds the load at that sag")
def spring_holds_load_at_that_sag(given: Given, sag: object) -> None:
    inertia, weight, travel = as_robot(given, given._diameter)
    kp, _ = control.pd_gains(inertia, given.zeta, given.omega)
    expect(
        number(sag, "sag"),
        lambda sag: near(kp * sag / travel, weight, 0.015),
        {
            "This is the error of the motor's angle. Turn it into metres at the tray.": lambda sag: (
                sag * travel
            ),
            "Give the sag as a positive number.": np.negative,
        },
        otherwise="At this sag the controller's torque does not balance the load. Only the difference of the weights needs holding.",
    )
