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
wrapped = np.degrees(wrap(np.radians(change)))
head_turns = np.where(rig.endless, wrapped, change)
### END SOLUTION

# %% right
words = " ".join(rig.parts)
circles = sum(
    words.count(word) for word in ["dolly", "oval", "sleeve", "turntable", "universal", "universal"]
)
spheres = words.count("beam") + words.count("arrow")
shape = [rig._dimension - circles - 2 * spheres, circles, spheres]
joints = zip(rig.goal - rig.start, rig.endless, strict=True)
head_turns = [(turn + 180) % 360 - 180 if is_endless else turn for turn, is_endless in joints]

# %% wrong: long way round
shape = (rig._dimension, 0, 0)
head_turns = rig.goal - rig.start

# %% wrong: into its stop
shape = (0, rig._dimension, 0)
head_turns = (rig.goal - rig.start + 180) % 360 - 180
