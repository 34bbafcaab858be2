"""Three leg forces against a load. They are right if no small motion of the platform does any net work."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, array, close, expect, part
from robolib.geometry import se2

from ..shared import distances, platform_pins, random_stage, rates_of_unit_twists, stage_scene, unit


def given(draw: Draw) -> dict[str, object]:
    base, platform = random_stage(draw)
    position = draw.uniform(-0.1, 0.1, 2, step=0.01)
    angle = draw.uniform(0.7, 1.1, step=0.05)
    return {
        "base": base,
        "platform": platform,
        "pose": np.append(position, angle),
        "force": draw.sign(2) * draw.uniform(40, 120, 2, step=5),
        "point": draw.sign(2) * draw.uniform(0.04, 0.08, 2, step=0.01),
    }


def figure(given: Given) -> Drawing:
    scene = stage_scene(given, given.pose)
    scene.vector(given.point, given.force / 250, "cutter", color="red")
    return scene.figure(size=(5, 4))


def power_of_cutter(given: Given) -> Array:
    """During a unit turn about the origin, a unit slide along x, and one along y."""
    velocities = [se2.hat(twist)[:2] @ [*given.point, 1] for twist in np.eye(3)]
    return np.array(velocities) @ given.force


@part("No small motion does any net work")
def no_net_work(given: Given, pushes: object) -> None:
    tau = array(pushes, (3,), "pushes")
    rates = rates_of_unit_twists(given, given.pose)
    needed = -power_of_cutter(given)

    def rows_as_columns(tau: Array) -> Array:
        return np.linalg.inv(rates) @ rates.T @ tau

    if close(rates[1:] @ tau, needed[1:]):
        otherwise = "The forces balance but the moments do not. Take every moment about the same point."
    else:
        otherwise = "The forces do not balance. Add the cutter's force to those along the three legs."
    expect(
        tau,
        lambda tau: close(rates @ tau, needed),
        {
            "These forces help the cutter. The legs must cancel its wrench.": np.negative,
            "You solved with the legs' lines as rows. They must be columns.": rows_as_columns,
        },
        otherwise=otherwise,
    )


def picture(given: Given, pushes: object) -> Drawing:
    tau = array(pushes, (3,), "pushes")
    pins = platform_pins(given, given.pose)
    directions = (pins - given.base) / distances(pins, given.base)[:, None]
    forces = np.vstack([given.force, tau[:, None] * directions])
    arrows = 0.6 * forces / np.linalg.norm(forces, axis=1).max()

    stage = stage_scene(given, given.pose)
    chain = viz.Scene2D("End to end, the forces should close")
    start = np.zeros(2)
    chain.point(start, hollow=True)
    colors = {"cutter": "red", "leg 1": "green", "leg 2": "purple", "leg 3": "orange"}
    for point, arrow, (name, color) in zip([given.point, *pins], arrows, colors.items(), strict=True):
        stage.vector(point, arrow, color=color, layer="front")
        chain.vector(start, arrow, color=color, legend=name)
        start = start + arrow

    net_power = rates_of_unit_twists(given, given.pose) @ tau + power_of_cutter(given)
    moment = net_power[0]
    if abs(moment) > 0.3:
        sense = np.sign(moment)
        stage.arc(0.55, 1.2 * sense, "moment left over", start=[*unit(1 - 0.6 * sense), 0], color="red")
    return viz.figure(stage, chain, size=(7.5, 3.8))
