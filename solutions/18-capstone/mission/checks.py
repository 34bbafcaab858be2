"""A route and a controller, run in the simulator from the dock and from a bad start."""

import numpy as np

from robolib.checks import Array, Draw, Drawing, Function, Given, array, once, part, require
from robolib.mobile import capstone

from ..shared import (
    SPREAD,
    TICK,
    as_route,
    docked,
    mission_sheet,
    own_dimensions,
    own_errand,
    require_succeeds,
)


def given(draw: Draw) -> dict[str, object]:
    dimensions = own_dimensions(draw)
    cube, goal = own_errand(draw, 2.1)
    robot = capstone.porter(**dimensions)
    usual_route = capstone.pick_and_place(capstone.hand_pose(robot, docked(robot)), cube, goal)
    start = docked(robot) + SPREAD * draw.sign(8) * draw.uniform(0.6, 1, 8)
    return {
        "dimensions": dimensions,
        "cube": cube,
        "goal": goal,
        "slip": draw.uniform(0.04, 0.08, step=0.01),
        "seconds": int(usual_route.t[-1]) + 8,
        "start": start.round(2),
        "spread": SPREAD,
    }


def own_robot(given: Given) -> capstone.Porter:
    return capstone.porter(**given.dimensions)


def run_from(start: Array, given: Given, route: object, controller: Function) -> capstone.Mission:
    def command(state: Array, T_sd: Array, V_d: Array) -> Array:
        return array(controller(state, T_sd, V_d), (9,), "The command")

    return capstone.simulate(
        own_robot(given),
        as_route(route, "route", given.seconds),
        command,
        start=start,
        cube=given.cube,
        goal=given.goal,
        slip=given.slip,
    )


def require_within_speeds(run: capstone.Mission) -> None:
    loads = np.abs(run.commands / run.robot.speed_limits).max(axis=1)
    require(
        loads.max() <= 1.001,
        "A command is above its speed limit.",
        f"It is {loads.max():.2f} times the limit at {TICK * loads.argmax():.1f} s.",
    )


@once
def docked_run(given: Given, route: object, controller: Function) -> capstone.Mission:
    return run_from(docked(own_robot(given)), given, route, controller)


@once
def astray_run(given: Given, route: object, controller: Function) -> capstone.Mission:
    return run_from(given.start, given, route, controller)


@part("From the dock", weight=3)
def from_the_dock(docked_run: capstone.Mission) -> None:
    require_succeeds(docked_run)
    require_within_speeds(docked_run)


@part("From your own bad start", weight=3)
def from_a_bad_start(astray_run: capstone.Mission) -> None:
    require_succeeds(astray_run)
    require_within_speeds(astray_run)


def picture(given: Given, docked_run: capstone.Mission, astray_run: capstone.Mission) -> Drawing:
    return mission_sheet(given, docked_run if docked_run.failure else astray_run)
