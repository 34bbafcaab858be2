"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import programming
from robolib.programming import Cell, Grip, Guard, Move, Program, State, Wait

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

sort = Given(**given(Draw("example")))

# %% answer
sorter = ...
### BEGIN SOLUTION
up = np.array([0, 0, 0.008])


def to_above(s, goal):
    return Move([[*s.position[:2], 0.13], [*goal[:2], 0.13], goal + up], path="via")


no_box = Guard("push", ">", -9.81 * sort.light / 2, "missed")
heavy_box = Guard("push", "<", -9.81 * (sort.light + sort.good) / 2, "keep")
sorter = Program(
    {
        "fetch": State(lambda s: to_above(s, sort.feeder), "touch"),
        "touch": State(Move(sort.feeder - up, 0.05), "done", [Guard("push", ">", 3, "grip")]),
        "grip": State(Grip(True), "lift"),
        "lift": State(Move(2 * up, relative=True), "weigh"),
        "weigh": State(Wait(0), "reject", [no_box, heavy_box]),
        "missed": State(Grip(False), "touch", [Guard("visits:missed", ">", 2, "failed")]),
        "keep": State(lambda s: to_above(s, sort.keep[s.visits["keep"] - 1]), "lower"),
        "reject": State(lambda s: to_above(s, sort.reject[s.visits["reject"] - 1]), "lower"),
        "lower": State(Move(-2 * up, 0.05, relative=True), "failed", [Guard("push", ">", 1, "release")]),
        "release": State(Grip(False), "fetch"),
    }
)
### END SOLUTION


# %% right
def collect(s):
    x, y, z = sort.feeder
    return Move([[*s.position[:2], 0.1], [x, y, z + 0.04], [x, y, z + 0.007]])


def deliver(s):
    row = sort.keep if s.state == "keep" else sort.reject
    x, y, z = row[s.visits[s.state] - 1]
    return Move([[*s.position[:2], 0.11], [x, y, 0.11], [x, y, z + 0.001]], 0.6)


is_empty = Guard("push", ">", -1, "again", 0.02)
is_light = Guard(lambda s: s.force[2] / 9.81, "<", sort.light + 0.1, "reject", 0.03)
sorter = Program(
    {
        "go": State(collect, "feel"),
        "feel": State(Move([0, 0, -0.015], 0.04, relative=True), "done", [Guard("push", ">", 2, "suck")]),
        "suck": State(Grip(True), "up"),
        "again": State(Grip(False), "feel", [Guard("visits:again", ">=", 4, "failed")]),
        "keep": State(deliver, "open"),
        "reject": State(deliver, "open"),
        "open": State(Grip(False), "go"),
        "up": State(Move(np.add(sort.feeder, [0, 0, 0.007]), 0.1), "scale"),
        "scale": State(Wait(0.05), "keep", [is_empty, is_light]),
    }
)

# %% wrong: not in its slot
sorter = programming.palletise(sort.feeder, sort.keep[:1], 0.14, weight=2)

# %% wrong: should end done
sorter = Program({"idle": State(Wait(0), "failed")})
