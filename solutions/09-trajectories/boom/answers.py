"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

boom = Given(**given(Draw("example")))


# %% answer
def terms(s):
    """The vectors m, c and g at this point of the path."""
    ### BEGIN SOLUTION
    left, right, y = boom._line  # A student reads these off the drawing.
    dx = right - left
    x = left + s * dx
    r = np.hypot(x, y)
    dtheta, ddtheta = -y * dx / r**2, 2 * x * y * dx**2 / r**4
    m = [-boom.mass * y * dx + boom.inertia * dtheta, boom.mass * dx * x / r]
    return m, [boom.inertia * ddtheta, 0], [9.81 * boom.mass * x, 9.81 * boom.mass * y / r]
    ### END SOLUTION


# %% right
def terms(s):
    left, right, y = boom._line
    x = left + (s + np.array([-1e-4, 0, 1e-4])) * (right - left)
    q = np.array([np.arctan2(y, x), np.hypot(x, y)]).T
    (theta, r), dq, ddq, mass = q[1], (q[2] - q[0]) / 2e-4, (q[2] - 2 * q[1] + q[0]) / 1e-8, boom.mass
    M = np.diag([boom.inertia + mass * r**2, mass])
    c = M @ ddq + mass * r * dq[0] * np.array([2 * dq[1], -dq[0]])
    return np.array([M @ dq, c, 9.81 * mass * np.array([r * np.cos(theta), np.sin(theta)])])


# %% wrong: both the load and the hub
def terms(s):
    left, right, y = boom._line
    x = left + s * (right - left)
    J = np.array([[-y, x], [x, y] / np.hypot(x, y)])
    return J @ [boom.mass * (right - left), 0], [0, 0], J @ [0, 9.81 * boom.mass]


# %% wrong: wrong sign
def terms(s):
    left, right, y = boom._line
    x = left + s * (right - left)
    return [1, 1], [1, 1], -9.81 * boom.mass * np.array([x, y / np.hypot(x, y)])
