"""Finger forces for several loads, tested for balance, for friction and for the least normal force."""

from dataclasses import dataclass

import numpy as np

from robolib import contact
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    array,
    call_text,
    close,
    expect,
    once,
    part,
    require,
)

from ..shared import Contacts, sketch

RADIUS = 3
TOLERANCE = 1e-4


def directions(angles: Array) -> Array:
    return np.column_stack([np.cos(angles), np.sin(angles)])


def given(draw: Draw) -> dict[str, object]:
    first = draw.integer(0, 119)
    second = first + draw.integer(105, 135)
    third = first + draw.integer(225, 255)
    outward = directions(np.radians([first, second, third]))
    return {
        "points": RADIUS * outward,
        "normals": -outward,
        "mu": draw.uniform(0.3, 0.6, step=0.05),
        "least": draw.uniform(0.5, 1.5, step=0.1),
    }


@dataclass(frozen=True)
class Grip:
    """The student's forces for one load, their normal parts, and the call that gave them."""

    load: Array
    forces: Array
    normal_forces: Array
    case: str


@once
def grips(given: Given, draw: Draw, gentle: Function) -> list[Grip]:
    weight = [0, 0, -4]
    light_touch = [0, 0.1, 0]
    found = []
    for load in np.vstack([weight, light_touch, draw.normal((6, 3)) * [3, 4, 4]]):
        forces = array(gentle(load), (3, 2), "The result")
        normal_forces = (forces * given.normals).sum(axis=1)
        found.append(Grip(load, forces, normal_forces, f"Try {call_text(gentle, load)}"))
    return found


@part("The forces balance the load", weight=2)
def are_in_balance(given: Given, grips: list[Grip]) -> None:
    G = contact.grasp_matrix(given.points)
    totals = np.array([G @ grip.forces.ravel() for grip in grips])
    loads = np.array([grip.load for grip in grips])
    worst = np.abs(totals + loads).max(axis=1).argmax()
    if close(totals[:, 1:], -loads[:, 1:], TOLERANCE):
        otherwise = "The forces balance the load's force, but not its moment."
    else:
        otherwise = "The forces and the load do not sum to zero."
    expect(
        totals,
        lambda totals: close(totals, -loads, TOLERANCE),
        {"Your forces add up to the load. They should cancel it.": np.negative},
        otherwise=otherwise,
        detail=grips[worst].case,
    )


@part("No finger slips or loses touch under the load", weight=2)
def keep_their_hold(given: Given, grips: list[Grip]) -> None:
    for grip in grips:
        tangential = grip.forces - grip.normal_forces[:, None] * given.normals
        require(
            np.linalg.norm(tangential, axis=1) <= given.mu * grip.normal_forces + TOLERANCE,
            "A force lies outside its friction cone.",
            grip.case,
        )
        require(
            grip.normal_forces >= given.least - TOLERANCE,
            "A finger presses too lightly for its sensor.",
            grip.case,
        )
    # A squeeze that ignores the load never slips. Signs and moments are left to the other part.
    for grip in grips:
        carried = np.linalg.norm(grip.forces.sum(axis=0))
        require(
            close(carried, np.linalg.norm(grip.load[1:]), 0.01),
            "No finger slips, but the fingers do not carry the load: their total force has another size.",
            grip.case,
        )


def picture(given: Given, grips: list[Grip]) -> Drawing:
    grip = grips[0]
    outline = RADIUS * directions(np.linspace(0, 2 * np.pi, 60))
    scene = sketch(outline, Contacts(given.points, given.normals), given.mu)
    scale = 2.4 / max(np.abs(grip.forces).max(), 4)
    scene.vector([0, 0], scale * grip.load[1:], color="red", legend="a weight of 4 N")
    for finger, point in enumerate(given.points):
        legend = "your forces" if finger == 0 else None
        scene.vector(point, scale * grip.forces[finger], color="blue", legend=legend)
    return scene.figure(size=(4.8, 4.2))
