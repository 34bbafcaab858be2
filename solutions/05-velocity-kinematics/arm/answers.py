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
P, J_space = np.eye(4), np.zeros((6, 4))
for i, (kind, z, o) in enumerate(zip(arm._kinds, arm._arrows, arm._joints)):
    S = np.r_[0, 0, 0, z] if kind == "P" else np.r_[z, np.cross(o, z)]
    J_space[:, i] = se3.adjoint(P) @ S
    P = P @ se3.exp(S * arm.q[i])
J_geometric = np.vstack([J_space[3:] - so3.hat(se3.apply(P, arm._tip)) @ J_space[:3], J_space[:3]])
### END SOLUTION

# %% right
S = [
    [0, 0, 0, *z] if k == "P" else [*z, *np.cross(o, z)]
    for k, z, o in zip(arm._kinds, arm._arrows, arm._joints)
]
robot = model.from_screws(S, se3.make(p=arm._tip))
J_space = model.with_zero(robot, arm.q).screws.T.round(4).tolist()
J_geometric = kinematics.jacobian(robot, arm.q, "geometric").round(4)

# %% wrong: belongs to the home position
S = [
    [0, 0, 0, *z] if k == "P" else [*z, *np.cross(o, z)]
    for k, z, o in zip(arm._kinds, arm._arrows, arm._joints)
]
J_space, J_geometric = (
    np.transpose(S),
    kinematics.jacobian(model.from_screws(S, se3.make(p=arm._tip)), arm.q, "geometric"),
)

# %% wrong: velocity of the wrong point
S = [
    [0, 0, 0, *z] if k == "P" else [*z, *np.cross(o, z)]
    for k, z, o in zip(arm._kinds, arm._arrows, arm._joints)
]
J_space = kinematics.jacobian(model.from_screws(S, np.eye(4)), arm.q)
J_geometric = np.roll(J_space, 3, axis=0)
