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
from scipy.optimize import brentq

longest = brentq(
    lambda h: abs(control.sampled_poles(link.I, link.kp, link.kd, h, delay=link.delay)).max() - 1, 1e-4, 0.2
)
### END SOLUTION

# %% right
longest = 3e-3
while abs(control.sampled_poles(link.I, link.kp, link.kd, longest, delay=link.delay)).max() < 1:
    longest *= 1.005

# %% wrong: no delay
longest = min(2 * link.I / link.kd, 2 * link.kd / link.kp)

# %% wrong: still stable
longest = 0.001
