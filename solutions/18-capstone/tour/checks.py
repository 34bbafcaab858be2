"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Function, Given, close, once, part, require
from robolib.geometry import so3
from robolib.mobile import capstone

from ..shared import as_route, docked, own_dimensions, own_errand, sheet, succeeds


def given(draw: Draw) -> dict[str, object]:
    limits = {
        "speed": draw.uniform(0.32, 0.4, step=0.01),
        "turn_rate": draw.uniform(0.45, 0.55, step=0.01),
        "height": draw.uniform(0.09, 0.12, step=0.01),
    }
    return {"dimensions": own_dimensions(draw), **own_errand(draw, 1.4), **limits}


def tried(given: Given, make_route, cube, goal):
    robot = capstone.porter(**given.dimensions)
    T_start, (T_pick, T_place) = (
        capstone.hand_pose(robot, docked(robot)),
        capstone.cube_pose([cube, goal]) @ capstone.grasp(),
    )
    route = as_route(make_route(T_start.copy(), T_pick, T_place), "The result of make_route", 30)
    require(close(route.poses[0], T_start), "The route does not begin at T_start.")
    return capstone.simulate(robot, route, start=docked(robot), cube=cube, goal=goal)


def gentle(given: Given, run):
    p, R = run.reference.poses[:, :3, 3], run.reference.poses[:, :3, :3]
    v = np.diff(p, axis=0, prepend=p[:1], append=p[-1:]) / 0.1
    for sizes, limit, hint in [
        (
            np.linalg.norm(v, axis=1),
            given.speed,
            "The hand moves too fast. The limit applies to the peak speed, not the mean.",
        ),
        (so3.distance(R[:-1], R[1:]) / 0.1, given.turn_rate, "The hand turns too fast."),
        (
            np.linalg.norm(np.diff(v, axis=0), axis=1) / 0.1,
            1.5,
            "The hand accelerates too hard. Start and end each move at rest, and give short moves more time.",
        ),
    ]:
        require(
            sizes.max() <= 1.001 * limit,
            hint,
            f"It reaches {sizes.max():.3f} at {0.1 * sizes.argmax():.1f} s.",
        )


def clear(given: Given, run):
    p, ends = run.reference.poses[:, :3, 3], np.array([run.cube[0, :2, 3], run.goal[:2, 3]])
    low = (np.linalg.norm(p[:, None, :2] - ends, axis=2).min(axis=1) > 0.0201) & (
        p[:, 2] < given.height - 1e-4
    )
    require(
        not low.any(),
        "The hand travels too low. Come and go through standoffs straight above the cube.",
        f"First at {0.1 * low.argmax():.1f} s.",
    )


@once
def own_run(given: Given, make_route: Function):
    return tried(given, make_route, given.cube, given.goal)


@part("The cube is placed", weight=2)
def cube_is_placed(own_run) -> None:
    succeeds(own_run)


@part("Gently, and clear of the cables", weight=3)
def gently_and_clear_of_cables(given: Given, own_run) -> None:
    require(own_run.reference.closed.any(), "The gripper never closes.")
    gentle(given, own_run)
    clear(given, own_run)


def picture(given: Given, own_run) -> Drawing:
    if own_run.failure:
        return sheet(given, own_run)
    p = own_run.reference.poses[:, :3, 3]
    t = 0.1 * np.arange(len(p))
    speed = viz.Plot("time (s)", "speed (m/s)").curve(t[1:], np.linalg.norm(np.diff(p, axis=0), axis=1) / 0.1)
    height = viz.Plot("time (s)", "height (m)").curve(t, p[:, 2])
    return viz.figure(
        speed.hline(given.speed, "limit", color="red"), height.hline(given.height, "cables", color="red")
    )
