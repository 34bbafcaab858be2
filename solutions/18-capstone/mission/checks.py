"""The numbers, drawings and checks that students can read."""

from robolib.checks import Draw, Drawing, Function, Given, array, once, part, require
from robolib.mobile import capstone

from ..shared import SPREAD, as_route, docked, own_dimensions, own_errand, sheet, succeeds


def given(draw: Draw) -> dict[str, object]:
    dimensions, errand = own_dimensions(draw), own_errand(draw, 2.1)
    robot = capstone.porter(**dimensions)
    usual = capstone.pick_and_place(capstone.hand_pose(robot, docked(robot)), **errand)
    start = docked(robot) + SPREAD * draw.sign(8) * draw.uniform(0.6, 1, 8)
    return {
        "dimensions": dimensions,
        **errand,
        "slip": draw.uniform(0.04, 0.08, step=0.01),
        "seconds": int(usual.t[-1]) + 8,
        "start": start.round(2),
        "spread": SPREAD,
    }


def flown(given: Given, route, controller, choose_start):
    robot = capstone.porter(**given.dimensions)

    def command(*arguments):
        return array(controller(*arguments), (9,), "The command")

    return capstone.simulate(
        robot,
        as_route(route, "route", given.seconds),
        command,
        start=choose_start(robot),
        cube=given.cube,
        goal=given.goal,
        slip=given.slip,
    )


def within_speeds(run):
    load = abs(run.commands / run.robot.speed_limits).max(axis=1)
    require(
        load.max() <= 1.001,
        "A command is above its speed limit.",
        f"It is {load.max():.2f} times the limit at {0.1 * load.argmax():.1f} s.",
    )


@once
def from_dock(given: Given, route: object, controller: Function):
    return flown(given, route, controller, docked)


@once
def from_astray(given: Given, route: object, controller: Function):
    return flown(given, route, controller, lambda robot: given.start)


@part("From the dock", weight=3)
def checks_from_dock(from_dock) -> None:
    succeeds(from_dock)
    within_speeds(from_dock)


@part("From your own bad start", weight=3)
def from_your_own_bad_start(from_astray) -> None:
    succeeds(from_astray)
    within_speeds(from_astray)


def picture(given: Given, from_dock, from_astray) -> Drawing:
    return sheet(given, from_dock if from_dock.failure else from_astray)
