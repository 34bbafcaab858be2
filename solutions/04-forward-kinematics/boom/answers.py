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
end = np.exp(1j * q1) * (boom.L1 + q2 + 1j * boom.e + boom.L2 * np.exp(1j * q3))
tip_pose = (end.real, end.imag, q1 + q3)
### END SOLUTION

# %% right
a, s, b = boom.q
x = (boom.L1 + s) * np.cos(a) - boom.e * np.sin(a) + boom.L2 * np.cos(a + b)
y = (boom.L1 + s) * np.sin(a) + boom.e * np.cos(a) + boom.L2 * np.sin(a + b)
tip_pose = np.round([x, y, a + b - 2 * np.pi], 4)

# %% wrong: left out the sideways offset
a, s, b = boom.q
tip_pose = [(boom.L1 + s) * f(a) + boom.L2 * f(a + b) for f in (np.cos, np.sin)] + [a + b]

# %% wrong: sum of angles
a, s, b = boom.q
z = np.exp(1j * a) * (boom.L1 + s + 1j * boom.e) + boom.L2 * np.exp(1j * b)
tip_pose = [z.real, z.imag, b]
