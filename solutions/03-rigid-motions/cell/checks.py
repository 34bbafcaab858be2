"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, array, close, expect, part, require, transform
from robolib.geometry import se3

from ..shared import exact


def given(draw: Draw) -> dict[str, object]:
    poses = {name: draw.transform() for name in ("T_cm", "T_cp", "T_sm", "T_sg")}
    return {**poses, "v_c": draw.sign(3) * draw.uniform(0.1, 0.5, 3, step=0.01)}


@part("The part is in one place by either route", weight=2)
def part_is_in_one_place_by(given: Given, T_gp: object) -> None:
    def agree(T, T_sm=given.T_sm, T_cm=given.T_cm):
        return close(np.linalg.solve(T_sm, given.T_sg @ T), np.linalg.solve(T_cm, given.T_cp))

    T = transform(T_gp, "T_gp")
    require(
        not agree(T, T_cm=se3.inverse(given.T_cm)),
        "You crossed from {m} to {c} with T_cm. That direction needs its inverse.",
    )
    expect(
        T,
        agree,
        {
            "This is T_pg, the gripper as the part sees it.": np.linalg.inv,
            "This is T_sp. One step remains, from the base to the gripper.": lambda T: np.linalg.solve(
                given.T_sg, T
            ),
        },
        otherwise="Draw the graph of frames, walk from {g} to {p}, and see that neighbouring subscripts cancel.",
    )


@part("The velocity is the same arrow")
def velocity_is_same_arrow(given: Given, v_g: object) -> None:
    v = array(v_g, (3,), "v_g")
    require(
        close(np.linalg.norm(v), np.linalg.norm(given.v_c)),
        "The speed has changed. A velocity is a free vector: it is rotated, never translated.",
    )
    require(
        close(given.T_sm[:3, :3].T @ given.T_sg[:3, :3] @ v, given.T_cm[:3, :3].T @ given.v_c),
        "The speed is right but the direction is not. Check the subscripts of the rotation that you applied.",
    )


def picture(given: Given, T_gp: object) -> Drawing:
    scene = viz.Scene("The part by the two routes from the marker", azimuth=28, elevation=20).point(
        label="{m}"
    )
    routes = [
        ("through the camera", "gray", "c", [np.eye(4), given.T_cp], given.T_cm),
        (
            "through your T_gp",
            "orange",
            "sg",
            [np.eye(4), given.T_sg, given.T_sg @ exact(transform(T_gp, "T_gp"))],
            given.T_sm,
        ),
    ]
    for (legend, color, names, poses, marker), size, opacity in zip(routes, [0.6, 0.4], [0.3, 1]):
        poses = np.linalg.solve(marker, poses)
        scene.line([[0, 0, 0], *poses[:, :3, 3]], color=color, dash=True, legend=legend)
        for name, T in zip(names, poses):
            scene.point(T[:3, 3], f"{{{name}}}", color=color)
        scene.at(poses[-1]).frame(None, size, labels=False, opacity=opacity)
    return scene.figure(size=(5.5, 4.2))
