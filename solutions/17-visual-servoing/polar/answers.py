"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib import devices, model

arm = model.catalogue.scara(height=0.45)
camera = devices.Camera(500, 500, 320, 240)
ROTORS = np.array([0.4, 0.2, 2, 0.02])


# %% answer
def polar_interaction(rho, phi, Z):
    """The 2 × 6 matrix from the camera's twist (ω, v) to the rates of ρ and φ."""
    ### BEGIN SOLUTION
    c, s, k = np.cos(phi), np.sin(phi), 1 + rho**2
    return np.array(
        [
            [k * s, -k * c, 0, -c / Z, -s / Z, rho / Z],
            [c / rho, s / rho, -1, s / (rho * Z), -c / (rho * Z), 0],
        ]
    )
    ### END SOLUTION


# %% right
def polar_interaction(rho, phi, Z):
    x, y = rho * np.cos(phi), rho * np.sin(phi)
    return np.linalg.solve(
        [[x / rho, -y], [y / rho, x]],
        [[x * y, -1 - x * x, y, -1 / Z, 0, x / Z], [1 + y * y, -x * y, -x, 0, -1 / Z, y / Z]],
    )


# %% wrong: divided by ρ
def polar_interaction(rho, phi, Z):
    c, s, k = np.cos(phi), np.sin(phi), 1 + rho**2
    return [[k * s, -k * c, 0, -c / Z, -s / Z, rho / Z], [c, s, -rho, s / Z, -c / Z, 0]]


# %% wrong: order (v, ω)
def polar_interaction(rho, phi, Z):
    c, s, k = np.cos(phi), np.sin(phi), 1 + rho**2
    return [
        [-c / Z, -s / Z, rho / Z, k * s, -k * c, 0],
        [s / (rho * Z), -c / (rho * Z), 0, c / rho, s / rho, -1],
    ]
