"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib.kinematics import parallel

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

plotter = Given(**given(Draw("example")))

# %% answer
proximal = ...
distal = ...
near = ...
### BEGIN SOLUTION
# Spend the budget, and search the other two choices for the design that strays least from right angles.
sheet = np.add.outer(
    plotter.width * np.linspace(0, 0.5, 5), 1j * plotter.depth * np.linspace(0, 1, 3)
).ravel()
offsets = plotter.width * np.linspace(0.2, 0.7, 26)
tips = np.add.outer(1j * offsets, sheet)
designs = []
for crank in plotter.budget * np.linspace(0.3, 0.5, 21):
    rod = 0.999 * plotter.budget - crank
    cranks = np.exp(
        1j * parallel.FiveBar(plotter.ground, crank, rod).inverse(np.dstack([tips.real, tips.imag]))
    )
    rods = tips[..., None] - plotter.ground * np.array([-0.5, 0.5]) - crank * cranks
    bend = abs(abs(np.angle(rods * cranks.conj(), deg=True)) - 90).max(axis=(1, 2)) - 60
    spread = abs(abs(np.angle(rods[..., 0] * rods[..., 1].conj(), deg=True)) - 90).max(axis=1) - 45
    designs += [
        (excess, crank, rod, y) for excess, y in zip(np.maximum(bend, spread), offsets) if np.isfinite(excess)
    ]
_, proximal, distal, near = min(designs)
### END SOLUTION

# %% right
extra = plotter.ground - 0.25 * plotter.width
proximal, distal, near = (
    0.5 * plotter.width,
    0.69 * plotter.width + 0.6 * extra,
    0.4 * plotter.width + 0.5 * extra,
)

# %% wrong: over budget
proximal, distal, near = 0.7 * plotter.width, plotter.width, 0.75 * plotter.width

# %% wrong: out of reach
proximal, distal, near = 0.4 * plotter.budget, 0.59 * plotter.budget, plotter.width

# %% wrong: actuator singularity
proximal, distal, near = 0.52 * plotter.budget, 0.47 * plotter.budget, 0.3 * plotter.width
