"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.kinematics import parallel

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

cutter = Given(**given(Draw("example")))

# %% answer
pushes = ...
### BEGIN SOLUTION
struts = parallel.ThreeRPR(cutter.base, cutter.platform).pins(cutter.pose) - cutter.base
points = np.vstack([cutter.base, cutter.point])
forces = np.vstack([struts / np.linalg.norm(struts, axis=1, keepdims=True), cutter.force])
moments = points[:, 0] * forces[:, 1] - points[:, 1] * forces[:, 0]
wrenches = np.column_stack([moments, forces])
pushes = -np.linalg.solve(wrenches[:3].T, wrenches[3])
### END SOLUTION

# %% right
held = parallel.ThreeRPR(cutter.base, cutter.platform).mechanism(cutter.pose)
force = np.append(-cutter.force, 0)
moment = np.cross([*cutter.point, 0], force)
pushes = parallel.actuator_forces(held, held.home, [*moment, *force]).round(2)

# %% wrong: help the cutter
held = parallel.ThreeRPR(cutter.base, cutter.platform).mechanism(cutter.pose)
force = np.append(cutter.force, 0)
moment = np.cross([*cutter.point, 0], force)
pushes = parallel.actuator_forces(held, held.home, [*moment, *force])

# %% wrong: moments do not
held = parallel.ThreeRPR(cutter.base, cutter.platform).mechanism(cutter.pose)
force = np.append(-cutter.force, 0)
pushes = parallel.actuator_forces(held, held.home, [0, 0, 20, *force])
