"""A singular posture of an elbow arm, and a load that needs no torque. Both are tested on its Jacobian."""

import numpy as np

from robolib import kinematics, model, viz
from robolib.checks import Array, Draw, Drawing, Given, array, close, expect, once, part, require, same_angle

#: The sine of 15°, rounded down.
LEAST_BEND = 0.258


def given(draw: Draw) -> dict[str, object]:
    forward = draw.uniform(0.1, 0.2, step=0.01)
    upper_arm = draw.uniform(0.5, 0.7, step=0.01)
    forearm = draw.uniform(0.35, 0.5, step=0.01)
    quarter = np.pi / 2
    rows = [
        [forward, quarter, 0.45, 0],
        [upper_arm, 0, 0, 0],
        [0, quarter, 0, quarter],
        [0, -quarter, forearm, 0],
        [0, quarter, 0, 0],
        [0, 0, 0.12, 0],
    ]
    return {"rows": np.array(rows), "waist": draw.uniform(0.3, 1.3, step=0.05)}


def wrist_is_over_the_shoulder(rows: Array, q: Array) -> bool:
    shoulder = kinematics.forward(model.from_dh(rows[:1]), q[:1])[:2, 3]
    wrist = kinematics.forward(model.from_dh(rows[:4]), q[:4])[:2, 3]
    return close(wrist, shoulder, 5e-3)


@once
def singular_jacobian(given: Given, q_stuck: object) -> Array:
    q = array(q_stuck, (6,), "q_stuck")
    require(same_angle(q[0], given.waist), "The first angle should be hunt.waist.")
    for name, bend in [("wrist", q[4]), ("elbow", q[2])]:
        require(
            abs(np.sin(bend)) > LEAST_BEND,
            f"The {name} is within 15° of straight or folded. Look for the third kind of singularity.",
        )
    J = kinematics.jacobian(model.from_dh(given.rows), q)
    smallest = kinematics.manipulability(J, "smallest")
    if wrist_is_over_the_shoulder(given.rows, q):
        hint = (
            "The wrist's centre is in a vertical line with the shoulder, which is not singular. Remember a1."
        )
    else:
        hint = "This posture is not singular. Where must the wrist's centre be for the waist not to move it?"
    require(close(smallest, 0, 1e-3), hint, f"The smallest singular value is {smallest:.4f}.")
    return J


@part("The posture", weight=4)
def posture(singular_jacobian: Array) -> None:
    """Computing `singular_jacobian` has tested this."""


@part("The load", weight=3)
def load(singular_jacobian: Array, F_free: object) -> None:
    wrench = array(F_free, (6,), "F_free")
    require(wrench.any(), "The wrench must not be zero.")

    def needs_no_torque(F: Array) -> bool:
        return close(np.linalg.norm(singular_jacobian.T @ F), 0, 5e-3)

    expect(
        wrench / np.linalg.norm(wrench),
        needs_no_torque,
        {"The wrench is in the order (f, m). Put the moment first.": lambda F: np.roll(F, 3)},
        otherwise="Some joint feels this wrench. No joint feels a force whose line meets, or is parallel to, "
        "every axis. Its wrench holds its moment about the origin too.",
    )


def picture(given: Given, q_stuck: object) -> Drawing:
    scene = viz.Scene(azimuth=np.degrees(given.waist) - 70, elevation=15)
    scene.grid(1, 4)
    scene.line([[0, 0, 0], [0, 0, 1.7]], dash=True, color="orange", legend="the waist's axis")
    scene.robot(model.from_dh(given.rows), array(q_stuck, (6,), "q_stuck"), axes=True)
    return scene.figure(size=(4.5, 4.5))
