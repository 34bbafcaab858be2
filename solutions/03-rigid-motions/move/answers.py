"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3, so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

move = Given(**given(Draw("example")))

# %% answer
axis_point = ...
axis_direction = ...
turn_angle = ...
slide = ...
### BEGIN SOLUTION
whole = se3.log(move.T_goal @ se3.inverse(move.T_start))
turn_angle = np.linalg.norm(whole[:3])
axis_direction = whole[:3] / turn_angle
axis_point = np.cross(axis_direction, whole[3:]) / turn_angle
slide = axis_direction @ whole[3:]
### END SOLUTION

# %% right
# The long way round, about the opposite direction, and from another point of the axis.
D = move.T_goal @ np.linalg.inv(move.T_start)
axis_direction, angle_back = so3.to_axis_angle(D[:3, :3].T)
turn_angle = 2 * np.pi - angle_back
slide = axis_direction @ D[:3, 3]
axis_point = np.linalg.lstsq(np.eye(3) - D[:3, :3], D[:3, 3], rcond=1e-9)[0] + 0.5 * axis_direction

# %% wrong: gripper's frame
V = se3.log(se3.inverse(move.T_start) @ move.T_goal)
turn_angle = np.linalg.norm(V[:3])
axis_direction = V[:3] / turn_angle
axis_point = np.cross(V[:3], V[3:]) / turn_angle**2
slide = V[:3] @ V[3:] / turn_angle

# %% wrong: is the pitch
V = se3.log(move.T_goal @ se3.inverse(move.T_start))
turn_angle = np.linalg.norm(V[:3])
axis_direction = V[:3] / turn_angle
axis_point = np.cross(V[:3], V[3:]) / turn_angle**2
slide = V[:3] @ V[3:] / turn_angle**2
