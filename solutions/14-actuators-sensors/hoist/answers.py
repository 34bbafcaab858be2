"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import devices

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

hoist = Given(**given(Draw("example")))

# %% answer
J_hoist = ...
i_hold = ...
### BEGIN SOLUTION
# A student reads the teeth, the diameter and the masses from the drawing.
G = hoist._teeth[1] / hoist._teeth[0]
radius = hoist._diameter / 2
car, counterweight = hoist._masses
J_hoist = hoist.J_rotor + (hoist.J_drum + (car + counterweight) * radius**2) / G**2
i_hold = (car - counterweight) * 9.81 * radius / (G * hoist.k)
### END SOLUTION

# %% right
G = hoist._teeth[1] / hoist._teeth[0]
r = hoist._diameter / 2
motor = devices.Motor(1, 1, hoist.k, hoist.J_rotor)
drum = devices.geared(motor, G, hoist.J_drum + sum(hoist._masses) * r**2)
J_hoist = float(f"{drum.inertia / G**2:.4g}")
i_hold = round(9.81 * r * (hoist._masses[0] - hoist._masses[1]) / drum.torque_constant, 4)

# %% wrong: adds inertia
G = hoist._teeth[1] / hoist._teeth[0]
net_mass = hoist._masses[0] - hoist._masses[1]
J_hoist = hoist.J_rotor + (hoist.J_drum + net_mass * (hoist._diameter / 2) ** 2) / G**2
i_hold = 1

# %% wrong: diameter
G = hoist._teeth[1] / hoist._teeth[0]
J_hoist = hoist.J_rotor + (hoist.J_drum + sum(hoist._masses) * hoist._diameter**2) / G**2
i_hold = 1

# %% wrong: This is the inertia at the drum
G = hoist._teeth[1] / hoist._teeth[0]
J_hoist = G**2 * hoist.J_rotor + hoist.J_drum + sum(hoist._masses) * (hoist._diameter / 2) ** 2
i_hold = 1

# %% wrong: current is too large
net_mass = hoist._masses[0] - hoist._masses[1]
J_hoist = 0.01
i_hold = net_mass * 9.81 * hoist._diameter / 2 / hoist.k
