"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import control, dynamics

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

barrier = Given(**given(Draw("example")))


# %% answer
def make_barrier():
    """Return a new controller(t, q, qd), which gives one torque."""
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
    held = 0.0

    def controller(t, q, qd):  # a speed loop inside a position loop
        nonlocal held
        speed_error = np.clip(9 * (0.2 - q), -3, 3) - qd
        held += 0.005 * 900 * barrier.I * speed_error
        held = np.clip(held, -barrier.limit, barrier.limit)
        return [70 * barrier.I * speed_error + held]

    return controller


# %% wrong: An error remains
def make_barrier():
    return lambda t, q, qd: barrier.I * (900 * (0.2 - q) - 80 * qd) + barrier.w * np.cos(q)


# %% wrong: unstable
def make_barrier():
    return lambda t, q, qd: barrier.I * (20900 * (0.2 - q) - 900 * qd)


# %% wrong: never comes near
def make_barrier():
    return lambda t, q, qd: 0.5


# %% wrong: overshoots
def make_barrier():
    integral = 0.0

    def controller(t, q, qd):  # nothing guards against wind-up
        nonlocal integral
        e = 0.2 - q
        integral += 0.005 * e
        return barrier.I * (600 * e + 1000 * integral - 60 * qd)

    return controller
