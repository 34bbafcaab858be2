"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import planning

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

shift = Given(**given(Draw("example")))

# %% answer
arm_path = ...
### BEGIN SOLUTION
rack = planning.ur5_rack()
things = [*rack.obstacles, planning.Capsule.sphere(shift.ball, 0.06)]
grown = [planning.Capsule(c.start, c.end, c.radius + shift.margin) for c in things]
space = planning.arm_space(rack.robot, rack.body, grown, floor=0)
for seed in range(40):
    arm_path = planning.shortcut(space, planning.rrt_connect(space, shift.start, shift.goal, seed=seed).path)
    if space.length(arm_path) <= shift.max_length:
        break
### END SOLUTION

# %% right
from dataclasses import replace

rack = planning.ur5_rack()
thick = [replace(c, radius=c.radius + 0.011) for c in rack.body]
space = planning.arm_space(
    rack.robot, thick, [*rack.obstacles, planning.Capsule.sphere(shift.ball, 0.06)], floor=0
)
paths = (
    planning.shortcut(space, planning.rrt_connect(space, shift.goal, shift.start, seed=seed).path)
    for seed in range(40)
)
arm_path = next(path for path in paths if space.length(path) < 4.79)[::-1].round(4)

# %% wrong: The arm collides
arm_path = [shift.start, shift.goal]

# %% wrong: too long
rack = planning.ur5_rack()
arm_path = [
    shift.start,
    np.r_[shift.start[:5], 3],
    *planning.rrt_connect(rack.space, shift.start, shift.goal).path,
]
