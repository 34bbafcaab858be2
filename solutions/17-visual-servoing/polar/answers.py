"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def polar_interaction(rho, phi, Z):
    """The 2 × 6 matrix from the camera's twist (ω, v) to the rates of ρ and φ."""
    ### BEGIN SOLUTION
    c = np.cos(phi)
    s = np.sin(phi)
    along = np.array([(1 + rho**2) * s, -(1 + rho**2) * c, 0, -c / Z, -s / Z, rho / Z])
    across = np.array([c, s, -rho, s / Z, -c / Z, 0])
    return np.array([along, across / rho])
    ### END SOLUTION


# %% right
def polar_interaction(rho, phi, Z):
    x = rho * np.cos(phi)
    y = rho * np.sin(phi)
    L = [[x * y, -1 - x * x, y, -1 / Z, 0, x / Z], [1 + y * y, -x * y, -x, 0, -1 / Z, y / Z]]
    return np.linalg.solve([[x / rho, -y], [y / rho, x]], L)


# %% wrong: divided by ρ
def polar_interaction(rho, phi, Z):
    c = np.cos(phi)
    s = np.sin(phi)
    along = [(1 + rho**2) * s, -(1 + rho**2) * c, 0, -c / Z, -s / Z, rho / Z]
    across = [c, s, -rho, s / Z, -c / Z, 0]
    return [along, across]


# %% wrong: order (v, ω)
def polar_interaction(rho, phi, Z):
    c = np.cos(phi)
    s = np.sin(phi)
    along = np.array([-c / Z, -s / Z, rho / Z, (1 + rho**2) * s, -(1 + rho**2) * c, 0])
    across = np.array([s / Z, -c / Z, 0, c, s, -rho])
    return [along, across / rho]
