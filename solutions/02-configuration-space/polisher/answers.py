"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.kinematics import workspace

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

polisher = Given(**given(Draw("example")))

# %% answer
reach_area = ...
dexterous_area = ...
limited_area = ...
### BEGIN SOLUTION
L1, L2, L3 = polisher.lengths
reach_area = np.pi * ((L1 + L2 + L3) ** 2 - (abs(L1 - L2) - L3) ** 2)
dexterous_area = np.pi * ((L1 + L2 - L3) ** 2 - (abs(L1 - L2) + L3) ** 2)
low, high = np.radians(polisher.elbow)
sweep = np.radians(np.ptp(polisher.shoulder))
limited_area = sweep * L1 * (L2 + L3) * (np.cos(low) - np.cos(high))
### END SOLUTION

# %% right
L1, L2, L3 = polisher.lengths
reach_area = round(workspace.area(polisher.lengths), 4)
dexterous_area = round(4 * np.pi * max(L1, L2) * (min(L1, L2) - L3), 4)
far, near = np.abs(L1 + (L2 + L3) * np.exp(1j * np.radians(polisher.elbow)))
limited_area = np.ptp(polisher.shoulder) / 360 * np.pi * (far**2 - near**2)

# %% wrong: hole round the base
reach_area = round(np.pi * sum(polisher.lengths) ** 2, 2)
dexterous_area = reach_area
limited_area = reach_area

# %% wrong: where the wrist can go
reach_area = workspace.area(polisher.lengths)
dexterous_area = workspace.area(polisher.lengths[:2])
limited_area = dexterous_area
