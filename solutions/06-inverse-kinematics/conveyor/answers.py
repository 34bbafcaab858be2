"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib.geometry import euler, so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

conveyor = Given(**given(Draw("example")))


# %% answer
def turn_rate(R, R_d, w_d, K):
    """The angular velocity to command, in the space frame."""
    ### BEGIN SOLUTION
    error = so3.to_quaternion(R_d @ R.T)
    return w_d + K * np.copysign(1, error[0]) * error[1:]
    ### END SOLUTION


def angle_turn_rate(phi, phi_d, phi_d_rate, K):
    """The same, for the error in ZYX angles."""
    ### BEGIN SOLUTION
    error = (phi_d - phi + np.pi) % (2 * np.pi) - np.pi
    return euler.rate_matrix(phi, "ZYX") @ (phi_d_rate + K * error)
    ### END SOLUTION


# %% right
def turn_rate(R, R_d, w_d, K):
    w = so3.log(R_d @ R.T)
    return w_d + K * w / 2 * np.sinc(np.linalg.norm(w) / (2 * np.pi))


def angle_turn_rate(phi, phi_d, phi_d_rate, K):
    a, b, c = phi_d_rate + K * np.angle(np.exp(1j * (phi_d - phi)))
    return so3.rot_z(phi[0]) @ [c * np.cos(phi[1]), b, a - c * np.sin(phi[1])]


# %% wrong: body frame
def turn_rate(R, R_d, w_d, K):
    return w_d + K * so3.to_quaternion(R.T @ R_d)[1:]


def angle_turn_rate(phi, phi_d, phi_d_rate, K):
    return euler.rate_matrix(phi, "ZYX") @ phi_d_rate


# %% wrong: away from the target
def turn_rate(R, R_d, w_d, K):
    return w_d + K * so3.to_quaternion(R @ R_d.T)[1:]


# %% wrong: long way round
def angle_turn_rate(phi, phi_d, phi_d_rate, K):
    return euler.rate_matrix(phi, "ZYX") @ (phi_d_rate + K * (phi_d - phi))


# %% wrong: not an angular velocity
def angle_turn_rate(phi, phi_d, phi_d_rate, K):
    return phi_d_rate + K * (phi_d - phi)
