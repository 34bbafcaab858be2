"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import trajectory

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

swing = Given(**given(Draw("example")))

# %% answer
via_times = ...
via_points = ...
### BEGIN SOLUTION
# Time a clear path optimally, sample it, and slow the resulting spline until its overshoots fit.
path = trajectory.spline([0, 1, 2], [swing.start, [swing.start[0] + 0.4, 1.8], swing.goal])
best = trajectory.time_optimal(swing.robot, path, swing.torque, steps=200).trajectory
via_times = np.linspace(0, best.duration, 12)
via_points = best(via_times).position
fitted = trajectory.dynamic_scaling(swing.robot, trajectory.spline(via_times, via_points), swing.torque)
via_times = via_times * fitted.duration / best.duration
### END SOLUTION

# %% right
route = trajectory.spline([0, 1, 2], [swing.start, [swing.start[0] + 0.3, 1.9], swing.goal])
quick = trajectory.time_optimal(swing.robot, route, swing.torque, steps=100).trajectory
u = np.linspace(0, 1, 25)
via_points = quick(u * quick.duration).position.round(4)
via_times = (
    1.001
    * u
    * trajectory.dynamic_scaling(swing.robot, trajectory.spline(u, via_points), swing.torque).duration
)

# %% wrong: hits the post
via_times, via_points = [0, swing.deadline], [swing.start, swing.goal]

# %% wrong: over its limit
via_times, via_points = (
    np.array([0, 0.5, 1]) * swing.deadline,
    [swing.start, [swing.start[0] + 0.4, 2], swing.goal],
)

# %% wrong: misses the deadline
via_points = [swing.start, [swing.start[0] + 0.4, 2], swing.goal]
via_times = (
    np.array([0, 0.5, 1])
    * trajectory.dynamic_scaling(swing.robot, trajectory.spline([0, 1, 2], via_points), swing.torque).duration
)
