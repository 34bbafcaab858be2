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
    length = right - left
    x = left + s * length
    r = np.hypot(x, y)
    theta_first = -y * length / r**2
    theta_second = 2 * x * y * length**2 / r**4
    m = [-boom.mass * y * length + boom.inertia * theta_first, boom.mass * length * x / r]
    c = [boom.inertia * theta_second, 0]
    g = [9.81 * boom.mass * x, 9.81 * boom.mass * y / r]
    return np.array(m), np.array(c), np.array(g)
    ### END SOLUTION


# %% right
def terms(s):
    left, right, y = boom._line
    x = left + (s + np.array([-1e-4, 0, 1e-4])) * (right - left)
    q = np.array([np.arctan2(y, x), np.hypot(x, y)]).T
    theta, r = q[1]
    dq = (q[2] - q[0]) / 2e-4
    ddq = (q[2] - 2 * q[1] + q[0]) / 1e-8
    M = np.diag([boom.inertia + boom.mass * r**2, boom.mass])
    c = M @ ddq + boom.mass * r * dq[0] * np.array([2 * dq[1], -dq[0]])
    return np.array([M @ dq, c, 9.81 * boom.mass * np.array([r * np.cos(theta), np.sin(theta)])])


# %% wrong: both the load and the hub
def terms(s):
    left, right, y = boom._line
    x = left + s * (right - left)
    J = np.array([[-y, x], [x, y] / np.hypot(x, y)])
    return J @ [boom.mass * (right - left), 0], [0, 0], J @ [0, 9.81 * boom.mass]


# %% wrong: g has the wrong sign
def terms(s):
    left, right, y = boom._line
    x = left + s * (right - left)
    return [1, 1], [1, 1], -9.81 * boom.mass * np.array([x, y / np.hypot(x, y)])
