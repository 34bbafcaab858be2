"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

hatch = Given(**given(Draw("example")))

# %% answer
ratio = ...
counterweight = ...
### BEGIN SOLUTION
a, w = np.linspace(0, 2 * np.pi, 201), 2 * np.pi / hatch.duration
G = hatch.motor_speed / (w / 2) * np.linspace(0.2, 1, 161)[:, None]
weight = 1.01 * hatch.seal_torque
counterweight = (hatch.mass * hatch.length / 2 - weight / 9.81) / 0.3
inertia = hatch.mass * hatch.length**2 / 3 + 0.09 * counterweight + G**2 * hatch.rotor
tau = (
    inertia * w**2 * np.sin(a) / 4
    + hatch.viscous * w * (1 - np.cos(a)) / 4
    + weight * np.cos((a - np.sin(a)) / 4)
)
worst = np.maximum(np.abs(tau) / hatch.motor_torque, weight / hatch.holding_torque) / G
ratio = G[worst.max(axis=1).argmin(), 0]
### END SOLUTION

# %% right
weight = 1.05 * hatch.seal_torque
ratio, counterweight = (
    round(1.1 * weight / hatch.holding_torque),
    round((hatch.mass * hatch.length / 2 - weight / 9.81) / 0.3, 2),
)

# %% wrong: peak torque is too high
ratio = hatch.motor_speed * hatch.duration / np.pi
counterweight = (hatch.mass * hatch.length / 2 - hatch.seal_torque / 9.81) / 0.3

# %% wrong: too heavy
ratio, counterweight = 50, hatch.mass * hatch.length / 0.6

# %% wrong: overheats
ratio, counterweight = 30, 0
