"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import control

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

barrier = Given(**given(Draw("example")))


# %% answer
def make_barrier():
    ...
    ### BEGIN SOLUTION
    # Two fast poles for stiffness, and a slower one so that the integral does not overshoot.
    kp, ki, kd = control.pid_gains(1.25 * barrier.I, [-25, -25, -7], damping=barrier.b)
    integral = 0.0

    def controller(t, q, qd):
        nonlocal integral
        e = 0.2 - q
        tau = kp * e + ki * integral - kd * qd + barrier.w * np.cos(q)
        if abs(tau) < barrier.limit:
            integral += 0.005 * e
        return tau

    return controller
    ### END SOLUTION


# %% right
def make_barrier():
    held = [0.0]

    def controller(t, q, qd):  # a speed loop inside a position loop
        x = np.clip(9 * (0.2 - q), -3, 3) - qd
        held[0] = np.clip(held[0] + 0.005 * 900 * barrier.I * x, -barrier.limit, barrier.limit)
        return [70 * barrier.I * x + held[0]]

    return controller


# %% wrong: An error remains
def make_barrier():
    return lambda t, q, qd: barrier.I * (900 * (0.2 - q) - 80 * qd) + barrier.w * np.cos(q)


# %% wrong: unstable
def make_barrier():
    return lambda t, q, qd: barrier.I * (900 * (0.2 - q) - 900 * qd + 20000 * (0.2 - q))


# %% wrong: never comes near
def make_barrier():
    return lambda t, q, qd: barrier.I * (0.2 - q)


# %% wrong: wound up
def make_barrier():
    errors = []

    def controller(t, q, qd):
        errors.append(0.2 - q)
        return barrier.I * (600 * errors[-1] + 0.005 * 1000 * sum(errors) - 60 * qd)

    return controller
