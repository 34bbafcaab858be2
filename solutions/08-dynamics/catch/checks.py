"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import dynamics, model, viz
from robolib.checks import Draw, Drawing, Function, array, expect, number, once, part, require, unpack
from robolib.geometry import se3


@once
def weighing(draw: Draw, weigh: Function):
    box = dynamics.box([0.1, 0.2, 0.15], mass=draw.uniform(1.5, 4))
    sample = dynamics.placed(box, draw.sign(3) * draw.uniform(0.04, 0.12, 3))
    w = draw.uniform(0.6, 2, 6)
    phase = np.linspace(0, 20, 400)[:, None] * w + draw.uniform(0, 6, 6)
    motion = 1.5 * np.sin(phase), 1.5 * w * np.cos(phase), -1.5 * w**2 * np.sin(phase)
    tau = dynamics.inverse(dynamics.with_payload(model.catalogue.ur5(), sample), *motion)
    tau = (
        tau + dynamics.friction_torque(motion[1], *draw.uniform(2, 6, (2, 6))) + 0.05 * draw.normal((400, 6))
    )
    mass, com = unpack(weigh(*motion, tau), 2, "The result")
    return sample, number(mass, "The mass"), array(com, (3,), "The centre of mass")


@part("The mass")
def checks_mass(weighing) -> None:
    sample, mass, _ = weighing
    require(
        abs(mass - sample.mass) < 0.03,
        "Subtract the bare arm's torques, and fit friction together with the last link's ten parameters.",
    )


@part("The centre of mass")
def centre_of_mass(weighing) -> None:
    sample, _, com = weighing
    ur5 = model.catalogue.ur5()
    expect(
        com,
        lambda com: np.abs(com - sample.com).max() < 0.005,
        {
            "This is in the last link's frame, which is not the tip's.": lambda com: se3.apply(
                se3.inverse(ur5.home) @ ur5.link_frames[-1], com
            ),
        },
        otherwise="The parameters mx, my and mz are the mass times the centre. Check too that friction is in your fit.",
    )


def picture(weighing) -> Drawing:
    sample, mass, com = weighing
    scene = viz.Scene(f"You found {mass:.3f} kg; it is {sample.mass:.3f} kg").frame("tip", 0.05)
    scene.line([[0, 0, 0], sample.com], dash=True, color="gray").points(
        [sample.com], size=8, hollow=True, color="orange", legend="true centre"
    )
    return scene.points([np.clip(com, -0.5, 0.5)], color="purple", legend="yours").figure(size=(5, 3.4))
