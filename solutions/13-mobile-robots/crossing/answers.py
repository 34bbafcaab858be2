"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib.geometry import se2


# %% answer
def left_straight_right(start, goal, radius):
    """Return the lengths of the left arc, the straight part and the right arc, or None."""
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
    # The line of centres, as a complex number and in units of the radius.
    line = complex(*(b - a)[1:]) / r - 1j * (np.exp(1j * a[0]) + np.exp(1j * b[0]))
    if abs(line) < 2:
        return None
    heading = np.angle(line) + np.arcsin(2 / abs(line))
    left, right = (heading - np.array([a[0], b[0]])) % (2 * np.pi)
    return r * np.array([left, np.sqrt(abs(line) ** 2 - 4), right])


# %% wrong: crossing tangent
def left_straight_right(a, b, r):
    line = complex(*(b - a)[1:]) / r - 1j * (np.exp(1j * a[0]) + np.exp(1j * b[0]))
    left, right = (np.angle(line) - np.array([a[0], b[0]])) % (2 * np.pi)
    return r * np.array([left, abs(line), right])


# %% wrong: negative
def left_straight_right(a, b, r):
    line = complex(*(b - a)[1:]) / r - 1j * (np.exp(1j * a[0]) + np.exp(1j * b[0]))
    heading = np.angle(line) + np.arcsin(min(1, 2 / abs(line)))
    left, right = se2.wrap(heading - np.array([a[0], b[0]]))
    return r * np.array([left, np.sqrt(abs(abs(line) ** 2 - 4)), right])
