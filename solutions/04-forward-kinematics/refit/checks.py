"""An arm with a new base frame, tool and zero. The old and new models must put the gripper in one place."""

from dataclasses import dataclass, replace

import numpy as np

from robolib import kinematics, model, viz
from robolib.checks import Array, Draw, Drawing, Function, Given, close, expect, part, transform
from robolib.geometry import se3

from ...mechanisms import random_screws
from ..shared import product_of_exponentials, table_of_screws


def given(draw: Draw) -> dict[str, object]:
    return {
        "S": random_screws(draw, "RRR"),
        "M": draw.transform(),
        "T_sw": draw.transform(),
        "T_bt": draw.transform(0.2),
        "q0": draw.sign(3) * draw.uniform(0.5, 1.2, 3, step=0.1),
    }


@dataclass(frozen=True)
class Changes:
    """An account of what changed. The old joint values are ``q0 + signs * u``."""

    T_sw: Array
    q0: Array
    signs: tuple[int, int, int] = (1, -1, 1)


def real_gripper(given: Given, changes: Changes, u: Array) -> Array:
    """The gripper's pose in {s} when the new encoders read u."""
    q = changes.q0 + u * changes.signs
    return kinematics.forward(model.from_screws(given.S, given.M), q) @ given.T_bt


def room_inverted(changes: Changes) -> Changes:
    return replace(changes, T_sw=se3.inverse(changes.T_sw))


def all_forwards(changes: Changes) -> Changes:
    return replace(changes, signs=(1, 1, 1))


def old_zero(changes: Changes) -> Changes:
    return replace(changes, q0=np.zeros(3))


MISREADINGS: dict[str, Function] = {
    "You used T_sw where T_ws is needed.": room_inverted,
    "Joint 2 still counts forwards.": all_forwards,
    "The zero has not moved.": old_zero,
}


def require_same_gripper(given: Given, u: Array, T_wt: Array, otherwise: str) -> None:
    def models_agree(changes: Changes) -> bool:
        return close(changes.T_sw @ T_wt, real_gripper(given, changes, u), 5e-3)

    expect(Changes(given.T_sw, given.q0), models_agree, MISREADINGS, otherwise=otherwise)


def your_gripper(S_refit: object, M_refit: object, u: Array) -> Array:
    return product_of_exponentials(table_of_screws(S_refit, 3, "S_refit"), transform(M_refit, "M_refit"), u)


@part("The home pose")
def home_pose(given: Given, M_refit: object) -> None:
    otherwise = "M_refit is not the pose of {t} in {w} at u = 0. Write a chain of transforms from {w} to {t}."
    require_same_gripper(given, np.zeros(3), transform(M_refit, "M_refit"), otherwise)


@part("Every pose", weight=2)
def every_pose(given: Given, draw: Draw, S_refit: object, M_refit: object) -> None:
    u = draw.uniform(0.4, 1, (3, 3))
    otherwise = (
        "Your model puts the gripper in the wrong place. "
        "It needs the tool and every axis where they are at u = 0, written in {w}."
    )
    require_same_gripper(given, u, your_gripper(S_refit, M_refit, u), otherwise)


def picture(given: Given, S_refit: object, M_refit: object) -> Drawing:
    u = np.outer(np.linspace(0, 1, 25), [0.8, 0.8, 0.8])
    real = real_gripper(given, Changes(given.T_sw, given.q0), u)
    yours = given.T_sw @ your_gripper(S_refit, M_refit, u)
    scene = viz.Scene()
    scene.frame("s", 0.25)
    scene.at(given.T_sw).frame("w", 0.25, labels=False)
    scene.line(real[:, :3, 3], color="gray", width=5, legend="the real gripper, as u grows from zero")
    scene.point(real[0, :3, 3], "u = 0")
    scene.line(yours[:, :3, 3], color="orange", layer="front", legend="your model's")
    return scene.figure(size=(5, 3.8))
