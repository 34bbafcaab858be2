"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import dynamics, kinematics, model

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

sander = Given(**given(Draw("example")))

# %% answer
arm = model.catalogue.planar_2r(lengths=(0.5, 0.4), masses=(6, 4))


def make_sander():
    """Return a new controller(t, q, qd, wrench)."""
    ### BEGIN SOLUTION
    c, s = np.cos(sander.tilt), np.sin(sander.tilt)
    n, u, start, integral = (
        np.array([c, s]),
        np.array([-s, c]),
        kinematics.forward(arm, sander.q0)[:2, 3],
        0.0,
    )

    def controller(t, q, qd, wrench):
        nonlocal integral
        T, J = kinematics.forward(arm, q), kinematics.jacobian(arm, q, "geometric")[:2]
        F, v = T[:2, :2] @ wrench[3:5], J @ qd
        lack = sander.force - n @ F
        integral += 0.004 * lack
        along = 400 * (sander.speed * t - u @ (T[:2, 3] - start)) + 40 * (sander.speed - u @ v)
        inwards = (900 * lack + 4000 * integral) / 6000 - 70 * n @ v
        # At these speeds the Jacobian's derivative is negligible.
        return (
            dynamics.inverse(arm, q, qd, np.linalg.solve(J, along * u + inwards * n), (0, -9.81, 0)) + J.T @ F
        )

    return controller
    ### END SOLUTION


# %% right
arm = model.catalogue.planar_2r(lengths=(0.5, 0.4), masses=(6, 4))


def make_sander():
    n = np.array([np.cos(sander.tilt), np.sin(sander.tilt)])
    u, total = np.array([-n[1], n[0]]), np.zeros(2)

    def controller(t, q, qd, wrench):  # Feedforward of the force, and an integral on each axis.
        J, turn = kinematics.jacobian(arm, q, "geometric")[:2], q.sum()
        f, v = wrench[3] * np.cos(turn - sander.tilt) - wrench[4] * np.sin(turn - sander.tilt), J @ qd
        total[:] += 0.004 * np.array([sander.force - f, sander.speed - u @ v])
        push = (0.5 * sander.force + 8 * total[0] - 250 * n @ v) * n + (
            200 * (sander.speed - u @ v) + 3000 * total[1]
        ) * u
        return dynamics.gravity_torque(arm, q, (0, -9.81, 0)) + J.T @ push

    return controller


# %% wrong: moves along the board
arm = model.catalogue.planar_2r(lengths=(0.5, 0.4), masses=(6, 4))


def make_sander():
    push = sander.force * np.array([np.cos(sander.tilt), np.sin(sander.tilt)])

    def controller(t, q, qd, wrench):
        J = kinematics.jacobian(arm, q, "geometric")[:2]
        return dynamics.gravity_torque(arm, q, (0, -9.81, 0)) + J.T @ (push - 250 * J @ qd)

    return controller


# %% wrong: unstable
def make_sander():
    return lambda t, q, qd, wrench: 200 * qd + 1
