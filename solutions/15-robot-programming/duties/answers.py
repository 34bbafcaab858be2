"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

duties = Given(**given(Draw("example")))

# %% answer
levels = ...
### BEGIN SOLUTION
level_by_opening = {
    "Decide": "task",
    "Split": "task",
    "Choose": "action",
    "Grip": "action",
    "Give": "primitive",
    "Turn points": "primitive",
    "Compensate": "servo",
    "Turn the": "servo",
}


def level_of(job):
    return next(level for opening, level in level_by_opening.items() if job.startswith(opening))


levels = [level_of(job) for job in duties.jobs]
### END SOLUTION

# %% right
clues = {
    "Task": ["order"],
    "Action": ["route", "again"],
    "Primitive": ["timing", "line"],
    "Servo": ["weight", "torque"],
}


def level_of(job):
    return next(level for level, words in clues.items() if any(word in job for word in words))


levels = tuple(level_of(job) for job in duties.jobs)

# %% wrong: what each job must know
levels = ["servo"] * 5

# %% wrong: should be one of
levels = ["motor"] * 5
