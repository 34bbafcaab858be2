"""Identifying a load from simulated torques. The result is compared with the load that was simulated."""

from dataclasses import dataclass

import numpy as np

from robolib import dynamics, model, viz
from robolib.checks import Array, Draw, Drawing, Function, array, expect, number, once, part, require, unpack
from robolib.geometry import se3

ADVICE = "Look at the torques that your fit leaves unexplained: a complete model leaves only the noise."


@dataclass
class Weighing:
    mass: float
    com: Array
    true_mass: float
    true_com: Array


def recording(draw: Draw, load: dynamics.Body) -> tuple[Array, Array, Array, Array]:
    """The q, qd, qdd and noisy tau of a UR5 that shakes this load for 20 s."""
    frequencies = draw.uniform(0.6, 2, 6)
    phase = np.outer(np.linspace(0, 20, 400), frequencies) + draw.uniform(0, 6, 6)
    q = 1.5 * np.sin(phase)
    qd = 1.5 * frequencies * np.cos(phase)
    qdd = -(frequencies**2) * q
    viscous, coulomb = draw.uniform(2, 6, (2, 6))
    rigid = dynamics.inverse(dynamics.with_payload(model.catalogue.ur5(), load), q, qd, qdd)
    friction = dynamics.friction_torque(qd, viscous, coulomb)
    noise = 0.05 * draw.normal((400, 6))
    return q, qd, qdd, rigid + friction + noise


@once
def weighing(draw: Draw, weigh: Function) -> Weighing:
    box = dynamics.box([0.1, 0.2, 0.15], mass=draw.uniform(1.5, 4))
    load = dynamics.placed(box, draw.sign(3) * draw.uniform(0.04, 0.12, 3))
    mass, com = unpack(weigh(*recording(draw, load)), 2, "The result")
    return Weighing(number(mass, "The mass"), array(com, (3,), "The centre of mass"), load.mass, load.com)


@part("The mass")
def finds_the_mass(weighing: Weighing) -> None:
    require(
        abs(weighing.mass - weighing.true_mass) < 0.03,
        f"The mass is off by more than 0.03 kg. {ADVICE}",
        f"It found {weighing.mass:.3f} kg for a load of {weighing.true_mass:.3f} kg.",
    )


@part("The centre of mass")
def finds_the_centre(weighing: Weighing) -> None:
    ur5 = model.catalogue.ur5()

    def in_tip_frame(com: Array) -> Array:
        return se3.apply(se3.inverse(ur5.home) @ ur5.link_frames[-1], com)

    expect(
        weighing.com,
        lambda com: np.abs(com - weighing.true_com).max() < 0.005,
        {
            "This is in the last link's frame, which is not the tip's.": in_tip_frame,
            "This is the mass times the centre of mass.": lambda com: com / weighing.true_mass,
        },
        otherwise=f"The centre of mass is off by more than 5 mm. {ADVICE}",
        detail=f"It found {weighing.com.round(3).tolist()} for {weighing.true_com.round(3).tolist()}.",
    )


def picture(weighing: Weighing) -> Drawing:
    scene = viz.Scene(f"You found {weighing.mass:.3f} kg; it is {weighing.true_mass:.3f} kg")
    scene.frame("tip", 0.05)
    scene.line([np.zeros(3), weighing.true_com], dash=True, color="gray")
    scene.points([weighing.true_com], size=8, hollow=True, color="orange", legend="true centre")
    scene.points([np.clip(weighing.com, -0.5, 0.5)], color="purple", legend="yours")
    return scene.figure(size=(5, 3.4))
