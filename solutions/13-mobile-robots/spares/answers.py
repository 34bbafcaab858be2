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
(x, y), grip = spares._positions.T, spares._headings + spares._rollers
H_spares = np.column_stack([x * np.sin(grip) - y * np.cos(grip), np.cos(grip), np.sin(grip)])
H_spares /= spares.radius * np.cos(spares._rollers)[:, None]
no_skid = np.linalg.svd(H_spares)[0][:, -1]
### END SOLUTION

# %% right
H_spares = mobile.wheel_matrix(
    mobile.WheeledBase(spares._positions, spares.radius, spares._headings, spares._rollers)
).round(2)
no_skid = [(-1) ** i * np.linalg.det(np.delete(H_spares, i, 0)) for i in range(4)]

# %% wrong: sign of γ
H_spares = mobile.wheel_matrix(
    mobile.WheeledBase(spares._positions, spares.radius, spares._headings, -spares._rollers)
)
no_skid = [1, 1, -1, -1]

# %% wrong: Divide by the radius
H_spares = mobile.wheel_matrix(mobile.WheeledBase(spares._positions, 1, spares._headings, spares._rollers))
no_skid = [0, 0, 0, 0]
