"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3, so3


# %% answer
def body_jacobian(B, q):
    """The 6 × n body Jacobian at q of the robot whose body screw axes are the rows of B."""
    ### BEGIN SOLUTION
    back = np.eye(4)
    J = np.zeros((6, len(q)))
    for i in reversed(range(len(q))):
        J[:, i] = se3.adjoint(back) @ B[i]
        back = back @ se3.exp(-B[i] * q[i])
    return J
    ### END SOLUTION


# %% right
def body_jacobian(B, q):
    J = np.zeros((6, 0))
    for axis, amount in zip(B, q, strict=True):
        J = np.column_stack([se3.adjoint(se3.exp(-amount * axis)) @ J, axis])
    return J.tolist()


# %% wrong: an inverse is missing
def body_jacobian(B, q):
    J = np.zeros((6, 0))
    for axis, amount in zip(B, q, strict=True):
        J = np.column_stack([se3.adjoint(se3.exp(amount * axis)) @ J, axis])
    return J


# %% wrong: axes at home
def body_jacobian(B, q):
    return B.T
