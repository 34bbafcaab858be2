"""The wrench of a weight. It is right if its power along every twist is the rate at which energy is lost."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Function, Given, array, close, expect, part
from robolib.geometry import se3

from ..shared import halves_swapped

GRAVITY = 9.81


def given(draw: Draw) -> dict[str, object]:
    return {
        "T_sf": draw.transform(0.8),
        "mass": draw.uniform(1.5, 4, step=0.1),
        "centre": draw.sign(3) * draw.uniform(0.08, 0.2, 3, step=0.01),
    }


def power_of_gravity(given: Given, T: Array) -> Array:
    """For each of the six unit twists of the frame at T, how fast the load loses potential energy."""
    centre = se3.apply(se3.inverse(T) @ given.T_sf, given.centre)
    step = 1e-6
    before = se3.apply(T @ se3.exp(-step * np.eye(6)), centre)[:, 2]
    after = se3.apply(T @ se3.exp(step * np.eye(6)), centre)[:, 2]
    return given.mass * GRAVITY * (before - after) / (2 * step)


def require_weight(given: Given, T: Array, T_other: Array, answer: object, name: str) -> None:
    """`T` is the frame of the answer, and `T_other` the other frame of the exercise, seen from it."""
    power = power_of_gravity(given, T)

    def moment_negated(F: Array) -> Array:
        return np.concatenate([-F[:3], F[3:]])

    def moved_as_a_wrench(F: Array) -> Array:
        in_the_other_frame = se3.transform_twist(se3.inverse(T_other), F)
        return se3.transform_wrench(T_other, in_the_other_frame)

    by_the_adjoint = (
        f"{name} came from the other frame by the adjoint, "
        "but a wrench does not change frame as a twist does."
    )
    mistakes: dict[str, Function] = {
        f"{name} is in the order (f, m). Put the moment first.": halves_swapped,
        f"{name} is the wrench that holds the load up, not the one that its weight exerts.": np.negative,
        f"The moment of {name} has the wrong sign: it is r × f.": moment_negated,
        f"{name} leaves out g.": lambda F: GRAVITY * F,
        by_the_adjoint: moved_as_a_wrench,
    }
    F = array(answer, (6,), name)
    if close(F[3:], power[3:]):
        otherwise = (
            f"The force of {name} is right but its moment is not. "
            "The lever arm runs from this frame's own origin, and is written along its axes."
        )
    else:
        otherwise = (
            f"The force of {name} is not the weight along this frame's axes. "
            "Which way is down, as this frame sees it?"
        )
    expect(F, lambda F: close(F, power, 5e-4), mistakes, otherwise=otherwise)


@part("The wrench in {f}")
def in_the_sensor_frame(given: Given, F_f: object) -> None:
    require_weight(given, given.T_sf, se3.inverse(given.T_sf), F_f, "F_f")


@part("The wrench in {s}")
def in_the_base_frame(given: Given, F_s: object) -> None:
    require_weight(given, np.eye(4), given.T_sf, F_s, "F_s")


def picture(given: Given, F_s: object) -> Drawing:
    moment, force = np.split(array(F_s, (6,), "F_s"), 2)
    centre = se3.apply(given.T_sf, given.centre)
    scene = viz.Scene()
    scene.frame("s", 0.2)
    scene.at(given.T_sf).frame("f", 0.15, labels=False)
    scene.line([given.T_sf[:3, 3], centre], color="gray")
    scene.point(centre, "load")
    if force.any():
        along = force / np.linalg.norm(force)
        foot = np.cross(force, moment) / (force @ force)
        nearest = foot + along * (along @ (centre - foot))
        legend = "the line along which your F_s acts"
        scene.arrow(nearest - 0.3 * along, nearest + 0.3 * along, color="purple", legend=legend)
    return scene.figure(size=(5, 3.8))
