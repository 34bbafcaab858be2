"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, part
from robolib.geometry import se2

from ..shared import distances, draw_stage, leg_rates, stage_pins, unit


def given(draw: Draw) -> dict[str, object]:
    return {
        **stage_pins(draw),
        "pose": np.r_[draw.uniform(-0.1, 0.1, 2, step=0.01), draw.uniform(0.7, 1.1, step=0.05)],
        "force": draw.sign(2) * draw.uniform(40, 120, 2, step=5),
        "point": draw.sign(2) * draw.uniform(0.04, 0.08, 2, step=0.01),
    }


def figure(given: Given) -> Drawing:
    scene, _ = draw_stage(given, given.pose)
    return scene.vector(given.point, given.force / 250, "cutter", color="red").figure(size=(5, 4))


@part("No small motion does any net work")
def no_small_motion_does_any_net(given: Given, pushes: object) -> None:
    rates = np.array([leg_rates(given, given.pose, twist) for twist in np.eye(3)])
    cutter = np.array([se2.hat(twist)[:2] @ [*given.point, 1] @ given.force for twist in np.eye(3)])
    tau = array(pushes, (3,), "pushes")
    expect(
        tau,
        lambda tau: close(rates @ tau, -cutter),
        {
            "These forces help the cutter. The legs must cancel its wrench.": np.negative,
            "You solved with the legs' lines as rows. To add up wrenches they must be columns.": lambda tau: (
                np.linalg.solve(rates, rates.T @ tau)
            ),
        },
        otherwise="The forces balance but the moments do not. Take every moment about the same point."
        if close(rates[1:] @ tau, -cutter[1:])
        else "The forces do not balance. Each leg pushes along its own unit vector.",
    )


def picture(given: Given, pushes: object) -> Drawing:
    tau, (stage, pins) = array(pushes, (3,), "pushes"), draw_stage(given, given.pose)
    forces = np.vstack(
        [given.force, tau[:, None] * (pins - given.base) / distances(pins, given.base)[:, None]]
    )
    forces = 0.6 * forces / np.linalg.norm(forces, axis=1).max()
    chain = viz.Scene2D("End to end, the forces should close").point([0, 0], hollow=True)
    names, colors = ["cutter", "leg 1", "leg 2", "leg 3"], ["red", "green", "purple", "orange"]
    for at, end, force, name, color in zip(
        [given.point, *pins], forces.cumsum(axis=0), forces, names, colors
    ):
        stage.vector(at, force, color=color, layer="front")
        chain.arrow(end - force, end, color=color, legend=name)
    work = (
        leg_rates(given, given.pose, np.eye(3)[0]) @ tau
        + se2.hat(np.eye(3)[0])[:2] @ [*given.point, 1] @ given.force
    )
    if abs(work) > 0.3:
        stage.arc(
            0.55,
            np.sign(work) * 1.2,
            "moment left over",
            start=[*unit(1 - 0.6 * np.sign(work)), 0],
            color="red",
        )
    return viz.figure(stage, chain, size=(7.5, 3.8))
