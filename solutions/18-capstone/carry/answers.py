"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import kinematics, mobile, viz
from robolib.geometry import se3, so3
from robolib.mobile import capstone

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

carry = Given(**given(Draw("example")))

# %% answer
carrier = capstone.porter(**carry.dimensions)


def cube_jacobian(state, T_ec):
    ...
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
    J = np.hstack(
        [wheels, se3.adjoint(se3.inverse(T_ec)) @ kinematics.jacobian(carrier.arm, state[3:], "body")]
    )
    return np.kron([[0, 1], [1, 0]], so3.rot_z(state[0]) @ T_bc[:3, :3]) @ J


# %% wrong: not the hand's origin
carrier = capstone.porter(**carry.dimensions)


def cube_jacobian(state, T_ec):
    return np.hstack(
        [
            np.zeros((6, 4)),
            np.kron(np.eye(2), so3.rot_z(state[0]))
            @ kinematics.jacobian(carrier.arm, state[3:], "geometric"),
        ]
    )


# %% wrong: write the algorithm yourself
carrier = capstone.porter(**carry.dimensions)


def cube_jacobian(state, T_ec):
    return mobile.manipulator_jacobian(carrier.base, carrier.arm, state[3:])
