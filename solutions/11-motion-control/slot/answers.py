"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import dynamics, kinematics

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

slot = Given(**given(Draw("example")))


# %% answer
def hold_card(q, qd):
    """Return the two joint torques."""
    ### BEGIN SOLUTION
    R = np.array([[np.cos(slot.angle), -np.sin(slot.angle)], [np.sin(slot.angle), np.cos(slot.angle)]])
    stiffness = np.array([slot.soft, slot.stiff])
    damping = 2 * np.sqrt(3 * stiffness)  # critical for a mass of 3 kg
    J = kinematics.jacobian(slot.arm, q, "geometric")[:2]
    e = slot.goal - kinematics.forward(slot.arm, q)[:2, 3]
    force = R @ (stiffness * (R.T @ e) - damping * (R.T @ J @ qd))
    return J.T @ force + dynamics.gravity_torque(slot.arm, q, (0, -9.81, 0))
    ### END SOLUTION


# %% right
def hold_card(q, qd):
    along = np.array([np.cos(slot.angle), np.sin(slot.angle)])
    J = kinematics.jacobian(slot.arm, q, "geometric")[:2]
    e = slot.goal - kinematics.forward(slot.arm, q)[:2, 3]
    force = slot.stiff * e + (slot.soft - slot.stiff) * along * (along @ e) - 65 * J @ qd
    return list(force @ J + dynamics.gravity_torque(slot.arm, q, (0, -9.81, 0)))


# %% wrong: act along x and y
def hold_card(q, qd):
    J = kinematics.jacobian(slot.arm, q, "geometric")[:2]
    e = slot.goal - kinematics.forward(slot.arm, q)[:2, 3]
    force = e * [slot.soft, slot.stiff] - 65 * J @ qd
    return J.T @ force + dynamics.gravity_torque(slot.arm, q, (0, -9.81, 0))


# %% wrong: balance gravity
def hold_card(q, qd):
    J = kinematics.jacobian(slot.arm, q, "geometric")[:2]
    e = slot.goal - kinematics.forward(slot.arm, q)[:2, 3]
    force = e * slot.stiff - 130 * J @ qd
    return J.T @ force + dynamics.gravity_torque(slot.arm, q)  # gravity along z, out of the arm's plane
