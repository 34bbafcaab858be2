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
half = np.radians(tram.swing) / 2
middle = np.arccos(tram.rocker * np.cos(half) / tram.ground) + 0.04
extremes = np.array([middle - half, middle + half])
near, far = np.abs(tram.ground - tram.rocker * np.exp(1j * extremes))
crank_length = round((far - near) / 2, 3)
coupler_length = round((far + near) / 2, 3)

# %% wrong: swing is off
crank_length = tram.rocker / 8
coupler_length = tram.ground

# %% wrong: not a crank-rocker
crank_length = tram.rocker + 1
coupler_length = tram.ground

# %% wrong: transmission angle leaves
extremes = np.array([0.15, 0.15 + np.radians(tram.swing)])
near, far = np.abs(tram.ground - tram.rocker * np.exp(1j * extremes))
crank_length = (far - near) / 2
coupler_length = (far + near) / 2
