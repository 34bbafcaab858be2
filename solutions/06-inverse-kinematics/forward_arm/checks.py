"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, model, viz
from robolib.checks import Draw, Drawing, Function, Given, close, expect, once, part, require
from robolib.geometry import se3

from ..shared import distinct, solutions, tip


def given(draw: Draw) -> dict[str, object]:
    return {"_size": [draw.uniform(low, low + 0.15, step=0.05) for low in (0.4, 0.25, 0.7, 0.5)]}


def built(given: Given):
    height, ahead, upper, fore = given._size
    arm = model.from_dh([[ahead, np.pi / 2, height, 0], [upper, 0, 0, 0], [fore, 0, 0, 0]])
    return model.from_screws(arm.screws, se3.make(p=arm.home[:3, 3]))


def figure(given: Given) -> Drawing:
    height, ahead, upper, _ = given._size
    scene = viz.Scene(azimuth=-70, elevation=16)
    scene.mechanism(
        built(given), points=[[0, 0, height], [ahead, 0, height], [ahead + upper, 0, height]], dimensions=True
    )
    return scene.figure(size=(7, 3.6))


def tried(given: Given, draw: Draw, arm_branches, distances):
    robot = built(given)
    for distance in distances:
        turn = draw.uniform(-3, 3)
        p = np.array([distance * np.cos(turn), distance * np.sin(turn), given._size[0] + draw.sign() * 0.45])
        found = solutions(arm_branches(p), 3)
        expect(
            found,
            lambda q: all(close(tip(robot, row), p, 1e-6) for row in q),
            {"Joints 2 and 3 have the wrong sign: positive angles raise the arm.": lambda q: q * [1, -1, -1]},
            otherwise="A solution misses the point. Measure from the shoulder, which is further from the target when the arm faces away.",
        )
        require(
            distinct(found) == len(kinematics.closed_form_inverse(robot, p, position_only=True)),
            "Some branches are missing. Try both waist angles, and both elbows for each.",
        )


@part("Points near the base", weight=2)
def points_near_base(given: Given, draw: Draw, arm_branches: Function) -> None:
    tried(given, draw, arm_branches, draw.uniform(0.2, 0.6, 3))


@part("Points far from the base")
def points_far_from_base(given: Given, draw: Draw, arm_branches: Function) -> None:
    tried(given, draw, arm_branches, [sum(given._size[1:]) - 0.2, 3.0])


@once
def postures(given: Given, arm_branches: Function):
    p = np.array([0.5, 0, given._size[0] + 0.45])
    return p, solutions(arm_branches(p.copy()), 3)


def picture(given: Given, postures) -> Drawing:
    scene = viz.Scene("Your solutions for the red point", azimuth=-80, elevation=12).grid(1.2, 4)
    for q, color in zip(postures[1], ["blue", "sky", "orange", "yellow"]):
        scene.robot(built(given), q, color=color, tool=False, radius=0.02)
    return scene.point(postures[0], color="red", size=6).figure(size=(5, 4))
