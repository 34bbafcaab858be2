"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

lives = Given(**given(Draw("example")))

# %% answer
M_axis = ...
D_axis = ...
K_axis = ...
### BEGIN SOLUTION
M_axis = lives.k / (lives.omega_contact**2 - lives.omega_free**2)
D_axis = 2 * M_axis * lives.zeta_contact * lives.omega_contact
K_axis = M_axis * lives.omega_free**2
### END SOLUTION

# %% right
K_axis = round(lives.k / ((lives.omega_contact / lives.omega_free) ** 2 - 1), 1)
M_axis = round(K_axis / lives.omega_free**2, 3)
D_axis = 2 * lives.zeta_contact * np.sqrt(M_axis * (K_axis + lives.k))

# %% wrong: wall's spring alone
M_axis = lives.k / lives.omega_contact**2
D_axis = 2 * M_axis * lives.zeta_contact * lives.omega_contact
K_axis = M_axis * lives.omega_free**2

# %% wrong: ratio in free air
M_axis = lives.k / (lives.omega_contact**2 - lives.omega_free**2)
D_axis = 2 * M_axis * lives.zeta_contact * lives.omega_free
K_axis = M_axis * lives.omega_free**2
