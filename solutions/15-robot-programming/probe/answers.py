"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import programming
from robolib.programming import Guard, Hole, Move, Program, State, Wait

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

probe = Given(**given(Draw("example")))

# %% answer
prober = ...
### BEGIN SOLUTION
prober = Program(
    {
        "near": State(Move([*probe.start[:2], probe.height + 0.008]), "creep"),
        "creep": State(Move([0, 0, -0.016], 0.018, relative=True), "home", [Guard("push", ">", 2, "back")]),
        "back": State(Move([0, 0, 0.01], relative=True), "done"),
        "home": State(Move(probe.start), "failed"),
    }
)
### END SOLUTION

# %% right
prober = Program(
    {
        "near": State(Move([0, 0, -0.112], 0.6, relative=True), "creep"),
        "creep": State(Move([0, 0, -0.025], 0.02, relative=True), "home", [Guard("push", ">", 1, "back")]),
        "back": State(lambda s: Move(np.add(s.position, [0, 0, 0.01]), 0.1), "done"),
        "home": State(lambda s: Move(s.entered["near"]), "failed"),
    }
)

# %% wrong: force is too high
prober = Program(
    {
        "down": State(Move([0, 0, -0.128], 0.15, relative=True), "failed", [Guard("push", ">", 2, "back")]),
        "back": State(Move([0, 0, 0.01], relative=True), "done"),
    }
)

# %% wrong: still running
prober = Program({"wait": State(Wait(0), "wait", [Guard("push", "<", 2, "wait")])})

# %% wrong: before it has looked low enough
prober = Program({"idle": State(Wait(0), "failed")})
