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
kinds = []
for text in pfaff.rows:
    a, points = (lambda q: eval(text, dict(zip("xyz", q)))), [[1.1, 0.6, 1.7], [0.8, 1.5, 1.2]]
    kinds.append(
        "exact"
        if constraints.is_exact(a, points)
        else "integrable"
        if constraints.is_integrable(a, points)
        else "nonholonomic"
    )
### END SOLUTION


def level(x, y, z):
    """A quantity that the constraint pfaff.hidden keeps constant."""
    ### BEGIN SOLUTION
    p, q, r = pfaff._numbers  # Dividing by xy separates the variables.
    return p * np.log(x) + q * np.log(y) + r * z**2 / 2
    ### END SOLUTION


# %% right
kinds, here = [], np.array([1.1, 0.6, 1.7])
for text in pfaff.rows:
    a = lambda q: eval(text, dict(zip("xyz", q)))
    D = constraints.jacobian(a, here)
    curl = (D - D.T)[[2, 0, 1], [1, 2, 0]]
    kinds.append(
        "Exact" if abs(curl).max() < 1e-5 else "Integrable" if abs(curl @ a(here)) < 1e-5 else "Non-holonomic"
    )


def level(x, y, z):
    p, q, r = pfaff._numbers
    return x**p * y**q * np.exp(r * z**2 / 2)


# %% wrong: does not settle it
kinds = ["nonholonomic"] * 4


def level(x, y, z):
    return 0


# %% wrong: changes along an admissible motion
kinds = ["exact"] * 4


def level(x, y, z):
    p, q, r = pfaff._numbers
    return (p + q) * x * y + r * x * y * z**2 / 2
