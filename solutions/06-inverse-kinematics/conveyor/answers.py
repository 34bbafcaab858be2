"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import euler, so3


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
    turn = so3.log(R_d @ R.T)
    angle = np.linalg.norm(turn)
    return w_d + K * np.sin(angle / 2) * turn / (angle + 1e-8)


def angle_turn_rate(phi, phi_d, phi_d_rate, K):
    yaw, pitch, roll = phi_d_rate + K * np.angle(np.exp(1j * (phi_d - phi)))
    return so3.rot_z(phi[0]) @ [roll * np.cos(phi[1]), pitch, yaw - roll * np.sin(phi[1])]


# %% wrong: body frame
def turn_rate(R, R_d, w_d, K):
    return w_d + K * so3.to_quaternion(R.T @ R_d)[1:]


# %% wrong: away from the target
def turn_rate(R, R_d, w_d, K):
    return w_d + K * so3.to_quaternion(R @ R_d.T)[1:]


# %% wrong: does not decay
def angle_turn_rate(phi, phi_d, phi_d_rate, K):
    return euler.rate_matrix(phi, "ZYX") @ phi_d_rate


# %% wrong: long way round
def angle_turn_rate(phi, phi_d, phi_d_rate, K):
    return euler.rate_matrix(phi, "ZYX") @ (phi_d_rate + K * (phi_d - phi))


# %% wrong: not an angular velocity
def angle_turn_rate(phi, phi_d, phi_d_rate, K):
    return phi_d_rate + K * (phi_d - phi)
