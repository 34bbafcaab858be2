"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3, so3


# %% answer
def body_derivative(J_b, qd):
    """The time derivative of the 6 × n body Jacobian J_b at the joint rates qd."""
    ### BEGIN SOLUTION
    columns = []
    for i in range(len(qd)):
        later_twist = J_b[:, i + 1 :] @ qd[i + 1 :]
        columns.append(-se3.ad(later_twist) @ J_b[:, i])
    return np.column_stack(columns)
    ### END SOLUTION


# %% right
def body_derivative(J_b, qd):
    return np.transpose([se3.ad(column) @ J_b[:, i:] @ qd[i:] for i, column in enumerate(J_b.T)])


# %% wrong: sign is wrong
def body_derivative(J_b, qd):
    return np.transpose([se3.ad(J_b[:, i:] @ qd[i:]) @ column for i, column in enumerate(J_b.T)])


# %% wrong: rule for the space Jacobian
def body_derivative(J_b, qd):
    return np.transpose([se3.ad(J_b[:, :i] @ qd[:i]) @ column for i, column in enumerate(J_b.T)])
