"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

amp = Given(**given(Draw("example")))

# %% answer
kp_max = ...
hum = ...
### BEGIN SOLUTION
# The characteristic polynomial is a3 s³ + a2 s² + a1 s + kp.
a3 = amp.T * amp.I
a2 = amp.I + amp.T * amp.b
a1 = amp.b + amp.kd
kp_max = a2 * a1 / a3
hum = np.sqrt(a1 / a3)
### END SOLUTION

# %% right
kp_max = round((amp.b + amp.kd) * (1 / amp.T + amp.b / amp.I))
hum = round(np.sqrt(kp_max / (amp.I + amp.T * amp.b)), 1)

# %% wrong: kept only one
kp_max = (amp.b + amp.kd) / amp.T
hum = np.sqrt(kp_max / amp.I)

# %% wrong: in hertz
kp_max = (amp.b + amp.kd) * (1 / amp.T + amp.b / amp.I)
hum = np.sqrt((amp.b + amp.kd) / (amp.T * amp.I)) / (2 * np.pi)
