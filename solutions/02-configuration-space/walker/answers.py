"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.kinematics import mobility

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

walker = Given(**given(Draw("example")))

# %% answer
flight_dof = ...
stance_dof = ...
### BEGIN SOLUTION
# A student counts on the drawing. To serve every variant, this counts what was drawn.
flight_dof = 6 + sum({"S": 3, "U": 2}.get(letter, 1) for letter in "".join(walker._legs))
stance_dof = flight_dof - 3 * walker._feet.count("rock") - walker._feet.count("ice")
### END SOLUTION

# %% right
flight_dof = 6 + sum(mobility.grubler(len(leg) + 1, leg) for leg in walker._legs)
stance_dof = flight_dof - sum({"rock": 3, "ice": 1, "raised": 0}[foot] for foot in walker._feet)

# %% wrong: body itself
flight_dof = sum(mobility.grubler(len(leg) + 1, leg) for leg in walker._legs)
stance_dof = flight_dof

# %% wrong: feet on ice grip
flight_dof = 6 + sum(mobility.grubler(len(leg) + 1, leg) for leg in walker._legs)
stance_dof = flight_dof - 3 * (len(walker._feet) - 1)
