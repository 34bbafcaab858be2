"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib.geometry.se2 import wrap

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

rig = Given(**given(Draw("example")))

# %% answer
shape = ...
head_turns = ...
### BEGIN SOLUTION
factors = {
    "dolly": (2, 1, 0),
    "rail": (1, 0, 0),
    "oval": (0, 1, 0),
    "nut": (1, 0, 0),
    "sleeve": (1, 1, 0),
    "boom": (2, 0, 0),
    "universal": (0, 2, 0),
    "spotlight": (0, 0, 1),
    "arrow": (3, 0, 1),
    "turntable": (1, 1, 0),
}
shape = np.sum([factor for word, factor in factors.items() if word in " ".join(rig.parts)], axis=0)
change = rig.goal - rig.start
head_turns = np.where(rig.endless, np.degrees(wrap(np.radians(change))), change)
### END SOLUTION

# %% right
words = " ".join(rig.parts)
b = sum(word in words for word in ["dolly", "oval", "sleeve", "turntable", "universal", "universal"])
c = ("beam" in words) + ("arrow" in words)
shape = [rig._dimension - b - 2 * c, b, c]
head_turns = [
    (g - s + 180) % 360 - 180 if free else g - s for s, g, free in zip(rig.start, rig.goal, rig.endless)
]

# %% wrong: long way round
shape, head_turns = (rig._dimension, 0, 0), rig.goal - rig.start

# %% wrong: into its stop
shape, head_turns = (0, rig._dimension, 0), (rig.goal - rig.start + 180) % 360 - 180
