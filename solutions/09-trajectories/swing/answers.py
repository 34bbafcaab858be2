"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import dynamics, trajectory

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
import sympy

path = trajectory.spline([0, 1, 2], [swing.start, [swing.start[0] + 0.4, 1.8], swing.goal])
best = trajectory.time_optimal(swing.robot, path, swing.torque, steps=200).trajectory
via_times = np.linspace(0, best.duration, 12)
via_points = best(via_times).position
fitted = trajectory.dynamic_scaling(swing.robot, trajectory.spline(via_times, via_points), swing.torque)
via_times = via_times * fitted.duration / best.duration
via_times = sympy.Matrix(via_times)
via_points = sympy.Matrix(via_points)

# %% right
path = trajectory.spline([0, 1, 2], [swing.start, [swing.start[0] + 0.4, 1.8], swing.goal])
best = trajectory.time_optimal(swing.robot, path, swing.torque, steps=200).trajectory
via_times = np.linspace(0, best.duration, 12)
via_points = best(via_times).position
fitted = trajectory.dynamic_scaling(swing.robot, trajectory.spline(via_times, via_points), swing.torque)
via_times = via_times * fitted.duration / best.duration
via_times = via_times.round(4)
via_points = via_points.round(4)

# %% right
# Many points on another path, typed to four significant digits.
route = trajectory.spline([0, 1, 2], [swing.start, [swing.start[0] + 0.3, 1.9], swing.goal])
quick = trajectory.time_optimal(swing.robot, route, swing.torque, steps=100).trajectory
fractions = np.linspace(0, 1, 25)
points = quick(fractions * quick.duration).position
scaled = trajectory.dynamic_scaling(swing.robot, trajectory.spline(fractions, points), swing.torque)
via_times = [float(f"{time:.4g}") for time in fractions * scaled.duration]
via_points = [[float(f"{angle:.4g}") for angle in point] for point in points]

# %% wrong: hits the post
via_times = [0, swing.deadline]
via_points = [swing.start, swing.goal]

# %% wrong: over its limit
via_times = np.array([0, 0.5, 1]) * swing.deadline
via_points = [swing.start, [swing.start[0] + 0.4, 2], swing.goal]

# %% wrong: over its limit
# Rounding does not excuse a motion that is 5% too fast.
path = trajectory.spline([0, 1, 2], [swing.start, [swing.start[0] + 0.4, 1.8], swing.goal])
best = trajectory.time_optimal(swing.robot, path, swing.torque, steps=200).trajectory
via_times = np.linspace(0, best.duration, 12)
via_points = best(via_times).position
fitted = trajectory.dynamic_scaling(swing.robot, trajectory.spline(via_times, via_points), swing.torque)
via_times = via_times * fitted.duration / best.duration
via_times = (0.95 * via_times).round(4)
via_points = via_points.round(4)

# %% wrong: misses the deadline
via_points = [swing.start, [swing.start[0] + 0.4, 2], swing.goal]
scaled = trajectory.dynamic_scaling(swing.robot, trajectory.spline([0, 1, 2], via_points), swing.torque)
via_times = np.array([0, 0.5, 1]) * scaled.duration
