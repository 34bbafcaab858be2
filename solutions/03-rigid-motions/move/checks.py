"""The screw between two poses. It is right if swinging and pushing the first pose gives the second."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, Hint, array, close, expect, number, part, require
from robolib.geometry import se3, so3


def given(draw: Draw) -> dict[str, object]:
    while True:
        start = draw.transform(0.6)
        goal = draw.transform(0.6)
        turn = so3.log(goal[:3, :3] @ start[:3, :3].T)
        rise = turn @ (goal[:3, 3] - start[:3, 3])
        # The axis must read differently in the gripper's frame, or that mistake would go unnoticed.
        frames_differ = abs(turn @ (start[:3, :3] @ turn)) < 0.8 * turn @ turn
        if 1.3 < np.linalg.norm(turn) < 2.6 and abs(rise) > 0.3 and frames_differ:
            return {"T_start": start, "T_goal": goal}


def carried(T: Array, point: Array, direction: Array, angle: float, distance: float) -> Array:
    """The pose T, swung about a line and pushed along it."""
    R = so3.exp(direction * angle)
    return se3.make(R @ T[:3, :3], point + R @ (T[:3, 3] - point) + distance * direction)


@part("The turn gives the goal's orientation")
def turns_to_the_goal(given: Given, axis_direction: object, turn_angle: object) -> None:
    direction = array(axis_direction, (3,), "axis_direction")
    angle = number(turn_angle, "turn_angle")
    R_start = given.T_start[:3, :3]
    require(close(direction @ direction, 1), "axis_direction should have length 1.")
    wrong_frame = (
        "The direction is written in the gripper's frame. For {s}, the displacement multiplies on the left."
    )
    expect(
        direction * angle,
        lambda turn: close(so3.exp(turn) @ R_start, given.T_goal[:3, :3]),
        {
            "This turn goes from the goal to the start.": np.negative,
            wrong_frame: lambda turn: R_start @ turn,
            "turn_angle is in degrees.": np.radians,
        },
        otherwise="This turn does not give the goal's orientation. "
        "First find the displacement that takes T_start to T_goal, then its logarithm.",
    )


@part("The screw reaches the goal", weight=2)
def reaches_the_goal(
    given: Given, axis_point: object, axis_direction: object, turn_angle: object, slide: object
) -> None:
    point = array(axis_point, (3,), "axis_point")
    direction = array(axis_direction, (3,), "axis_direction")
    angle = number(turn_angle, "turn_angle")
    distance = number(slide, "slide")

    def reaches(point: Array, distance: float) -> bool:
        return close(carried(given.T_start, point, direction, angle, distance), given.T_goal)

    if reaches(point, distance):
        return
    require(
        not reaches(point, distance * angle), "slide is the pitch. Multiply by the angle to get a distance."
    )
    require(
        not reaches(-point, distance),
        "axis_point is on the wrong side of the origin. Check the order of your cross product.",
    )
    require(
        angle == 0 or not reaches(point / angle, distance),
        "axis_point is too far out: divide the twist by the angle before you use it.",
    )
    raise Hint("The screw ends away from the goal. Split v into its parts along ω and across it.")


def picture(
    given: Given, axis_point: object, axis_direction: object, turn_angle: object, slide: object
) -> Drawing:
    point = array(axis_point, (3,), "axis_point")
    direction = array(axis_direction, (3,), "axis_direction")
    angles = np.linspace(0, number(turn_angle, "turn_angle"), 40)
    distances = np.linspace(0, number(slide, "slide"), 40)
    steps = zip(angles, distances, strict=True)
    path = np.array([carried(given.T_start, point, direction, angle, distance) for angle, distance in steps])
    foot = point + direction * (direction @ (given.T_start[:3, 3] - point))
    scene = viz.Scene()
    scene.line(
        [foot - 0.6 * direction, foot + 0.6 * direction], color="orange", dash=True, legend="your axis"
    )
    scene.line(path[:, :3, 3], color="purple", legend="your motion")
    scene.at(given.T_start).frame("start", 0.15, labels=False)
    scene.at(given.T_goal).frame("goal", 0.22, labels=False, opacity=0.4)
    scene.at(path[-1]).frame(None, 0.15, labels=False)
    return scene.figure(size=(5, 3.8))
