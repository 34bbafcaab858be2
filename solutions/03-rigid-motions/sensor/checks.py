"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, part
from robolib.geometry import se3

from ..shared import second_half_negated, swapped


def given(draw: Draw) -> dict[str, object]:
    return {
        "T_sf": draw.transform(0.8),
        "mass": draw.uniform(1.5, 4, step=0.1),
        "centre": draw.sign(3) * draw.uniform(0.08, 0.2, 3, step=0.01),
    }


def does_the_work_of_gravity(given: Given, T, T_other, answer, name):
    """Along each unit twist of the frame at T, the wrench's power must be the rate at which height is lost."""
    centre = se3.apply(se3.inverse(T) @ given.T_sf, given.centre)
    heights = [se3.apply(T @ se3.exp(step * np.eye(6)), centre)[:, 2] for step in (-1e-6, 1e-6)]
    power = given.mass * 9.81 * (heights[0] - heights[1]) / 2e-6
    F = array(answer, (6,), name)
    expect(
        F,
        lambda F: close(F, power, 5e-4),
        {
            f"{name} is in the order (f, m). Put the moment first.": swapped,
            f"{name} is the wrench that holds the load up, not the one that its weight exerts.": np.negative,
            f"The moment of {name} has the wrong sign: it is r × f.": lambda F: -second_half_negated(F),
            f"{name} leaves out g.": lambda F: 9.81 * F,
            f"{name} came from the other frame by the adjoint, but a wrench does not change frame as a twist does.": lambda F: (
                se3.transform_wrench(T_other, se3.transform_twist(se3.inverse(T_other), F))
            ),
        },
        otherwise=f"The force of {name} is right. For the moment, measure the lever arm from this frame's own origin, along its axes."
        if close(F[3:], power[3:])
        else f"The force of {name} is not the weight along this frame's axes. Which way is down, as this frame sees it?",
    )


@part("The wrench in {f}")
def wrench_in_f(given: Given, F_f: object) -> None:
    does_the_work_of_gravity(given, given.T_sf, se3.inverse(given.T_sf), F_f, "F_f")


@part("The wrench in {s}")
def wrench_in_s(given: Given, F_s: object) -> None:
    does_the_work_of_gravity(given, np.eye(4), given.T_sf, F_s, "F_s")


def picture(given: Given, F_s: object) -> Drawing:
    moment, force = np.split(array(F_s, (6,), "F_s"), 2)
    centre, scene = se3.apply(given.T_sf, given.centre), viz.Scene().frame("s", 0.2)
    scene.at(given.T_sf).frame("f", 0.15, labels=False)
    scene.line([given.T_sf[:3, 3], centre], color="gray").point(centre, "load")
    if force.any():
        along, foot = force / np.linalg.norm(force), np.cross(force, moment) / (force @ force)
        nearest = foot + along * (along @ (centre - foot))
        scene.arrow(
            nearest - 0.3 * along,
            nearest + 0.3 * along,
            color="purple",
            legend="the line along which your F_s acts",
        )
    return scene.figure(size=(5, 3.8))
