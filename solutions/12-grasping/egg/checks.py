"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import contact
from robolib.checks import Draw, Drawing, Function, Given, array, close, expect, once, part, require

from ..shared import sketch


def given(draw: Draw) -> dict[str, object]:
    angles = np.radians(draw.integer(0, 119) + np.array([0, draw.integer(105, 135), draw.integer(225, 255)]))
    rim = np.c_[np.cos(angles), np.sin(angles)]
    return {
        "points": 3 * rim,
        "normals": -rim,
        "mu": draw.uniform(0.3, 0.6, step=0.05),
        "least": draw.uniform(0.5, 1.5, step=0.1),
    }


@once
def grips(given: Given, draw: Draw, gentle: Function):
    loads = np.r_[[[0, 0, -4], [0, 0.1, 0]], draw.normal((6, 3)) * [3, 4, 4]]
    forces = np.array([array(gentle(load.copy()), (3, 2), "The result") for load in loads])
    return loads, forces, (forces * given.normals).sum(axis=2)


@part("The forces balance the load", weight=2)
def forces_balance_load(given: Given, grips) -> None:
    loads, forces, _ = grips
    expect(
        forces.reshape(-1, 6) @ contact.grasp_matrix(given.points).T,
        lambda total: close(total, -loads, 1e-4),
        {"Your forces add up to the load. They should cancel it.": np.negative},
        otherwise="The forces and the load do not sum to zero. Check the moments too.",
    )


@part("No finger slips or loses touch", weight=2)
def no_finger_slips_or_loses_touch(given: Given, grips) -> None:
    _, forces, pressing = grips
    sideways = np.linalg.norm(forces - pressing[..., None] * given.normals, axis=2)
    require(
        sideways <= given.mu * pressing + 1e-4,
        "A force lies outside its friction cone. It needs more internal force.",
    )
    require(pressing >= given.least - 1e-4, "A finger presses too lightly for its sensor.")


def picture(given: Given, grips) -> Drawing:
    loads, forces, pressing = grips
    angles = np.linspace(0, 2 * np.pi, 60)
    scene = sketch(3 * np.c_[np.cos(angles), np.sin(angles)], given.points, given.normals, given.mu)
    scale = 2.4 / max(np.abs(forces[0]).max(), 4)
    scene.vector([0, 0], scale * loads[0, 1:], color="red", legend="a weight of 4 N")
    for k, (p, f) in enumerate(zip(given.points, forces[0])):
        scene.vector(p, scale * f, color="blue", legend=None if k else "your forces")
    return scene.figure(size=(4.8, 4.2))
