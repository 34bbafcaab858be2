"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import euler, so3

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

controller = Given(**given(Draw("example")))


# %% answer
def both_branches(R):
    """The two triples of angles, in radians, that give R in the order controller.sequence."""
    ### BEGIN SOLUTION
    # A student solves one sequence; this serves all twelve. Column k of R does not depend on γ.
    i, j, k = ("XYZ".index(letter) for letter in controller.sequence)
    turn = [so3.rot_x, so3.rot_y, so3.rot_z]
    unit = np.eye(3)

    def angle(axis, start, end):
        return np.arctan2(np.cross(start, end)[axis], start @ end - start[axis] * end[axis])

    found = []
    for side in (1, -1):
        alpha = angle(i, side * unit[3 - i - j], R[:, k])
        beta = angle(j, unit[k], turn[i](-alpha) @ R[:, k])
        rest = turn[j](-beta) @ turn[i](-alpha) @ R
        found.append([alpha, beta, angle(k, unit[j], rest[:, j])])
    return np.array(found)
    ### END SOLUTION


# %% right
def both_branches(R):
    i, j, k = ("XYZ".index(letter) for letter in controller.sequence)
    third = 3 - i - j
    sign = 1 if (j - i) % 3 == 1 else -1
    if i == k:
        alpha = np.arctan2(R[j, i], -sign * R[third, i])
        beta = np.arctan2(np.hypot(R[i, j], R[i, third]), R[i, i])
        gamma = np.arctan2(R[i, j], sign * R[i, third])
        other_beta = -beta
    else:
        alpha = np.arctan2(-sign * R[j, k], R[k, k])
        beta = np.arctan2(sign * R[i, k], np.hypot(R[i, i], R[i, j]))
        gamma = np.arctan2(-sign * R[i, j], R[i, i])
        other_beta = np.pi - beta
    if abs(R[i, k]) > 1 - 1e-13:
        alpha = np.arctan2(sign * R[third, j], R[j, j])
        gamma = 0
    return (alpha + np.pi, other_beta, gamma + 3 * np.pi), (alpha, beta, gamma)


# %% wrong: the same branch
def both_branches(R):
    i, j, k = ("XYZ".index(letter) for letter in controller.sequence)
    third = 3 - i - j
    sign = 1 if (j - i) % 3 == 1 else -1
    if i == k:
        alpha = np.arctan2(R[j, i], -sign * R[third, i])
        triple = [alpha, np.arccos(R[i, i]), np.arctan2(R[i, j], sign * R[i, third])]
    else:
        alpha = np.arctan2(-sign * R[j, k], R[k, k])
        triple = [alpha, np.arcsin(sign * R[i, k]), np.arctan2(-sign * R[i, j], R[i, i])]
    return [triple, triple]


# %% wrong: Neither triple rebuilds R
def both_branches(R):
    # The sign of α has slipped, which no hint is written for.
    i, j, k = ("XYZ".index(letter) for letter in controller.sequence)
    third = 3 - i - j
    sign = 1 if (j - i) % 3 == 1 else -1
    if i == k:
        alpha = np.arctan2(-R[j, i], -sign * R[third, i])
        triple = [alpha, np.arccos(R[i, i]), np.arctan2(R[i, j], sign * R[i, third])]
    else:
        alpha = np.arctan2(sign * R[j, k], R[k, k])
        triple = [alpha, np.arcsin(sign * R[i, k]), np.arctan2(-sign * R[i, j], R[i, i])]
    return [triple, triple]


# %% wrong: yourself
def both_branches(R):
    return [euler.from_rotation(R, controller.sequence, branch=branch) for branch in (0, 1)]
