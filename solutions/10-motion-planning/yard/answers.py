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
box, wedge = yard.obstacles
right, top = box[2]
tip = wedge[1]
short_path = [yard.start, box[0], box[1], tip, yard.goal]
above = (top + 6) / 2
between = right + 0.8
below = tip[1] / 2
wide_path = [yard.start, [1, above], [between, above], [between, below], [9, below], yard.goal]
### END SOLUTION

# %% right
shortest = planning.visibility_plan(yard.obstacles, [[0, 10], [0, 6]], yard.start, yard.goal)
short_path = shortest.path.round(4)
space = planning.point_space(yard.obstacles, [[0.66, 9.34], [0.66, 5.34]], 0.66)
wide_path = planning.rrt_connect(space, yard.start, yard.goal).path

# %% wrong: enters an obstacle
short_path = [yard.start, yard.goal]
wide_path = short_path

# %% wrong: too close
short_path = planning.visibility_plan(yard.obstacles, [[0, 10], [0, 6]], yard.start, yard.goal).path
wide_path = short_path
