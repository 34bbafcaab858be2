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


def above(s, goal):
    return Move([[*s.position[:2], 0.13], [*goal[:2], 0.13], goal + up], path="via")


states = {
    "fetch": State(lambda s: above(s, sort.feeder), "touch"),
    "touch": State(Move(sort.feeder - up, 0.05), "done", [Guard("push", ">", 3, "grip")]),
    "grip": State(Grip(True), "lift"),
    "lift": State(Move(2 * up, relative=True), "weigh"),
    "weigh": State(
        Wait(0),
        "reject",
        [
            Guard("push", ">", -9.81 * sort.light / 2, "missed"),
            Guard("push", "<", -9.81 * (sort.light + sort.good) / 2, "keep"),
        ],
    ),
    "missed": State(Grip(False), "touch", [Guard("visits:missed", ">", 2, "failed")]),
}
for name, row in ("keep", sort.keep), ("reject", sort.reject):
    states[name] = State(lambda s, name=name, row=row: above(s, row[s.visits[name] - 1]), "lower")
states["lower"] = State(Move(-2 * up, 0.05, relative=True), "failed", [Guard("push", ">", 1, "release")])
states["release"] = State(Grip(False), "fetch")
sorter = Program(states)
### END SOLUTION


# %% right
def deliver(s):
    x, y, z = getattr(sort, s.state)[s.visits[s.state] - 1]
    return Move([[*s.position[:2], 0.11], [x, y, 0.11], [x, y, z + 0.001]], 0.6)


sorter = Program(
    {
        "go": State(
            lambda s: Move([[*s.position[:2], 0.1], sort.feeder + [0, 0, 0.04], sort.feeder + [0, 0, 0.007]]),
            "feel",
        ),
        "feel": State(Move([0, 0, -0.015], 0.04, relative=True), "done", [Guard("push", ">", 2, "suck")]),
        "suck": State(Grip(True), "up"),
        "again": State(Grip(False), "feel", [Guard("visits:again", ">=", 4, "failed")]),
        "keep": State(deliver, "open"),
        "reject": State(deliver, "open"),
        "open": State(Grip(False), "go"),
        "up": State(Move(sort.feeder + [0, 0, 0.007], 0.1), "scale"),
        "scale": State(
            Wait(0.05),
            "keep",
            [
                Guard("push", ">", -1, "again", 0.02),
                Guard(lambda s: s.force[2] / 9.81, "<", sort.light + 0.1, "reject", 0.03),
            ],
        ),
    }
)

# %% wrong: should end done
sorter = programming.palletise(sort.feeder, sort.keep[:1] + [0, 0, 0.05], 0.14)

# %% wrong: not in its slot
sorter = programming.palletise(sort.feeder, sort.keep[:1], 0.14, weight=2)
