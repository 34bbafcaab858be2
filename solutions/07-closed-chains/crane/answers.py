"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

crane = Given(**given(Draw("example")))

# %% answer
hinge_screws = ...
ram_screws = ...
hook_speed = ...
### BEGIN SOLUTION
# A student reads the pins off the drawing. To serve every variant, this reads what was drawn.
about = [[0, 0, 1, y, -x, 0] for x, y in crane._pins]
along = crane._pins[2] - crane._pins[1]
hinge_screws = [about[0]]
ram_screws = [about[1], [0, 0, 0, *along / np.linalg.norm(along), 0], about[2]]
# Both legs give the boom the same twist. Solve for the three passive rates.
boom_rate = np.linalg.lstsq(np.column_stack(about[:3]), ram_screws[1], rcond=None)[0][0]
hook_speed = boom_rate * (crane._pins[3, 0] - crane._pins[0, 0])
### END SOLUTION

# %% right
(x, y), (_, low), (out, _), (far, _) = crane._pins
length = np.hypot(out - x, y - low)
slide = [0, 0, 0, (out - x) / length, (y - low) / length, 0]
hinge_screws = np.array([0, 0, -1, -y, x, 0])
ram_screws = np.round([[0, 0, 1, low, -x, 0], slide, [0, 0, -1, -y, out, 0]], 4)
hook_speed = round(length / (y - low) * (far - x) / (out - x), 4)

# %% wrong: wrong sign
about = [[0, 0, 1, -y, x, 0] for x, y in crane._pins]
hinge_screws = about[:1]
ram_screws = [about[1], [0, 0, 0, 1, 0, 0], about[2]]
hook_speed = 1

# %% wrong: also swings
about = [[0, 0, 1, y, -x, 0] for x, y in crane._pins]
hinge_screws = about[:1]
ram_screws = [about[1], [0, 0, 0, 0, 1, 0], about[2]]
run, rise = crane._pins[2] - crane._pins[1]
hook_speed = rise / np.hypot(run, rise) * (crane._pins[3, 0] - crane._pins[0, 0]) / run
