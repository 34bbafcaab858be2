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
def planar_wrench(point, force):
    return [point[0] * force[1] - point[1] * force[0], *force]


struts = parallel.ThreeRPR(cutter.base, cutter.platform).pins(cutter.pose) - cutter.base
lines = np.array([planar_wrench(a, d / np.linalg.norm(d)) for a, d in zip(cutter.base, struts)])
pushes = -np.linalg.solve(lines.T, planar_wrench(cutter.point, cutter.force))
### END SOLUTION

# %% right
held, f = parallel.ThreeRPR(cutter.base, cutter.platform).mechanism(cutter.pose), np.r_[-cutter.force, 0]
pushes = parallel.actuator_forces(held, held.home, np.r_[np.cross([*cutter.point, 0], f), f]).round(2)

# %% wrong: help the cutter
held, f = parallel.ThreeRPR(cutter.base, cutter.platform).mechanism(cutter.pose), np.r_[cutter.force, 0]
pushes = parallel.actuator_forces(held, held.home, np.r_[np.cross([*cutter.point, 0], f), f])

# %% wrong: moments do not
held, f = parallel.ThreeRPR(cutter.base, cutter.platform).mechanism(cutter.pose), np.r_[-cutter.force, 0]
pushes = parallel.actuator_forces(held, held.home, np.r_[0, 0, 20, f])
