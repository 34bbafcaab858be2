"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

shape = Given(**given(Draw("example")))

# %% answer
semi_axes = ...
strongest = ...
most_force = ...
### BEGIN SOLUTION
(a, b), (_, d) = shape.J @ shape.J.T
eigenvalues = (a + d) / 2 + np.array([1, -1]) * np.hypot((a - d) / 2, b)
semi_axes, strongest = np.sqrt(eigenvalues), [b, eigenvalues[1] - a]
most_force = 1 / np.max(np.abs(shape.J[1]) / shape.limits)
### END SOLUTION

# %% right
U, semi_axes, _ = np.linalg.svd(shape.J)
strongest = (-3 * U[:, 1]).round(4)
most_force = round(min(limit / abs(lever) for limit, lever in zip(shape.limits, shape.J[1]) if lever), 2)

# %% wrong: their square roots
semi_axes, strongest, most_force = np.linalg.eigvalsh(shape.J @ shape.J.T)[::-1], [1, 0], 1

# %% wrong: fastest direction
U, semi_axes, _ = np.linalg.svd(shape.J)
strongest, most_force = U[:, 0], 1
