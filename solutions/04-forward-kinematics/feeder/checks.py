"""A two-joint mechanism of the student's design. It is run to the four stations, and held to its limits."""

import itertools

import numpy as np

from robolib import kinematics, model, viz
from robolib.checks import Array, Draw, Drawing, Given, Hint, array, close, once, part, require
from robolib.geometry import se3

#: How far the cup may be from a station, in metres.
ACCURACY = 0.002
#: A design that is typed to four decimals may lie this far past a limit.
SLACK = 2e-4


def given(draw: Draw) -> dict[str, object]:
    angles = np.cumsum(draw.uniform(0.6, 0.9, 4))
    radius = draw.uniform(0.45, 0.7)
    points = radius * np.column_stack([np.cos(angles), np.sin(angles), np.zeros(4)])
    displaced = draw.integer(1, 2)
    points[displaced, :2] += draw.uniform(-0.05, 0.05, 2)
    points[displaced, 2] += draw.sign() * draw.uniform(0.12, 0.18)
    stations = se3.apply(draw.transform(0.5), points)
    return {"stations": stations.round(3), "stroke": 0.25}


@once
def feeder_robot(my_feeder: object) -> model.Robot:
    if not isinstance(my_feeder, model.Robot) or not my_feeder.dof == len(my_feeder.screws) == 2:
        raise Hint("my_feeder should be a Robot with two joints.")
    return my_feeder


@once
def joint_values(feeder_q: object) -> Array:
    return array(feeder_q, (4, 2), "feeder_q")


@once
def misses(given: Given, feeder_robot: model.Robot, joint_values: Array) -> Array:
    cups = kinematics.forward(feeder_robot, joint_values)[:, :3, 3]
    return np.linalg.norm(cups - given.stations, axis=1)


def require_reached(misses: Array, count: int, hint: str) -> None:
    nearest = np.sort(misses)[:count]
    require(close(nearest, np.zeros(count), ACCURACY), hint, f"The misses are {misses.round(4)} m.")


def require_no_helix(robot: model.Robot) -> None:
    for axis in robot.screws:
        pitch = axis[:3] @ axis[3:]
        require(abs(pitch) < 1e-3, "A joint is helical: v should be perpendicular to ω.")


@part("Three stations are reached")
def three_stations(misses: Array) -> None:
    require_reached(
        misses, 3, "Fewer than three stations are reached. What path does one revolute joint give?"
    )


@part("All four are reached, by allowed joints")
def four_stations(feeder_robot: model.Robot, misses: Array) -> None:
    require_reached(
        misses, 4, "A station is missed. One joint need only bridge the gap from the other's path."
    )
    require_no_helix(feeder_robot)
    require(feeder_robot.joint_types.count("P") <= 1, "At most one joint may be prismatic.")


@part("It does so within its limits", weight=2)
def within_limits(given: Given, feeder_robot: model.Robot, joint_values: Array, misses: Array) -> None:
    require_reached(misses, 4, "Reach all four stations first.")
    require_no_helix(feeder_robot)
    J = kinematics.jacobian(feeder_robot, joint_values, frame="body")
    for joint, kind in enumerate(feeder_robot.joint_types):
        travel = np.ptp(joint_values[:, joint])
        detail = f"Joint {joint + 1} travels {travel:.4f}."
        if kind == "P":
            require(
                travel <= given.stroke + SLACK,
                "The slide is too long. Look for a design that leaves it a shorter gap to bridge.",
                detail,
            )
        else:
            require(
                travel <= np.pi + SLACK,
                "A revolute joint travels more than 180°, from its least value in feeder_q to its greatest.",
                detail,
            )
            # At a unit rate, the cup's speed equals its distance from the axis.
            distances = np.linalg.norm(J[:, 3:, joint], axis=1)
            require(distances <= 1 + SLACK, "The cup is more than 1 m from a revolute axis.")


def picture(given: Given, feeder_robot: model.Robot, joint_values: Array) -> Drawing:
    moves = [np.linspace(start, end, 20) for start, end in itertools.pairwise(joint_values)]
    path = kinematics.forward(feeder_robot, np.concatenate(moves))[:, :3, 3]
    stops = kinematics.forward(feeder_robot, joint_values)[:, :3, 3]
    scene = viz.Scene()
    scene.frame("s", 0.2)
    scene.line(path, color="orange", legend="your cup")
    scene.points(stops, color="orange")
    for number, station in enumerate(given.stations, 1):
        scene.points([station], size=6, hollow=True)
        scene.label(str(number), station, offset=[12, 10])
    return scene.figure(size=(5, 3.6))
