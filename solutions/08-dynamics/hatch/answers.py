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
# Take nearly the heaviest counterweight that seals, and try each ratio that the motor's speed allows.
weight = 1.01 * hatch.seal_torque
counterweight = (hatch.mass * hatch.length / 2 - weight / 9.81) / 0.3
frequency = 2 * np.pi / hatch.duration
phase = np.linspace(0, 2 * np.pi, 201)
ratios = hatch.motor_speed / (frequency / 2) * np.linspace(0.2, 1, 161)[:, None]
inertia = hatch.mass * hatch.length**2 / 3 + 0.09 * counterweight + ratios**2 * hatch.rotor
accelerating = inertia * frequency**2 * np.sin(phase) / 4
friction = hatch.viscous * frequency * (1 - np.cos(phase)) / 4
lifting = weight * np.cos((phase - np.sin(phase)) / 4)
opening_share = np.abs(accelerating + friction + lifting) / (ratios * hatch.motor_torque)
holding_share = weight / (ratios * hatch.holding_torque)
worst_share = np.maximum(opening_share, holding_share).max(axis=1)
ratio = ratios[worst_share.argmin(), 0]
### END SOLUTION

# %% right
weight = 1.05 * hatch.seal_torque
ratio = round(1.1 * weight / hatch.holding_torque)
counterweight = round((hatch.mass * hatch.length / 2 - weight / 9.81) / 0.3, 2)

# %% wrong: peak torque is too high
ratio = hatch.motor_speed * hatch.duration / np.pi
counterweight = (hatch.mass * hatch.length / 2 - hatch.seal_torque / 9.81) / 0.3

# %% wrong: too heavy
ratio = 50
counterweight = hatch.mass * hatch.length / 0.6

# %% wrong: overheats
ratio = 30
counterweight = 0
