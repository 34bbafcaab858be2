"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import control

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

link = Given(**given(Draw("example")))

# %% answer
longest = ...
### BEGIN SOLUTION


def largest_pole(period):
    return np.abs(control.sampled_poles(link.I, link.kp, link.kd, period, delay=link.delay)).max()


stable, unstable = 1e-4, 0.2
while unstable - stable > 1e-10:
    middle = (stable + unstable) / 2
    if largest_pole(middle) < 1:
        stable = middle
    else:
        unstable = middle
longest = stable
### END SOLUTION

# %% right
period = 3e-3
while np.abs(control.sampled_poles(link.I, link.kp, link.kd, period, delay=link.delay)).max() < 1:
    period *= 1.005
longest = period

# %% wrong: no delay
longest = min(2 * link.I / link.kd, 2 * link.kd / link.kp)

# %% wrong: still stable
longest = 1 / 1500
