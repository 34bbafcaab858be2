"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import programming
from robolib.programming import Guard

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

duties = Given(**given(Draw("example")))

# %% answer
levels = ...
### BEGIN SOLUTION
by_verb = {"Ch": "action", "Gr": "action", "Co": "servo", "De": "task", "Sp": "task", "Gi": "primitive"}
levels = [by_verb.get(job[:2], "servo" if "torque" in job else "primitive") for job in duties.jobs]
### END SOLUTION

# %% right
clues = {
    "Task": ["order"],
    "Action": ["route", "again"],
    "Primitive": ["timing", "line"],
    "Servo": ["weight", "torque"],
}
levels = tuple(
    level for job in duties.jobs for level, words in clues.items() if any(word in job for word in words)
)

# %% wrong: what each job must know
levels = ["servo"] * 5

# %% wrong: should be one of
levels = ["motor"] * 5
