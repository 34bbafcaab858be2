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
    return p[2] + np.sqrt(squares) if squares.min() >= 0 else None
    ### END SOLUTION


def nozzle(heights):
    """The nozzle's (x, y, z), or None."""
    ### BEGIN SOLUTION
    # Subtracting spheres makes x and y linear in z. The first sphere is then a quadratic in z.
    c = np.c_[printer.rails, heights]
    k = ((c**2).sum(axis=1) - printer.rods**2) / 2
    A = c[1:] - c[0]
    start = np.r_[np.linalg.solve(A[:, :2], k[1:] - k[0]), 0]
    slope = np.r_[np.linalg.solve(A[:, :2], -A[:, 2]), 1]
    gap = start - c[0]
    z = np.roots([slope @ slope, 2 * gap @ slope, gap @ gap - printer.rods[0] ** 2])
    return start + slope * z.min() if np.isrealobj(z) else None
    ### END SOLUTION


def nozzle_velocity(heights, speeds):
    """The nozzle's velocity, for these upward velocities of the carriages."""
    ### BEGIN SOLUTION
    # A rod keeps its length, so its two ends have the same velocity along it.
    rods = nozzle(heights) - np.c_[printer.rails, heights]
    return np.linalg.solve(rods, rods[:, 2] * speeds)
    ### END SOLUTION


# %% right
def carriages(p):
    away = np.hypot(*(printer.rails - p[:2]).T)
    return (
        None
        if any(away > printer.rods)
        else list(p[2] + printer.rods * np.cos(np.arcsin(away / printer.rods)))
    )


def nozzle(heights):
    p = np.array([0, 0, min(heights) - 0.25])
    for _ in range(12):
        rods = p - np.c_[printer.rails, heights]
        p = p - np.linalg.solve(2 * rods, (rods**2).sum(axis=1) - printer.rods**2)
    return p if np.allclose((rods**2).sum(axis=1), printer.rods**2) else None


def nozzle_velocity(heights, speeds):
    across = nozzle(heights)[:2] - printer.rails
    drop = np.sqrt(printer.rods**2 - (across**2).sum(axis=1))
    return list(np.linalg.inv(np.c_[-across / drop[:, None], np.ones(3)]) @ speeds)


# %% wrong: a rod would change its length
def nozzle(heights):
    p = np.array([0, 0, min(heights) - 0.25])
    for _ in range(12):
        rods = p - np.c_[printer.rails, heights]
        p = p - np.linalg.solve(2 * rods, (rods**2).sum(axis=1) - printer.rods**2)
    return p


def nozzle_velocity(heights, speeds):
    rods = np.c_[printer.rails, heights] - nozzle(heights)
    return np.linalg.solve(rods / printer.rods[:, None], speeds)


def carriages(p):
    return None


# %% wrong: too far apart
def carriages(p):
    squares = printer.rods**2 - ((printer.rails - p[:2]) ** 2).sum(axis=1)
    return p[2] + np.sqrt(squares) if squares.min() >= 0 else None


def nozzle(heights):
    return np.full(3, np.nan)


# %% wrong: other branch
def carriages(p):
    return p[2] - np.sqrt(abs(printer.rods**2 - ((printer.rails - p[:2]) ** 2).sum(axis=1)))


def nozzle(heights):
    return [0, 0, np.mean(heights) - 0.27]


def nozzle_velocity(heights, speeds):
    return [0, 0, np.mean(speeds)]


# %% wrong: Add its z
def carriages(p):
    return np.sqrt(abs(printer.rods**2 - ((printer.rails - p[:2]) ** 2).sum(axis=1)))


def nozzle(heights):
    return [0, 0, 0]
