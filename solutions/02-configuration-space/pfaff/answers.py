"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.kinematics import constraints

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

pfaff = Given(**given(Draw("example")))

# %% answer
kinds = ...
### BEGIN SOLUTION
# A student takes four curls by hand. To serve every variant, this has the library do so.
points = [[1.1, 0.6, 1.7], [0.8, 1.5, 1.2]]


def classify(row):
    def a(q):
        return eval(row, {"x": q[0], "y": q[1], "z": q[2]})

    if constraints.is_exact(a, points):
        return "exact"
    if constraints.is_integrable(a, points):
        return "integrable"
    return "nonholonomic"


kinds = [classify(row) for row in pfaff.rows]
### END SOLUTION


def level(x, y, z):
    """A quantity that the constraint pfaff.hidden keeps constant."""
    ### BEGIN SOLUTION
    p, q, r = pfaff._numbers  # Dividing by xy separates the variables.
    return p * np.log(x) + q * np.log(y) + r * z**2 / 2
    ### END SOLUTION


# %% right
def kind_of(row):
    def a(q):
        return eval(row, dict(zip("xyz", q, strict=True)))

    here = np.array([1.1, 0.6, 1.7])
    slopes = constraints.jacobian(a, here)
    W = slopes.T - slopes
    curl = np.array([W[1, 2], W[2, 0], W[0, 1]])
    if np.linalg.norm(curl) < 1e-5:
        return "Exact"
    if abs(curl @ a(here)) < 1e-5:
        return "Integrable"
    return "Non-holonomic"


kinds = [kind_of(row) for row in pfaff.rows]


def level(x, y, z):
    p, q, r = pfaff._numbers
    return np.float32(x**p * y**q * np.exp(r * z**2 / 2))


# %% wrong: does not settle it
kinds = ["nonholonomic"] * 4


def level(x, y, z):
    return 0


# %% wrong: changes along an admissible motion
kinds = ["exact"] * 4


def level(x, y, z):
    p, q, r = pfaff._numbers
    return (p + q) * x * y + r * x * y * z**2 / 2
