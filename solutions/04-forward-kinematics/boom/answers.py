"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

boom = Given(**given(Draw("example")))

# %% answer
tip_pose = ...
### BEGIN SOLUTION
q1, q2, q3 = boom.q
x = (boom.L1 + q2) * np.cos(q1) - boom.e * np.sin(q1) + boom.L2 * np.cos(q1 + q3)
y = (boom.L1 + q2) * np.sin(q1) + boom.e * np.cos(q1) + boom.L2 * np.sin(q1 + q3)
tip_pose = (x, y, q1 + q3)
### END SOLUTION

# %% right
# A point of the plane is a complex number, and a whole turn changes no heading.
q1, q2, q3 = boom.q
tip = np.exp(1j * q1) * (boom.L1 + q2 + 1j * boom.e + boom.L2 * np.exp(1j * q3))
tip_pose = np.round([tip.real, tip.imag, q1 + q3 - 2 * np.pi], 4)

# %% wrong: left out the sideways offset
q1, q2, q3 = boom.q
tip = np.exp(1j * q1) * (boom.L1 + q2 + boom.L2 * np.exp(1j * q3))
tip_pose = [tip.real, tip.imag, q1 + q3]

# %% wrong: sum of angles
q1, q2, q3 = boom.q
tip = np.exp(1j * q1) * (boom.L1 + q2 + 1j * boom.e) + boom.L2 * np.exp(1j * q3)
tip_pose = [tip.real, tip.imag, q3]
