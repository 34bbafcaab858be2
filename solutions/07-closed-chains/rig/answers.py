"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se3, so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

rig = Given(**given(Draw("example")))


# %% answer
def slider_matrix(T):
    """K, for which the sliders' speeds are K @ V_s."""
    ### BEGIN SOLUTION
    # With d along the rod, d · (v + ω × r) = d_z ḣ.
    r = se3.apply(T, rig.balls)
    across = r[:, :2] - rig.rails
    d = np.column_stack([across, np.sqrt(rig.rod**2 - (across**2).sum(axis=1))])
    return np.hstack([np.cross(r, d), d]) / d[:, 2:]
    ### END SOLUTION


def platform_pose(heights, guess):
    """The 4 × 4 pose near guess at which the sliders have these heights."""
    ### BEGIN SOLUTION
    T = guess
    for _ in range(10):
        r = se3.apply(T, rig.balls)
        now = r[:, 2] - np.sqrt(rig.rod**2 - ((r[:, :2] - rig.rails) ** 2).sum(axis=1))
        T = se3.exp(np.linalg.solve(slider_matrix(T), heights - now)) @ T
    return T
    ### END SOLUTION


# %% right
def slider_matrix(T):
    rows = []
    for r, rail in zip(se3.apply(T, rig.balls), rig.rails, strict=True):
        d = r[:2] - rail
        gradient = np.append(d / np.sqrt(rig.rod**2 - d @ d), 1)
        rows.append(gradient @ np.hstack([-so3.hat(r), np.eye(3)]))
    return rows


def platform_pose(heights, guess):
    feet = np.column_stack([rig.rails, heights])
    for _ in range(8):
        d = se3.apply(guess, rig.balls) - feet
        slopes = 2 * np.hstack([np.cross(feet, d), d])
        twist = np.linalg.solve(slopes, rig.rod**2 - (d**2).sum(axis=1))
        guess = se3.exp(twist) @ guess
    return guess


# %% wrong: moves along its rail
def slider_matrix(T):
    r = se3.apply(T, rig.balls)
    d = r[:, :2] - rig.rails
    n = np.column_stack([d, np.sqrt(rig.rod**2 - (d**2).sum(axis=1))]) / rig.rod
    return np.hstack([np.cross(r, n), n])


def platform_pose(heights, guess):
    return guess


# %% wrong: rods do not fit
def slider_matrix(T):
    return np.eye(6)


def platform_pose(heights, guess):
    return se3.make(p=[0, 0, np.mean(heights) + 0.7])
