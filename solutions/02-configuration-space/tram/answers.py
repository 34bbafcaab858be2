"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib.kinematics import linkages

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

tram = Given(**given(Draw("example")))

# %% answer
crank_length = ...
coupler_length = ...
### BEGIN SOLUTION
# Aim the chord between the rocker's extremes at the crank's pivot. Its length is then twice the crank.
half = np.radians(tram.swing) / 2
crank_length = tram.rocker * np.sin(half)
coupler_length = np.sqrt(tram.ground**2 - (tram.rocker * np.cos(half)) ** 2)
### END SOLUTION

# %% right
d, c, half = tram.ground, tram.rocker, np.radians(tram.swing) / 2
middle = np.arccos(c * np.cos(half) / d) + 0.04
near, far = np.abs(d - c * np.exp(1j * (middle + np.array([-half, half]))))
crank_length, coupler_length = round((far - near) / 2, 3), round((far + near) / 2, 3)

# %% wrong: swing is off
crank_length, coupler_length = tram.rocker / 8, tram.ground

# %% wrong: not a crank-rocker
crank_length, coupler_length = tram.rocker + 1, tram.ground

# %% wrong: transmission angle leaves
d, c, half = tram.ground, tram.rocker, np.radians(tram.swing) / 2
near, far = np.abs(d - c * np.exp(1j * np.array([0.15, 0.15 + 2 * half])))
crank_length, coupler_length = (far - near) / 2, (far + near) / 2
