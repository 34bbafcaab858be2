"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

printer = Given(**given(Draw("example")))


# %% answer
def carriages(p):
    """The three heights for the nozzle at p, or None."""
    ### BEGIN SOLUTION
    squares = printer.rods**2 - ((printer.rails - p[:2]) ** 2).sum(axis=1)
    if squares.min() < 0:
        return None
    return p[2] + np.sqrt(squares)
    ### END SOLUTION


def nozzle(heights):
    """The nozzle's (x, y, z), or None."""
    ### BEGIN SOLUTION
    # Subtracting spheres makes x and y linear in z. The first sphere is then a quadratic in z.
    centres = np.column_stack([printer.rails, heights])
    k = ((centres**2).sum(axis=1) - printer.rods**2) / 2
    A = centres[1:] - centres[0]
    start = np.append(np.linalg.solve(A[:, :2], k[1:] - k[0]), 0)
    slope = np.append(np.linalg.solve(A[:, :2], -A[:, 2]), 1)
    gap = start - centres[0]
    z = np.roots([slope @ slope, 2 * gap @ slope, gap @ gap - printer.rods[0] ** 2])
    if np.iscomplex(z).any():
        return None
    return start + slope * z.real.min()
    ### END SOLUTION


def nozzle_velocity(heights, speeds):
    """The nozzle's velocity, for these upward velocities of the carriages."""
    ### BEGIN SOLUTION
    # A rod keeps its length, so its two ends have the same velocity along it.
    rods = nozzle(heights) - np.column_stack([printer.rails, heights])
    return np.linalg.solve(rods, rods[:, 2] * speeds)
    ### END SOLUTION


# %% right
def carriages(p):
    away = np.linalg.norm(printer.rails - p[:2], axis=1)
    if any(away > printer.rods):
        return None
    return list(p[2] + printer.rods * np.cos(np.arcsin(away / printer.rods)))


def nozzle(heights):
    p = np.array([0, 0, min(heights) - 0.25])
    for _ in range(12):
        rods = p - np.column_stack([printer.rails, heights])
        errors = (rods**2).sum(axis=1) - printer.rods**2
        p = p - np.linalg.solve(2 * rods, errors)
    return p if np.allclose(errors, 0) else None


def nozzle_velocity(heights, speeds):
    across = nozzle(heights)[:2] - printer.rails
    drop = np.sqrt(printer.rods**2 - (across**2).sum(axis=1))
    inverse_jacobian = np.column_stack([-across / drop[:, None], np.ones(3)])
    return list(np.linalg.inv(inverse_jacobian) @ speeds)


# %% wrong: a rod would change its length
def carriages(p):
    return None


def nozzle(heights):
    p = np.array([0, 0, min(heights) - 0.25])
    for _ in range(12):
        rods = p - np.column_stack([printer.rails, heights])
        p = p - np.linalg.solve(2 * rods, (rods**2).sum(axis=1) - printer.rods**2)
    return p


def nozzle_velocity(heights, speeds):
    rods = np.column_stack([printer.rails, heights]) - nozzle(heights)
    return np.linalg.solve(rods / printer.rods[:, None], speeds)


# %% wrong: too far apart
def carriages(p):
    squares = printer.rods**2 - ((printer.rails - p[:2]) ** 2).sum(axis=1)
    return p[2] + np.sqrt(squares) if squares.min() >= 0 else None


def nozzle(heights):
    return np.full(3, np.nan)


# %% wrong: other branch
def carriages(p):
    squares = printer.rods**2 - ((printer.rails - p[:2]) ** 2).sum(axis=1)
    return p[2] - np.sqrt(abs(squares))


def nozzle(heights):
    return [0, 0, np.mean(heights) - 0.27]


def nozzle_velocity(heights, speeds):
    return [0, 0, np.mean(speeds)]


# %% wrong: Add its z
def carriages(p):
    squares = printer.rods**2 - ((printer.rails - p[:2]) ** 2).sum(axis=1)
    return np.sqrt(abs(squares))


def nozzle(heights):
    return [0, 0, 0]
