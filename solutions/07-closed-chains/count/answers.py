"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

count = Given(**given(Draw("example")))

# %% answer
unknowns = ...
equations = ...
motors = ...
### BEGIN SOLUTION
unknowns = sum({"U": 2, "S": 3}.get(joint, 1) for joint in "".join(count.legs))
equations = 6 * (len(count.legs) - 1)
motors = unknowns - equations
### END SOLUTION

# %% right
sizes = [len(leg) + leg.count("U") + 2 * leg.count("S") for leg in count.legs]
unknowns = float(sum(sizes))
motors = 6 - sum(6 - size for size in sizes)
equations = unknowns - motors

# %% wrong: You counted joints
unknowns = len("".join(count.legs))
equations = 6 * len(count.legs) - 6
motors = 6

# %% wrong: closes no loop
unknowns = sum({"U": 2, "S": 3}.get(joint, 1) for joint in "".join(count.legs))
equations = 6 * len(count.legs)
motors = 6
