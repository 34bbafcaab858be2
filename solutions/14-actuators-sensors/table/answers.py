"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

table = Given(**given(Draw("example")))

# %% answer
ratio = ...
i_rms = ...
### BEGIN SOLUTION
# Try many ratios, one in each row, and take the one that stays furthest from both limits.
G = np.arange(5, 300, 0.25)[:, None]
alpha = table.top_speed * np.array([1, 0, -1]) / table.durations[:3]
current = ((table.J_load + G**2 * table.J_rotor) * alpha + table.friction) / (G * table.k)
rms = np.sqrt(current**2 @ table.durations[:3] / table.durations.sum())
volts = table.R * current[:, 0] + G[:, 0] * table.k * table.top_speed
best = np.argmin(np.maximum(rms / table.max_rms, volts / table.supply))
ratio = G[best, 0]
i_rms = rms[best]
### END SOLUTION

# %% right
up, flat, down, wait = table.durations
for ratio in range(5, 300):
    momentum = (table.J_load + ratio**2 * table.J_rotor) * table.top_speed
    heat = up * (table.friction + momentum / up) ** 2
    heat += flat * table.friction**2
    heat += down * (table.friction - momentum / down) ** 2
    i_rms = (heat / (up + flat + down + wait)) ** 0.5 / ratio / table.k
    if i_rms < table.max_rms:
        break

# %% wrong: runs out of voltage
ratio = np.sqrt(table.J_load / table.J_rotor)
i_rms = table.max_rms

# %% wrong: overheats
ratio = 0.5 * table.supply / table.k / table.top_speed
i_rms = table.max_rms
