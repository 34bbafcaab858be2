"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, model, viz
from robolib.checks import Draw, Drawing, Given, array, expect, part, require, same_angle


def given(draw: Draw) -> dict[str, object]:
    forward, upper, fore = (
        draw.uniform(0.1, 0.2, step=0.01),
        draw.uniform(0.5, 0.7, step=0.01),
        draw.uniform(0.35, 0.5, step=0.01),
    )
    up = np.pi / 2
    rows = [
        [forward, up, 0.45, 0],
        [upper, 0, 0, 0],
        [0, up, 0, up],
        [0, -up, fore, 0],
        [0, up, 0, 0],
        [0, 0, 0.12, 0],
    ]
    return {"rows": np.array(rows), "waist": draw.uniform(0.3, 1.3, step=0.05)}


def singular_jacobian(given: Given, q_stuck):
    q = array(q_stuck, (6,), "q_stuck")
    require(same_angle(q[0], given.waist), "The first angle should be hunt.waist.")
    require(
        abs(np.sin(q[4])) > 0.258,
        "The wrist is within 15° of straight or folded. Look for the third kind of singularity.",
    )
    require(
        abs(np.sin(q[2])) > 0.258,
        "The elbow is within 15° of straight or folded. Look for the third kind of singularity.",
    )
    J = kinematics.jacobian(model.from_dh(given.rows), q)
    smallest = kinematics.manipulability(J, "smallest")
    require(
        smallest < 1e-3,
        "This posture is not singular. Where must the wrist's centre be for the waist not to move it? Remember a1.",
        f"The smallest singular value is {smallest:.4f}.",
    )
    return J


@part("The posture", weight=4)
def checks_posture(given: Given, q_stuck: object) -> None:
    singular_jacobian(given, q_stuck)


@part("The load", weight=3)
def checks_load(given: Given, q_stuck: object, F_free: object) -> None:
    J, F = singular_jacobian(given, q_stuck), array(F_free, (6,), "F_free")
    require(F.any(), "The wrench must not be zero.")
    expect(
        F / np.linalg.norm(F),
        lambda F: np.linalg.norm(F @ J) < 5e-3,
        {"The wrench is in the order (f, m). Put the moment first.": lambda F: np.roll(F, 3)},
        otherwise="Some joint feels this wrench. Look for a force whose line meets, or is parallel to, every axis, and include its moment about the origin.",
    )


def picture(given: Given, q_stuck: object) -> Drawing:
    scene = viz.Scene(azimuth=np.degrees(given.waist) - 70, elevation=15)
    scene.grid(1, 4).line([[0, 0, 0], [0, 0, 1.7]], dash=True, color="orange", legend="the waist's axis")
    scene.robot(model.from_dh(given.rows), array(q_stuck, (6,), "q_stuck"), axes=True)
    return scene.figure(size=(4.5, 4.5))
