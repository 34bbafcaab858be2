"""A route for the hand. The library's controller follows it, and its speeds and heights are measured."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Function, Given, close, once, part, require
from robolib.geometry import so3
from robolib.mobile import capstone

from ..shared import TICK, as_route, docked, mission_sheet, own_dimensions, own_errand, require_succeeds

MOST_SECONDS = 30
MOST_ACCELERATION = 1.5
#: The hand may come down within this distance of the cube's two places.
SHAFT_RADIUS = 0.0201


def given(draw: Draw) -> dict[str, object]:
    limits = {
        "speed": draw.uniform(0.32, 0.4, step=0.01),
        "turn_rate": draw.uniform(0.45, 0.55, step=0.01),
        "height": draw.uniform(0.09, 0.12, step=0.01),
    }
    dimensions = own_dimensions(draw)
    cube, goal = own_errand(draw, 1.4)
    return {"dimensions": dimensions, "cube": cube, "goal": goal, **limits}


def followed(given: Given, make_route: Function, cube: Array, goal: Array) -> capstone.Mission:
    """Ask the student for a route, and let the library's controller follow it."""
    robot = capstone.porter(**given.dimensions)
    T_start = capstone.hand_pose(robot, docked(robot))
    T_pick = capstone.cube_pose(cube) @ capstone.grasp()
    T_place = capstone.cube_pose(goal) @ capstone.grasp()
    route = as_route(make_route(T_start, T_pick, T_place), "The result of make_route", MOST_SECONDS)
    require(close(route.poses[0], T_start), "The route does not begin at T_start.")
    return capstone.simulate(robot, route, start=docked(robot), cube=cube, goal=goal)


def require_at_most(sizes: Array, limit: float, hint: str) -> None:
    detail = f"It reaches {sizes.max():.3f} at {TICK * sizes.argmax():.1f} s."
    require(sizes.max() <= 1.001 * limit, hint, detail)


def require_gentle(given: Given, run: capstone.Mission) -> None:
    positions = run.reference.poses[:, :3, 3]
    rotations = run.reference.poses[:, :3, :3]
    # The hand is at rest before the route and after it.
    velocities = np.diff(positions, axis=0, prepend=positions[:1], append=positions[-1:]) / TICK
    accelerations = np.diff(velocities, axis=0) / TICK
    require_at_most(
        np.linalg.norm(velocities, axis=1),
        given.speed,
        "The hand moves too fast. The limit holds at every tick, so also at the peak of each move.",
    )
    require_at_most(
        so3.distance(rotations[:-1], rotations[1:]) / TICK, given.turn_rate, "The hand turns too fast."
    )
    require_at_most(
        np.linalg.norm(accelerations, axis=1),
        MOST_ACCELERATION,
        "The hand accelerates too hard. Its velocity must change gradually, also where two moves meet.",
    )


def distances_to_places(run: capstone.Mission) -> Array:
    """At each tick, how far the route is, horizontally, from the cube's first place and from its goal."""
    places = np.array([run.cube[0, :2, 3], run.goal[:2, 3]])
    return np.linalg.norm(run.reference.poses[:, None, :2, 3] - places, axis=2)


def require_clear(given: Given, run: capstone.Mission) -> None:
    is_travelling = distances_to_places(run).min(axis=1) > SHAFT_RADIUS
    is_low = run.reference.poses[:, 2, 3] < given.height - 1e-4
    among_cables = is_travelling & is_low
    require(
        not among_cables.any(),
        "The hand travels too low. Come and go through standoffs straight above the cube's two places.",
        f"First at {TICK * among_cables.argmax():.1f} s.",
    )


@once
def own_run(given: Given, make_route: Function) -> capstone.Mission:
    return followed(given, make_route, given.cube, given.goal)


@part("The cube is placed", weight=2)
def places_the_cube(own_run: capstone.Mission) -> None:
    require_succeeds(own_run)


@part("Gently, and clear of the cables", weight=3)
def is_gentle_and_clear(given: Given, own_run: capstone.Mission) -> None:
    require(own_run.reference.closed.any(), "The gripper never closes.")
    require_gentle(given, own_run)
    require_clear(given, own_run)
    # A hand that stays where it is would keep every limit.
    require(
        distances_to_places(own_run).min(axis=0) <= SHAFT_RADIUS,
        "The route should go to both T_pick and T_place.",
    )


def picture(given: Given, own_run: capstone.Mission) -> Drawing:
    if own_run.failure:
        return mission_sheet(given, own_run)
    positions = own_run.reference.poses[:, :3, 3]
    times = TICK * np.arange(len(positions))
    speed = viz.Plot("time (s)", "speed (m/s)")
    speed.curve(times[1:], np.linalg.norm(np.diff(positions, axis=0), axis=1) / TICK)
    speed.hline(given.speed, "limit", color="red")
    height = viz.Plot("time (s)", "height (m)")
    height.curve(times, positions[:, 2])
    height.hline(given.height, "cables", color="red")
    return viz.figure(speed, height)
