"""Three poses of the hand. The first must hold the cube as asked, and the others must land it on its goal."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, close, expect, part, require, transform
from robolib.geometry import se3, so3
from robolib.mobile import capstone

from ..shared import own_errand


def given(draw: Draw) -> dict[str, object]:
    cube, goal = own_errand(draw, 1.5)
    tilt = draw.uniform(0.5, 1.0, step=0.05)
    # The cube is turned so that its x axis is never the best direction for the fingers.
    bearing = np.arctan2(cube[2], cube[1])
    quarter_turns = draw.choice([-1, 1, 2])
    cube[0] = round(bearing + quarter_turns * np.pi / 2 + draw.uniform(-0.5, 0.5), 2)
    crooked = se3.make(so3.exp(0.08 * draw.direction()), 0.008 * draw.direction())
    return {"cube": cube, "goal": goal, "tilt": tilt, "T_ec": se3.inverse(capstone.grasp(tilt)) @ crooked}


def away_from_robot(given: Given) -> Array:
    direction = np.append(given.cube[1:], 0)
    return direction / np.linalg.norm(direction)


def require_lands(given: Given, T_se: Array, T_ec: Array, name: str) -> None:
    """Require that a hand at T_se, which holds the cube at T_ec, has it on its goal."""
    inverted = (
        f"{name} uses the hand seen from the cube where it needs the cube seen from the hand, or the reverse."
    )
    expect(
        T_ec,
        lambda T_ec: close(T_se @ T_ec, capstone.cube_pose(given.goal), 1e-3),
        {inverted: np.linalg.inv},
        otherwise=f"From {name} the cube does not land on its goal. Its pose in the hand never changes.",
    )


@part("The grasp", weight=2)
def grasps(given: Given, T_pick: object) -> None:
    hand = transform(T_pick, "T_pick")
    cube = capstone.cube_pose(given.cube)
    closing = hand[:3, 1]
    fingers = hand[:3, 2]
    require(
        close(hand[:3, 3], cube[:3, 3], 1e-3),
        "The hand is not at the cube's centre, which is half an edge above the floor.",
    )
    require(
        close(fingers[2], -np.cos(given.tilt)),
        "The fingers, along z, do not lean by keys.tilt from straight down.",
    )
    along_side_normals = np.abs(closing @ cube[:3, :2])
    require(
        close(along_side_normals.max(), 1, 5e-4),
        "The fingers, which close along y, are not square to two side faces.",
    )
    require(
        fingers @ away_from_robot(given) > 0.7 * np.sin(given.tilt),
        "This grasp holds, but another face lets the fingers lean away from the robot.",
    )


@part("The placing")
def places(given: Given, T_pick: object, T_place: object) -> None:
    T_se = transform(T_place, "T_place")
    T_ec = np.linalg.inv(transform(T_pick, "T_pick")) @ capstone.cube_pose(given.cube)
    require_lands(given, T_se, T_ec, "T_place")


@part("The placing after a crooked grasp", weight=2)
def places_crooked_cube(given: Given, T_mended: object) -> None:
    require_lands(given, transform(T_mended, "T_mended"), given.T_ec, "T_mended")


def picture(given: Given, T_pick: object) -> Drawing:
    cube = capstone.cube_pose(given.cube)
    scene = viz.Scene(azimuth=-70)
    scene.at(cube).box([0.05, 0.05, 0.05], color="red", opacity=0.3)
    scene.vector(cube[:3, 3], -0.1 * away_from_robot(given), "to the robot", color="gray")
    hand = scene.at(transform(T_pick, "T_pick"))
    hand.frame("e", 0.06)
    hand.line([[0, -0.03, 0], [0, -0.03, -0.05], [0, 0.03, -0.05], [0, 0.03, 0]], width=4)
    hand.line([[0, 0, -0.05], [0, 0, -0.1]], width=4)
    return scene.figure(size=(5, 3.8))
