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
    ...
    ### BEGIN SOLUTION
    c, s = np.cos(slot.angle), np.sin(slot.angle)
    R, k = np.array([[c, -s], [s, c]]), np.array([slot.soft, slot.stiff])
    J = kinematics.jacobian(slot.arm, q, "geometric")[:2]
    e = slot.goal - kinematics.forward(slot.arm, q)[:2, 3]
    force = R @ (k * (R.T @ e) - 2 * np.sqrt(3 * k) * (R.T @ J @ qd))
    return J.T @ force + dynamics.gravity_torque(slot.arm, q, (0, -9.81, 0))
    ### END SOLUTION


# %% right
u = np.array([np.cos(slot.angle), np.sin(slot.angle)])


def hold_card(q, qd):
    J, e = (
        kinematics.jacobian(slot.arm, q, "geometric")[:2],
        slot.goal - kinematics.forward(slot.arm, q)[:2, 3],
    )
    force = slot.stiff * e + (slot.soft - slot.stiff) * u * (u @ e) - 65 * J @ qd
    return list(force @ J + dynamics.gravity_torque(slot.arm, q, (0, -9.81, 0)))


# %% wrong: rotate the error
def hold_card(q, qd):
    J, e = (
        kinematics.jacobian(slot.arm, q, "geometric")[:2],
        slot.goal - kinematics.forward(slot.arm, q)[:2, 3],
    )
    return (e * [slot.soft, slot.stiff] - 65 * J @ qd) @ J + dynamics.gravity_torque(
        slot.arm, q, (0, -9.81, 0)
    )


# %% wrong: gravity compensated
def hold_card(q, qd):
    J, e = (
        kinematics.jacobian(slot.arm, q, "geometric")[:2],
        slot.goal - kinematics.forward(slot.arm, q)[:2, 3],
    )
    return (e * slot.stiff - 130 * J @ qd) @ J + dynamics.gravity_torque(slot.arm, q)
