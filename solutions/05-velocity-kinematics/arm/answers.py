"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import kinematics, model
from robolib.geometry import se3, so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

arm = Given(**given(Draw("example")))

# %% answer
J_space = ...
J_geometric = ...
### BEGIN SOLUTION
# A student reads the axes off a sketch. To serve every variant, this moves what was drawn.
P = np.eye(4)
J_space = np.zeros((6, 4))
for i, (kind, z, o) in enumerate(zip(arm._kinds, arm._arrows, arm._joints, strict=True)):
    S = np.r_[0, 0, 0, z] if kind == "P" else np.r_[z, np.cross(o, z)]
    J_space[:, i] = se3.adjoint(P) @ S
    P = P @ se3.exp(S * arm.q[i])
tip = se3.apply(P, arm._tip)
J_geometric = np.vstack([J_space[3:] - so3.hat(tip) @ J_space[:3], J_space[:3]])
### END SOLUTION

# %% right
from robolib.geometry import screw

pitches = [np.inf if kind == "P" else 0 for kind in arm._kinds]
robot = model.from_screws(screw.to_twist(arm._joints, arm._arrows, pitches), se3.make(p=arm._tip))
J_space = model.with_zero(robot, arm.q).screws.T.round(4).tolist()
J_geometric = kinematics.jacobian(robot, arm.q, "geometric").round(4)

# %% wrong: belongs to the home position
from robolib.geometry import screw

pitches = [np.inf if kind == "P" else 0 for kind in arm._kinds]
robot = model.from_screws(screw.to_twist(arm._joints, arm._arrows, pitches), se3.make(p=arm._tip))
J_space = robot.screws.T
J_geometric = kinematics.jacobian(robot, arm.q, "geometric")

# %% wrong: velocity of the wrong point
from robolib.geometry import screw

pitches = [np.inf if kind == "P" else 0 for kind in arm._kinds]
robot = model.from_screws(screw.to_twist(arm._joints, arm._arrows, pitches), se3.make(p=arm._tip))
J_space = kinematics.jacobian(robot, arm.q)
J_geometric = np.roll(J_space, 3, axis=0)
