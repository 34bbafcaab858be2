"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

tacho = Given(**given(Draw("example")))


# %% answer
def speed_now(counts):
    """The last 40 counts to the present speed, in rad/s."""
    ### BEGIN SOLUTION
    # The angle is a parabola in time. With t = 0 at the last sample, its linear coefficient is the speed.
    t = np.arange(-39, 1) * tacho.dt
    return np.polyfit(t, counts, 2)[1] * 2 * np.pi / (4 * tacho.lines)
    ### END SOLUTION


# %% right
def speed_now(counts):
    newer = counts[39] - counts[20]
    older = counts[20] - counts[1]
    return (1.5 * newer - 0.5 * older) / (19 * tacho.dt) * np.pi / (2 * tacho.lines)


# %% wrong: lags
def speed_now(counts):
    return (counts[-1] - counts[-11]) / (10 * tacho.dt) * np.pi / (2 * tacho.lines)


# %% wrong: four counts
def speed_now(counts):
    return np.polyfit(np.arange(-39, 1) * tacho.dt, counts, 2)[1] * 2 * np.pi / tacho.lines
