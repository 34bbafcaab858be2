"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import programming
from robolib.programming import Guard, Hole, Move, Press, Program, State, Wait

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

peg = Given(**given(Draw("example")))

# %% answer
inserter = ...
### BEGIN SOLUTION
lines = programming.raster(0.0007, 2 * peg.reach + 0.001, 0.002)
inserter = Program(
    {
        "near": State(Move(np.add(peg.mouth, [0, 0, 0.003])), "land"),
        "land": State(Move([0, 0, -0.007], 0.02, relative=True), "out", [Guard("push", ">", 4, "settle")]),
        "settle": State(Press(8, 0.15), "search"),
        "search": State(Press(8, 0.05, lines, 0.02), "out", [Guard("push", "<", 2, "insert")]),
        "insert": State(Press(8, 0.6, stiffness=2000), "gauge"),
        "gauge": State(Wait(0), "out", [Guard("below:search", ">", peg.depth - 0.001, "done")]),
        "out": State(lambda s: Move([*s.position[:2], peg.mouth[2] + 0.006], 0.1), "failed"),
    }
)
### END SOLUTION

# %% right
L = peg.reach + 0.0003
loop = [[L, 0], [L, 0.0007], [-L, 0.0007], [-L, -0.0007], [L, -0.0007], [0, 0], [-L, 0]]
is_home = Guard("below:search", ">", peg.depth - 0.0004, "done")
inserter = Program(
    {
        "land": State(Press(6, 0.6), "search"),
        "search": State(Press(6, 0.05, loop, 0.025), "out", [Guard("push", "<", 1.5, "insert")]),
        "insert": State(Press(7, 0.8, stiffness=1500), "out", [is_home]),
        "out": State(lambda s: Move([*s.position[:2], peg.mouth[2] + 0.01]), "failed"),
    }
)

# %% wrong: blocked hole is accepted
lines = programming.raster(0.0007, 2 * peg.reach, 0.002)
inserter = programming.peg_in_hole(peg.mouth, lines, depth=peg.depth, speed=0.04)

# %% wrong: not at the bottom
inserter = Program({"idle": State(Wait(0), "done")})

# %% wrong: without having touched
inserter = Program({"idle": State(Wait(0), "failed")})
