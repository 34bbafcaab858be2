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
grown = [planning.Capsule(thing.start, thing.end, thing.radius + shift.margin) for thing in things]
space = planning.arm_space(rack.robot, rack.body, grown, floor=0)
for seed in range(40):
    plan = planning.rrt_connect(space, shift.start, shift.goal, seed=seed)
    shortened = planning.shortcut(space, plan.path)
    if space.length(shortened) <= shift.max_length:
        break
arm_path = shortened
### END SOLUTION

# %% right
# Thicken the arm in place of the obstacles, and plan from the goal.
from dataclasses import replace

rack = planning.ur5_rack()
thick = [replace(capsule, radius=capsule.radius + 0.011) for capsule in rack.body]
ball = planning.Capsule.sphere(shift.ball, 0.06)
space = planning.arm_space(rack.robot, thick, [*rack.obstacles, ball], floor=0)
for seed in range(40):
    plan = planning.rrt_connect(space, shift.goal, shift.start, seed=seed)
    backwards = planning.shortcut(space, plan.path)
    if space.length(backwards) < 4.79:
        break
arm_path = backwards[::-1].round(4)

# %% wrong: The arm collides
arm_path = [shift.start, shift.goal]

# %% wrong: too long
rack = planning.ur5_rack()
plan = planning.rrt_connect(rack.space, shift.start, shift.goal)
wrist_turned = [*shift.start[:5], 3]
arm_path = [shift.start, wrist_turned, *plan.path]
