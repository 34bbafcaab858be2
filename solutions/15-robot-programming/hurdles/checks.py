"""One move over two partitions, judged by a simulation in which the arm carries a box along it."""

import numpy as np

from robolib import programming, viz
from robolib.checks import Draw, Drawing, Given, Hint, once, part, require
from robolib.programming import Cell, Grip, Guard, Move, Program, State

from ..shared import Run, rebuilt, require_outcome, simulated

BOX_WIDTH = 0.06
BOX_HEIGHT = 0.04
WALL_THICKNESS = 0.02
TOP_SPEED = 0.6
TOP_ACCELERATION = 4


def given(draw: Draw) -> dict[str, object]:
    near_y = draw.uniform(-0.14, -0.1, step=0.01)
    near_height = draw.uniform(0.08, 0.11, step=0.01)
    far_y = draw.uniform(0.08, 0.14, step=0.01)
    far_height = draw.uniform(0.13, 0.17, step=0.01)
    goal_y = draw.uniform(0.24, 0.3, step=0.01)
    distance = goal_y + 0.25 + near_height + far_height + 0.04
    return {
        "start": np.array([0.4, -0.25, 0.052]),
        "goal": np.array([0.4, goal_y, 0.052]),
        "seconds": round(distance / TOP_SPEED + 0.2, 2),
        "_walls": np.array([[near_y, near_height], [far_y, far_height]]),
    }


def elevation(given: Given) -> viz.Scene2D:
    """The cell from the side, in millimetres."""
    scene = viz.Scene2D(xlabel="$y$ (mm)", ylabel="$z$ (mm)", xlim=(-320, 370), ylim=(-10, 270))
    scene.hline(0, color="gray")
    for y, height in 1000 * given._walls:
        scene.rectangle([20, height], [y, height / 2], color="gray", fill=0.6)
    for name, point in [("start", given.start), ("goal", given.goal)]:
        top = 1000 * point[1:]
        scene.rectangle([60, 40], top - [0, 20], color="yellow")
        scene.point(top, name)
    return scene


def figure(given: Given) -> Drawing:
    scene = elevation(given)
    for y, height in 1000 * given._walls:
        scene.label(f"centre of top ({y:.0f}, {height:.0f})", [y, height + 18])
    return scene.figure(size=(7, 3.3))


@once
def carrying_move(carry: object) -> Move:
    move = rebuilt(carry)
    if not isinstance(move, Move):
        raise Hint("carry should be one Move, with a list of points.")
    return move


@once
def crossing(given: Given, carrying_move: Move) -> Run:
    """The arm lifts a box from the floor to the start, and then makes the student's move."""
    feeder = given.start - [0, 0, 0.012]
    half = WALL_THICKNESS / 2
    walls = [[[0, y - half, 0], [1, y + half, height]] for y, height in given._walls]
    states = {
        "grip": State(Grip(True), "lift"),
        "lift": State(Move(given.start), "carry"),
        "carry": State(carrying_move, "done"),
    }
    collisions = [Guard("side", ">", 5, "failed"), Guard("push", ">", 5, "failed")]
    return simulated(Program(states, collisions), feeder, Cell(feeder, obstacles=walls), 6)


def require_arrives(given: Given, crossing: Run) -> None:
    if "side >" in crossing.reason or "push >" in crossing.reason:
        hint = "The box hits something. It hangs 40 mm below the tool, and a blend cuts inside its corner."
    else:
        hint = "The arm cannot carry out this move."
    require_outcome(crossing, "done", hint)
    require(np.linalg.norm(crossing.position[-1] - given.goal) < 0.003, "The move does not end at the goal.")


@part("The box arrives")
def arrives(given: Given, crossing: Run) -> None:
    require_arrives(given, crossing)


@part("It keeps 8 mm clear")
def keeps_clear(given: Given, crossing: Run) -> None:
    require_arrives(given, crossing)
    _, y, z = crossing.position.T
    for wall_y, height in given._walls:
        beside = np.abs(y - wall_y) - (BOX_WIDTH + WALL_THICKNESS) / 2
        above = z - BOX_HEIGHT - height
        gap = np.maximum(beside, above).min()
        require(
            gap >= 0.008,
            "The box passes too near a partition.",
            f"The gap is {1000 * gap:.1f} mm, at the partition at y = {1000 * wall_y:.0f} mm.",
        )


@part("It is on time, within the limits")
def is_on_time(given: Given, crossing: Run, carrying_move: Move) -> None:
    require_arrives(given, crossing)
    require(carrying_move.path != "joint", 'The path may not be "joint".')
    # The slack lets a limit through that was stored in single precision.
    require(carrying_move.speed <= TOP_SPEED + 1e-6, "The speed of the move is above 0.6 m/s.")
    require(
        carrying_move.acceleration <= TOP_ACCELERATION + 1e-6, "The acceleration of the move is above 4 m/s²."
    )
    seconds = programming.tip_path(carrying_move, given.start).duration
    require(
        seconds <= given.seconds,
        "It is too slow. Every stop at a corner costs time, and so does every detour.",
        f"It takes {seconds:.2f} s.",
    )


def picture(given: Given, crossing: Run) -> Drawing:
    path = 1000 * crossing.position[:, 1:]
    scene = elevation(given)
    scene.line(path, color="purple")
    for top in [*path[::15], path[-1]]:
        scene.rectangle([60, 40], top - [0, 20], color="orange", fill=0.03, width=0.6)
    return scene.figure(size=(7, 3.3))
