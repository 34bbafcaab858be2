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
spread = np.hypot((a - d) / 2, b)
larger = (a + d) / 2 + spread
smaller = (a + d) / 2 - spread
semi_axes = np.sqrt([larger, smaller])
strongest = [b, smaller - a]
most_force = 1 / np.max(np.abs(shape.J[1]) / shape.limits)
### END SOLUTION

# %% right
U, semi_axes, _ = np.linalg.svd(shape.J)
strongest = (-3 * U[:, 1]).round(4)
forces = [limit / abs(lever) for limit, lever in zip(shape.limits, shape.J[1], strict=True) if lever != 0]
most_force = round(min(forces), 2)

# %% wrong: their square roots
semi_axes = np.linalg.eigvalsh(shape.J @ shape.J.T)[::-1]
strongest = [1, 0]
most_force = 1

# %% wrong: fastest direction
U, semi_axes, _ = np.linalg.svd(shape.J)
strongest = U[:, 0]
most_force = 1
