"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import mobile

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

spares = Given(**given(Draw("example")))

# %% answer
H_spares = ...
no_skid = ...
### BEGIN SOLUTION
# A student reads positions and angles off the drawing. To serve every variant, this reads what was drawn.
x, y = spares._positions.T
nx = np.cos(spares._headings + spares._rollers)
ny = np.sin(spares._headings + spares._rollers)
scale = spares.radius * np.cos(spares._rollers)
H_spares = np.column_stack([x * ny - y * nx, nx, ny]) / scale[:, None]
no_skid = np.linalg.svd(H_spares).U[:, -1]
### END SOLUTION

# %% right
base = mobile.WheeledBase(spares._positions, spares.radius, spares._headings, spares._rollers)
H_spares = mobile.wheel_matrix(base).round(2)
no_skid = [(-1) ** i * np.linalg.det(np.delete(H_spares, i, 0)) for i in range(4)]

# %% wrong: sign of γ
base = mobile.WheeledBase(spares._positions, spares.radius, spares._headings, -spares._rollers)
H_spares = mobile.wheel_matrix(base)
no_skid = [1, 1, -1, -1]

# %% wrong: Divide by the radius
base = mobile.WheeledBase(spares._positions, np.ones(4), spares._headings, spares._rollers)
H_spares = mobile.wheel_matrix(base)
no_skid = [0, 0, 0, 0]
