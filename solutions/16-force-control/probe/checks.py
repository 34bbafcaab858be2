"""A wall identified from two presses. The student's wall must explain both measured forces."""

import numpy as np

from robolib import control
from robolib.checks import Array, Draw, Given, close, expect, number, part

from ...reading import positive
from ..shared import wall


def forces_at_rest(robot_stiffness: float, goals: Array, stiffness: float, position: float) -> Array:
    """The force for each goal, against a wall of this stiffness and position."""
    surface = wall(stiffness, (position, 0))
    forces = []
    for goal in goals:
        _, force = control.contact_equilibrium(robot_stiffness, [goal, 0], surface)
        forces.append(force[0])
    return np.array(forces)


def given(draw: Draw) -> dict[str, object]:
    K = 100 * draw.integer(15, 30)
    stiffness = 100 * draw.integer(30, 90)
    position = draw.uniform(0.03, 0.08, step=0.0005)
    goals = np.round(position + np.array([0.011, 0.032]), 2)
    return {"K": K, "goals": goals, "forces": forces_at_rest(K, goals, stiffness, position).round(4)}


@part("The stiffness")
def explains_the_rise(given: Given, k_wall: object) -> None:
    stiffness = positive(k_wall, "k_wall")
    # The rise of the force from one goal to the other does not depend on where the wall is.
    rise = np.ptp(forces_at_rest(given.K, given.goals, stiffness, 0))
    in_series = (
        "That is the stiffness of the robot and the wall in series. "
        "Part of the goal's motion only stretched the robot's spring."
    )
    expect(
        rise,
        lambda found: close(found, np.ptp(given.forces), 1e-3),
        {in_series: lambda _: stiffness * np.ptp(given.goals)},
        otherwise="A wall of this stiffness would not give the measured rise in force.",
        detail=f"It would give a rise of {rise:.3f} N.",
    )


@part("The position")
def explains_the_ratio(given: Given, x_wall: object) -> None:
    position = number(x_wall, "x_wall")

    def force_is_proportional_to_depth(surface: float) -> bool:
        first, second = (given.goals - surface) / given.forces
        # The two differ in proportion to the error of the position, so we can judge that in metres.
        error = (first - second) / (1 / given.forces[0] - 1 / given.forces[1])
        return close(surface, surface + error, 3e-5)

    tips = given.goals - given.forces / given.K
    if any(close(position, tip, 1e-4) for tip in tips):
        otherwise = "This is where the tip is, and the tip rests inside the wall, which has given way."
    else:
        otherwise = "From this position, the depths of the two goals are not in proportion to the two forces."
    expect(position, force_is_proportional_to_depth, otherwise=otherwise)
