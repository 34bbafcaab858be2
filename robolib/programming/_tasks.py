"""Three whole programs, and an arm to run them on."""

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib import dynamics
from robolib._arrays import Array, as_count, as_positive
from robolib.model import catalogue
from robolib.programming._arguments import as_point, as_waypoints
from robolib.programming._machine import Guard, Program, State, Status
from robolib.programming._primitives import Grip, Move, Press

_HOVER = np.array([0, 0, 0.012])  # A guarded move runs from this far above a surface to as far below it.


def scara(worn: bool = False) -> dynamics.Plant:
    """Return a geared SCARA whose tip reaches 0.19 to 0.59 m from its axis, and heights of 0.01 to 0.26 m.

    ``worn`` gives the same arm as its controller does not know it: with rotors 10% heavier, 50 g more on the
    tip, and viscous and dry friction in every joint.
    """
    limits = [np.radians([-150, 150]), np.radians([15, 145]), (0, 0.25), (-2 * np.pi, 2 * np.pi)]
    robot, rotors = (
        replace(catalogue.scara(height=0.26), limits=np.array(limits)),
        np.array([0.4, 0.2, 2.0, 0.02]),
    )
    if not worn:
        return dynamics.Plant(robot, rotors=rotors)
    return dynamics.Plant(
        robot, rotors=1.1 * rotors, payload=0.05, viscous=[0.5, 0.3, 5, 0.02], coulomb=[0.2, 0.1, 0.5, 0.01]
    )


def palletise(
    feeder: ArrayLike,
    slots: ArrayLike,
    height: float,
    *,
    weight: float = 4.9,
    speed: float = 0.5,
    retries: int = 2,
) -> Program:
    """Return a program that takes a box from the feeder to each slot in turn, setting it down by touch.

    A box that fails to come up or falls off is replaced. The program fails if the feeder is empty, a slot
    has nothing under it, the tool meets something on the way, or more than ``retries`` boxes are lost in all.

    Args:
        feeder, slots: (3,) and (k, 3) tops of boxes, whose heights may be wrong by 10 mm.
        height: At which the tool crosses the cell, in m. The box hangs below it.
        weight: Of a box, in N. Half of it on the sensor counts as holding one.
    """
    feeder, slots = as_point(feeder, "feeder"), as_waypoints(slots, "slots")
    height, weight = as_positive(height, "height"), as_positive(weight, "weight")

    def raised(point: Array) -> list[float]:
        return [point[0], point[1], height]

    def arch(s: Status, goal: Array) -> Move:
        near = np.hypot(*(goal - s.position)[:2]) < 0.005
        corners = [] if near else [raised(s.position), raised(goal)]
        return Move([*corners, goal + _HOVER], speed, path="via")

    def slot(s: Status) -> Array:
        return slots[s.visits["release"]]

    def rise(s: Status) -> Move:
        return Move(raised(s.position), speed)

    struck, full = Guard("push", ">", 15, "failed"), Guard("visits:release", ">=", len(slots), "park")
    light = Guard("push", ">", -weight / 2, "lost", dwell=0.02)
    spent = Guard("visits:lost", ">", as_count(retries, "retries", 1000), "abort")
    states = {
        "fetch": State(lambda s: arch(s, feeder), "touch", [full, struck]),
        "touch": State(Move(feeder - _HOVER, 0.05), "abort", [Guard("push", ">", 3, "grip")]),
        "grip": State(Grip(True), "lift"),
        "lift": State(Move(_HOVER, relative=True), "carry"),
        "carry": State(lambda s: arch(s, slot(s)), "lower", [struck, light]),
        "lower": State(lambda s: Move(slot(s) - _HOVER, 0.05), "abort", [Guard("push", ">", 1, "release")]),
        "release": State(Grip(False), "fetch"),
        "lost": State(Grip(False), "fetch", [spent]),
        "park": State(rise, "done"),
        "abort": State(rise, "failed"),
    }
    return Program(states, always=[Guard("side", ">", 15, "failed")])


def pick_and_place(
    pick: ArrayLike,
    place: ArrayLike,
    height: float,
    *,
    weight: float = 4.9,
    speed: float = 0.5,
    retries: int = 2,
) -> Program:
    """Return a program that lifts one box over whatever lies between two points: a pallet of one slot."""
    pick, place = as_point(pick, "pick"), as_point(place, "place")
    return palletise(pick, place, height, weight=weight, speed=speed, retries=retries)


def peg_in_hole(
    mouth: Any,
    pattern: Any,
    *,
    depth: float = 0.015,
    force: float = 8.0,
    speed: float = 0.02,
    retries: int = 2,
) -> Program:
    """Return a program that lands a peg, slides it along a pattern until the force falls, and inserts it.

    It is done only when the peg pushes on something at least 80% of ``depth`` down. After a false alarm or a
    jam it backs out and searches again from there. It withdraws and fails if there is no plate, if the
    pattern ends, or after ``retries`` such returns.

    Args:
        mouth: (3,) where the hole is thought to be. The height may be wrong by 2 mm.
        pattern: (k, 2) offsets, as from `spiral` or `raster`.
        force, speed: With which the peg presses and slides, in N and m/s.
    """
    mouth, depth, force = as_point(mouth, "mouth"), as_positive(depth, "depth"), as_positive(force, "force")

    def above(s: Status) -> Move:
        return Move([*s.position[:2], mouth[2] + 0.005], 0.1)

    deep = Guard("height", "<", mouth[2] - 0.8 * depth, "seat")
    spent = Guard("visits:back out", ">", as_count(retries, "retries", 1000), "withdraw")
    sunk = Guard("height", "<", mouth[2] - 0.003, "insert")
    states = {
        "approach": State(Move(mouth + np.array([0, 0, 0.005])), "land"),
        "land": State(
            Move([0, 0, -0.01], 0.02, relative=True),
            "withdraw",
            [Guard("push", ">", force / 2, "settle"), sunk],
        ),
        "settle": State(Press(force, 0.15), "search", [sunk]),
        "search": State(
            Press(force, 0.05, pattern, speed), "withdraw", [Guard("push", "<", force / 4, "insert")]
        ),
        "insert": State(Press(force, 0.3 + 300 * depth / force, stiffness=2000), "back out", [deep]),
        "seat": State(
            Press(force, 0.3 + 100 * depth / force, stiffness=2000),
            "withdraw",
            [Guard("push", ">", force / 2, "done", dwell=0.05)],
        ),
        "back out": State(above, "land", [spent]),
        "withdraw": State(above, "failed"),
    }
    return Program(states, always=[Guard("side", ">", 60, "failed")])
