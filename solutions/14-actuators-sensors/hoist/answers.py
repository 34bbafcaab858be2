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
# A student reads these four from the drawing.
G, radius, (car, counterweight) = hoist._teeth[1] / hoist._teeth[0], hoist._diameter / 2, hoist._masses
J_hoist = hoist.J_rotor + (hoist.J_drum + (car + counterweight) * radius**2) / G**2
i_hold = (car - counterweight) * 9.81 * radius / (G * hoist.k)
### END SOLUTION

# %% right
G, r = hoist._teeth[1] / hoist._teeth[0], hoist._diameter / 2
drum = devices.geared(
    devices.Motor(1, 1, hoist.k, hoist.J_rotor), G, hoist.J_drum + sum(hoist._masses) * r**2
)
J_hoist, i_hold = drum.inertia / G**2, round(-9.81 * r * np.diff(hoist._masses)[0] / drum.torque_constant, 4)

# %% wrong: adds inertia
n, r = hoist._teeth[0] / hoist._teeth[1], hoist._diameter / 2
J_hoist, i_hold = hoist.J_rotor + n**2 * (hoist.J_drum + (hoist._masses[0] - hoist._masses[1]) * r**2), 1

# %% wrong: diameter
n = hoist._teeth[0] / hoist._teeth[1]
J_hoist, i_hold = hoist.J_rotor + n**2 * (hoist.J_drum + sum(hoist._masses) * hoist._diameter**2), 1

# %% wrong: Is it the inertia at the drum
G, r = hoist._teeth[1] / hoist._teeth[0], hoist._diameter / 2
J_hoist, i_hold = G**2 * hoist.J_rotor + hoist.J_drum + sum(hoist._masses) * r**2, 1

# %% wrong: current is too large
J_hoist, i_hold = 0.01, (hoist._masses[0] - hoist._masses[1]) * 9.81 * hoist._diameter / 2 / hoist.k
