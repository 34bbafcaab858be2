"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, close, expect, part, require, transform
from robolib.geometry import se3, so3
from robolib.mobile import capstone

from ..shared import own_errand


def given(draw: Draw) -> dict[str, object]:
    errand, tilt = own_errand(draw, 1.5), draw.uniform(0.5, 1.0, step=0.05)
    _, x, y = errand["cube"]
    errand["cube"][0] = round(
        np.arctan2(y, x) + draw.choice([-1, 1, 2]) * np.pi / 2 + draw.uniform(-0.5, 0.5), 2
    )
    crooked = se3.make(so3.exp(0.08 * draw.direction()), 0.008 * draw.direction())
    return {**errand, "tilt": tilt, "T_ec": se3.inverse(capstone.grasp(tilt)) @ crooked}


def lands(given: Given, T, T_ec, name):
    expect(
        T_ec,
        lambda T_ec: close(T @ T_ec, capstone.cube_pose(given.goal), 1e-3),
        {
            f"{name} uses the hand seen from the cube where it needs the cube seen from the hand, or the reverse.": np.linalg.inv
        },
        otherwise=f"From {name} the cube does not land on its goal. It keeps its pose in the hand all the way.",
    )


@part("The grasp", weight=2)
def checks_grasp(given: Given, T_pick: object) -> None:
    T, cube = transform(T_pick, "T_pick"), capstone.cube_pose(given.cube)
    require(
        close(T[:3, 3], cube[:3, 3], 1e-3),
        "The hand is not at the cube's centre, which is half an edge above the floor.",
    )
    require(
        close(T[2, 2], -np.cos(given.tilt)),
        "The fingers, along z, do not lean by keys.tilt from straight down.",
    )
    require(
        abs(T[:3, 1] @ cube[:3, :2]).max() > 0.9995,
        "The fingers, which close along y, are not square to two side faces.",
    )
    away = given.cube[1:] / np.linalg.norm(given.cube[1:])
    require(
        T[:2, 2] @ away > 0.7 * np.sin(given.tilt),
        "This grasp holds, but another face lets the fingers lean away from the robot.",
    )


@part("The placing")
def checks_placing(given: Given, T_pick: object, T_place: object) -> None:
    lands(
        given,
        transform(T_place, "T_place"),
        np.linalg.solve(transform(T_pick, "T_pick"), capstone.cube_pose(given.cube)),
        "T_place",
    )


@part("The placing after a crooked grasp", weight=2)
def placing_after_crooked_grasp(given: Given, T_mended: object) -> None:
    lands(given, transform(T_mended, "T_mended"), given.T_ec, "T_mended")


def picture(given: Given, T_pick: object) -> Drawing:
    scene, cube = viz.Scene(azimuth=-70), capstone.cube_pose(given.cube)
    scene.at(cube).box([0.05] * 3, color="red", opacity=0.3)
    scene.vector(
        cube[:3, 3],
        -0.1 * np.r_[given.cube[1:], 0] / np.linalg.norm(given.cube[1:]),
        "to the robot",
        color="gray",
    )
    hand = scene.at(transform(T_pick, "T_pick")).frame("e", 0.06)
    hand.line([[0, -0.03, 0], [0, -0.03, -0.05], [0, 0.03, -0.05], [0, 0.03, 0]], width=4).line(
        [[0, 0, -0.05], [0, 0, -0.1]], width=4
    )
    return scene.figure(size=(5, 3.8))
