"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, number, part, require
from robolib.geometry import se3, so3


def given(draw: Draw) -> dict[str, object]:
    while True:
        start, goal = draw.transform(0.6), draw.transform(0.6)
        turn = so3.log(goal[:3, :3] @ start[:3, :3].T)
        rise = turn @ (goal[:3, 3] - start[:3, 3])
        if (
            1.3 < np.linalg.norm(turn) < 2.6
            and abs(rise) > 0.3
            and abs(turn @ (start[:3, :3] @ turn)) < 0.8 * turn @ turn
        ):
            return {"T_start": start, "T_goal": goal}


def carried(T, point, direction, angle, distance):
    """The pose T, swung about a line and pushed along it."""
    R = so3.exp(direction * angle)
    return se3.make(R @ T[:3, :3], point + R @ (T[:3, 3] - point) + distance * direction)


@part("The turn gives the goal's orientation")
def turn_gives_goal_orientation(given: Given, axis_direction: object, turn_angle: object) -> None:
    direction, angle = array(axis_direction, (3,), "axis_direction"), number(turn_angle, "turn_angle")
    require(close(direction @ direction, 1), "axis_direction should have length 1.")
    expect(
        direction * angle,
        lambda w: close(so3.exp(w) @ given.T_start[:3, :3], given.T_goal[:3, :3]),
        {
            "This turn goes from the goal to the start.": np.negative,
            "The direction is written in the gripper's frame. For {s}, the displacement multiplies on the left.": lambda w: (
                given.T_start[:3, :3] @ w
            ),
            "turn_angle is in degrees.": np.radians,
        },
        otherwise="First find the displacement that takes T_start to T_goal, then its logarithm.",
    )


@part("The screw reaches the goal", weight=2)
def screw_reaches_goal(
    given: Given, axis_point: object, axis_direction: object, turn_angle: object, slide: object
) -> None:
    point, direction = array(axis_point, (3,), "axis_point"), array(axis_direction, (3,), "axis_direction")
    angle, distance = number(turn_angle, "turn_angle"), number(slide, "slide")
    expect(
        (point, distance),
        lambda a: close(carried(given.T_start, a[0], direction, angle, a[1]), given.T_goal),
        {
            "slide is the pitch. Multiply by the angle to get a distance.": lambda a: (a[0], a[1] * angle),
            "axis_point is on the wrong side of the origin. Check the order of your cross product.": lambda a: (
                -a[0],
                a[1],
            ),
            "axis_point is too far out: divide the twist by the angle before you use it.": lambda a: (
                a[0] / angle,
                a[1],
            ),
        },
        otherwise="The screw ends away from the goal. Split v into its parts along ω and across it.",
    )


def picture(
    given: Given, axis_point: object, axis_direction: object, turn_angle: object, slide: object
) -> Drawing:
    point, direction = array(axis_point, (3,), "point"), array(axis_direction, (3,), "direction")
    path = np.array(
        [carried(given.T_start, point, direction, s * turn_angle, s * slide) for s in np.linspace(0, 1, 40)]
    )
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
