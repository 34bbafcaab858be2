"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import kinematics, model, viz
from robolib.checks import Draw, Drawing, Given, close, expect, part, transform
from robolib.geometry import se3

from ..shared import poses, some_screws, table_of_screws


def given(draw: Draw) -> dict[str, object]:
    return {
        "S": some_screws(draw, "RRR"),
        "M": draw.transform(),
        "T_sw": draw.transform(),
        "T_bt": draw.transform(0.2),
        "q0": draw.sign(3) * draw.uniform(0.5, 1.2, 3, step=0.1),
    }


def stays_put(given: Given, u, T_wt):
    """Whether both models put the gripper in the same place, under each account of what changed."""

    def holds(change):
        T_sb = kinematics.forward(model.from_screws(given.S, given.M), change["q0"] + u * change["signs"])
        return close(change["T_sw"] @ T_wt, T_sb @ given.T_bt, 5e-3)

    expect(
        {"T_sw": given.T_sw, "q0": given.q0, "signs": [1, -1, 1]},
        holds,
        {
            "You used T_sw where T_ws is needed.": lambda c: {**c, "T_sw": se3.inverse(given.T_sw)},
            "Joint 2 still counts forwards.": lambda c: {**c, "signs": 1},
            "The zero has not moved.": lambda c: {**c, "q0": 0},
        },
        otherwise="Record the tool and every axis with the arm at q0, where the earlier joints have carried them. Then rewrite them in {w}.",
    )


@part("The home pose")
def home_pose(given: Given, M_refit: object) -> None:
    stays_put(given, np.zeros(3), transform(M_refit, "M_refit"))


@part("Every pose", weight=2)
def every_pose(given: Given, draw: Draw, S_refit: object, M_refit: object) -> None:
    u = draw.uniform(0.4, 1, (3, 3))
    stays_put(
        given, u, poses(table_of_screws(S_refit, 3, "S_refit"), transform(M_refit, "M_refit"), u, "S_refit")
    )


def picture(given: Given, S_refit: object, M_refit: object) -> Drawing:
    u, scene = np.outer(np.linspace(0, 1, 25), [0.8, 0.8, 0.8]), viz.Scene().frame("s", 0.25)
    real = kinematics.forward(model.from_screws(given.S, given.M), given.q0 + u * [1, -1, 1]) @ given.T_bt
    theirs = given.T_sw @ poses(
        table_of_screws(S_refit, 3, "S_refit"), transform(M_refit, "M_refit"), u, "S_refit"
    )
    scene.at(given.T_sw).frame("w", 0.25, labels=False)
    scene.line(real[:, :3, 3], color="gray", width=5, legend="the real gripper, as u grows from zero").point(
        real[0, :3, 3], "u = 0"
    )
    scene.line(theirs[:, :3, 3], color="orange", legend="your model's")
    return scene.figure(size=(5, 3.8))
