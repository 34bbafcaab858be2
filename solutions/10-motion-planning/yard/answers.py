"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import planning

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

yard = Given(**given(Draw("example")))

# %% answer
short_path = ...
wide_path = ...
### BEGIN SOLUTION
(left, _), _, (right, top), _ = yard.obstacles[0]
tip = yard.obstacles[1][1]
short_path = [yard.start, *yard.obstacles[0][:2], tip, yard.goal]
above, between, below = (top + 6) / 2, right + 0.8, tip[1] / 2
wide_path = [yard.start, [1, above], [between, above], [between, below], [9, below], yard.goal]
### END SOLUTION

# %% right
short_path = planning.visibility_plan(yard.obstacles, [[0, 10], [0, 6]], yard.start, yard.goal).path.round(4)
wide_path = planning.rrt_connect(
    planning.point_space(yard.obstacles, [[0.66, 9.34], [0.66, 5.34]], 0.66), yard.start, yard.goal
).path

# %% wrong: enters an obstacle
short_path = wide_path = [yard.start, yard.goal]

# %% wrong: too close
short_path = wide_path = planning.visibility_plan(
    yard.obstacles, [[0, 10], [0, 6]], yard.start, yard.goal
).path
