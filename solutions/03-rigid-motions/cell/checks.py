"""A loop of frames. An answer is right if the camera and the gripper agree on where the part is."""

import numpy as np

from robolib import viz
from robolib.checks import (
    Array,
    Draw,
    Drawing,
    Function,
    Given,
    array,
    close,
    expect,
    part,
    require,
    transform,
)
from robolib.geometry import se3

from ..shared import exact


def given(draw: Draw) -> dict[str, object]:
    poses = {name: draw.transform() for name in ("T_cm", "T_cp", "T_sm", "T_sg")}
    return {**poses, "v_c": draw.sign(3) * draw.uniform(0.1, 0.5, 3, step=0.01)}


@part("The part is in one place by either route", weight=2)
def loop_closes(given: Given, T_gp: object) -> None:
    def closes(T: Array, T_cm: Array = given.T_cm) -> bool:
        through_gripper = np.linalg.solve(given.T_sm, given.T_sg @ T)
        through_camera = np.linalg.solve(T_cm, given.T_cp)
        return close(through_gripper, through_camera)

    def from_the_gripper(T_sp: Array) -> Array:
        return np.linalg.solve(given.T_sg, T_sp)

    T = transform(T_gp, "T_gp")
    if closes(T, T_cm=se3.inverse(given.T_cm)):
        otherwise = "You crossed from {m} to {c} with T_cm. That direction needs its inverse."
    else:
        otherwise = (
            "The two routes end in different places. "
            "Draw the graph of frames, walk from {g} to {p}, and see that neighbouring subscripts cancel."
        )
    mistakes: dict[str, Function] = {
        "This is T_pg, the gripper as the part sees it.": np.linalg.inv,
        "This is T_sp. One step remains, from the base to the gripper.": from_the_gripper,
    }
    expect(T, closes, mistakes, otherwise=otherwise)


@part("The velocity is the same arrow")
def same_velocity(given: Given, v_g: object) -> None:
    v = array(v_g, (3,), "v_g")
    require(
        close(np.linalg.norm(v), np.linalg.norm(given.v_c)),
        "The speed has changed. A velocity is a free vector: it is rotated, never translated.",
    )
    through_gripper = given.T_sm[:3, :3].T @ given.T_sg[:3, :3] @ v
    through_camera = given.T_cm[:3, :3].T @ given.v_c
    require(
        close(through_gripper, through_camera),
        "The speed is right but the direction is not. Check the subscripts of the rotation that you applied.",
    )


def draw_route(scene: viz.Scene, poses: dict[str, Array], end: Array, color: str, legend: str) -> None:
    """A dashed line from the marker through the named frames to `end`."""
    points = [T[:3, 3] for T in (*poses.values(), end)]
    scene.line([[0, 0, 0], *points], color=color, dash=True, legend=legend)
    for name, T in poses.items():
        scene.point(T[:3, 3], "{" + name + "}", color=color)


def picture(given: Given, T_gp: object) -> Drawing:
    T_mc = se3.inverse(given.T_cm)
    T_ms = se3.inverse(given.T_sm)
    T_mg = T_ms @ given.T_sg
    seen = T_mc @ given.T_cp
    yours = T_mg @ exact(transform(T_gp, "T_gp"))
    scene = viz.Scene("The part by the two routes from the marker", azimuth=28, elevation=20)
    scene.point(label="{m}")
    draw_route(scene, {"c": T_mc}, seen, "gray", "through the camera")
    draw_route(scene, {"s": T_ms, "g": T_mg}, yours, "orange", "through your T_gp")
    scene.at(seen).frame(None, 0.6, labels=False, opacity=0.3)
    scene.at(yours).frame(None, 0.4, labels=False)
    return scene.figure(size=(5.5, 4.2))
