"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import dynamics, kinematics, model

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

sander = Given(**given(Draw("example")))


# %% answer
def make_sander():
    """Return a new controller(t, q, qd, wrench)."""
    ### BEGIN SOLUTION
    arm = sander.arm
    inward = np.array([np.cos(sander.tilt), np.sin(sander.tilt)])
    along = np.array([-inward[1], inward[0]])
    start = kinematics.forward(arm, sander.q0)[:2, 3]
    integral = 0.0

    def controller(t, q, qd, wrench):
        nonlocal integral
        T = kinematics.forward(arm, q)
        J = kinematics.jacobian(arm, q, "geometric")[:2]
        F = T[:2, :2] @ wrench[3:5]
        v = J @ qd
        lack = sander.force - inward @ F
        integral += 0.004 * lack
        a_along = 400 * (sander.speed * t - along @ (T[:2, 3] - start)) + 40 * (sander.speed - along @ v)
        a_inward = (900 * lack + 4000 * integral) / 6000 - 70 * inward @ v
        # At these speeds the Jacobian's derivative is negligible.
        qdd = np.linalg.solve(J, a_along * along + a_inward * inward)
        return dynamics.inverse(arm, q, qd, qdd, (0, -9.81, 0)) + J.T @ F

    return controller
    ### END SOLUTION


# %% right
def make_sander():
    arm = model.catalogue.planar_2r(lengths=(0.5, 0.4), masses=(6, 4))
    inward = np.array([np.cos(sander.tilt), np.sin(sander.tilt)])
    along = np.array([-inward[1], inward[0]])
    integrals = np.zeros(2)

    def controller(t, q, qd, wrench):  # Feedforward of the force, and an integral on each axis.
        J = kinematics.jacobian(arm, q, "geometric")[:2]
        v = J @ qd
        turn = q.sum() - sander.tilt
        force = wrench[3] * np.cos(turn) - wrench[4] * np.sin(turn)
        integrals[:] += 0.004 * np.array([sander.force - force, sander.speed - along @ v])
        pressing = 0.5 * sander.force + 8 * integrals[0] - 250 * inward @ v
        sliding = 200 * (sander.speed - along @ v) + 3000 * integrals[1]
        return dynamics.gravity_torque(arm, q, (0, -9.81, 0)) + J.T @ (pressing * inward + sliding * along)

    return controller


# %% wrong: speed along the board
def make_sander():
    push = sander.force * np.array([np.cos(sander.tilt), np.sin(sander.tilt)])

    def controller(t, q, qd, wrench):
        J = kinematics.jacobian(sander.arm, q, "geometric")[:2]
        return dynamics.gravity_torque(sander.arm, q, (0, -9.81, 0)) + J.T @ (push - 250 * J @ qd)

    return controller


# %% wrong: unstable
def make_sander():
    return lambda t, q, qd, wrench: 200 * qd + 1
