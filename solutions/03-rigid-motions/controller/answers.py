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
    turn, unit = [so3.rot_x, so3.rot_y, so3.rot_z], np.eye(3)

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
    i, j, k = ("XYZ".index(c) for c in controller.sequence)
    m, s = 3 - i - j, 1 if (j - i) % 3 == 1 else -1
    if i == k:
        b = np.arctan2(np.hypot(R[i, j], R[i, m]), R[i, i])
        a, c, other = np.arctan2(R[j, i], -s * R[m, i]), np.arctan2(R[i, j], s * R[i, m]), -b
    else:
        b = np.arctan2(s * R[i, k], np.hypot(R[i, i], R[i, j]))
        a, c, other = np.arctan2(-s * R[j, k], R[k, k]), np.arctan2(-s * R[i, j], R[i, i]), np.pi - b
    if abs(R[i, k]) > 1 - 1e-13:
        a, c = np.arctan2(s * R[m, j], R[j, j]), 0
    return (a + np.pi, other, c + 3 * np.pi), (a, b, c)


# %% wrong: the same branch
def both_branches(R):
    i, j, k = ("XYZ".index(c) for c in controller.sequence)
    m, s = 3 - i - j, 1 if (j - i) % 3 == 1 else -1
    if i == k:
        return [[np.arctan2(R[j, i], -s * R[m, i]), np.arccos(R[i, i]), np.arctan2(R[i, j], s * R[i, m])]] * 2
    return [
        [np.arctan2(-s * R[j, k], R[k, k]), np.arcsin(s * R[i, k]), np.arctan2(-s * R[i, j], R[i, i])]
    ] * 2


# %% wrong: yourself
def both_branches(R):
    return [euler.from_rotation(R, controller.sequence, branch=n) for n in (0, 1)]
