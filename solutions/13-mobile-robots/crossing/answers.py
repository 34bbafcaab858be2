"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np
from robolib.geometry import se2


# %% answer
def left_straight_right(start, goal, radius):
    ...
    ### BEGIN SOLUTION
    first = start[1:] + se2.rotation(start[0]) @ [0, radius]
    last = goal[1:] + se2.rotation(goal[0]) @ [0, -radius]
    dx, dy = last - first
    if np.hypot(dx, dy) < 2 * radius:
        return None
    straight = np.sqrt(dx**2 + dy**2 - 4 * radius**2)
    heading = np.arctan2(dy, dx) + np.arctan2(2 * radius, straight)
    left, right = np.mod([heading - start[0], heading - goal[0]], 2 * np.pi)
    return radius * left, straight, radius * right
    ### END SOLUTION


# %% right
def left_straight_right(a, b, r):
    c = complex(*(b - a)[1:]) / r - 1j * (np.exp(1j * a[0]) + np.exp(1j * b[0]))
    if abs(c) >= 2:
        h = np.angle(c) + np.arcsin(2 / abs(c))
        return r * np.array([(h - a[0]) % (2 * np.pi), np.sqrt(abs(c) ** 2 - 4), (h - b[0]) % (2 * np.pi)])


# %% wrong: crossing tangent
def left_straight_right(a, b, r):
    c = complex(*(b - a)[1:]) / r - 1j * (np.exp(1j * a[0]) + np.exp(1j * b[0]))
    return r * np.array([(np.angle(c) - a[0]) % (2 * np.pi), abs(c), (np.angle(c) - b[0]) % (2 * np.pi)])


# %% wrong: negative
def left_straight_right(a, b, r):
    c = complex(*(b - a)[1:]) / r - 1j * (np.exp(1j * a[0]) + np.exp(1j * b[0]))
    h = np.angle(c) + np.arcsin(min(1, 2 / abs(c)))
    return r * np.array([se2.wrap(h - a[0]), np.sqrt(abs(abs(c) ** 2 - 4)), se2.wrap(h - b[0])])
