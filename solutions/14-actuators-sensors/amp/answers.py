"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import devices

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

amp = Given(**given(Draw("example")))

# %% answer
gains = ...
### BEGIN SOLUTION
# Both poles fast and well damped, and no zero. Without one the rise is slower, so aim a little early.
kp, ki = devices.current_loop_gains(amp.R, amp.L, 0.85, 0.8 * amp.settling)
gains = (kp, ki, 0)
### END SOLUTION

# %% right
gains = [6400 * amp.L - amp.R, 3400**2 * amp.L, 0.3]

# %% wrong: overshoots
kp, ki = devices.current_loop_gains(amp.R, amp.L, 0.7, amp.settling)
gains = (kp, ki, 1)

# %% wrong: recovers too slowly
gains = (3000 * amp.L, 3000 * amp.R, 1)

# %% wrong: rings
kp, ki = devices.current_loop_gains(amp.R, amp.L, 0.7, 0.0003)
gains = (kp, ki, 0)
