"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.kinematics import mobility

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

platform = Given(**given(Draw("example")))

# %% answer
platform_links = ...
platform_dof = ...
useful_dof = ...
### BEGIN SOLUTION
# A student counts on the drawing. To serve every variant, this counts what was drawn.
platform_links = 2 + sum(len(leg) - 1 for leg in platform._legs)
platform_dof = mobility.grubler(platform_links, "".join(platform._legs))
legs_that_spin = [leg for leg in platform._legs if leg.count("S") == 2]
useful_dof = platform_dof - len(legs_that_spin)
### END SOLUTION

# %% right
letters = "".join(platform._legs)
loops = len(platform._legs) - 1
platform_links = len(letters) + 1 - loops
platform_dof = sum({"S": 3, "U": 2, "C": 2}.get(letter, 1) for letter in letters) - 6 * loops
useful_dof = platform._useful

# %% wrong: idle freedoms
platform_links = 2 + sum(len(leg) - 1 for leg in platform._legs)
platform_dof = mobility.grubler(platform_links, "".join(platform._legs))
useful_dof = platform_dof

# %% wrong: both links
platform_links = 1 + sum(len(leg) - 1 for leg in platform._legs)
platform_dof = 6
useful_dof = 6

# %% wrong: marked only when
platform_links = 2
platform_dof = 6
useful_dof = platform._useful
