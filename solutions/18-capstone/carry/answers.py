"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import kinematics, mobile
from robolib.geometry import se3, so3
from robolib.mobile import capstone

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

carry = Given(**given(Draw("example")))

# %% answer
carrier = capstone.porter(**carry.dimensions)


def cube_jacobian(state, T_ec):
    """The 6 × 9 matrix from a command to the cube's velocity and angular velocity, along the axes of {s}."""
    ### BEGIN SOLUTION
    F6 = np.pad(np.linalg.pinv(mobile.wheel_matrix(carrier.base)), ((2, 1), (0, 0)))
    twists = np.hstack([F6, kinematics.jacobian(carrier.arm, state[3:], "space")])  # all in the chassis frame
    centre = (kinematics.forward(carrier.arm, state[3:]) @ T_ec)[:3, 3]
    R = so3.rot_z(state[0])
    return np.vstack([R @ (twists[3:] - so3.hat(centre) @ twists[:3]), R @ twists[:3]])
    ### END SOLUTION


# %% right
carrier = capstone.porter(**carry.dimensions)


def cube_jacobian(state, T_ec):
    T_bc = kinematics.forward(carrier.arm, state[3:]) @ T_ec
    wheels = se3.adjoint(se3.inverse(T_bc))[:, 2:5] @ np.linalg.pinv(mobile.wheel_matrix(carrier.base))
    joints = se3.adjoint(se3.inverse(T_ec)) @ kinematics.jacobian(carrier.arm, state[3:], "body")
    body = np.hstack([wheels, joints])
    R_sc = so3.rot_z(state[0]) @ T_bc[:3, :3]
    return np.vstack([R_sc @ body[3:], R_sc @ body[:3]])


# %% wrong: not the hand's origin
carrier = capstone.porter(**carry.dimensions)


def cube_jacobian(state, T_ec):
    hand = kinematics.jacobian(carrier.arm, state[3:], "geometric")
    R = so3.rot_z(state[0])
    return np.hstack([np.zeros((6, 4)), np.vstack([R @ hand[:3], R @ hand[3:]])])


# %% wrong: write the algorithm yourself
carrier = capstone.porter(**carry.dimensions)


def cube_jacobian(state, T_ec):
    return mobile.manipulator_jacobian(carrier.base, carrier.arm, state[3:])
