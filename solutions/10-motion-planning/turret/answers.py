"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
from collections import deque

import numpy as np


# %% answer
def flood(occupied, goal):
    """Return the fewest moves from each cell to the goal, or -1."""
    ### BEGIN SOLUTION
    rows, columns = occupied.shape
    steps = np.full((rows, columns), -1)
    steps[goal] = 0
    queue = deque([goal])
    while queue:
        i, j = queue.popleft()
        for cell in ((i + 1) % rows, j), ((i - 1) % rows, j), (i, j + 1), (i, j - 1):
            if 0 <= cell[1] < columns and not occupied[cell] and steps[cell] < 0:
                steps[cell] = steps[i, j] + 1
                queue.append(cell)
    return steps
    ### END SOLUTION


# %% right
def flood(occupied, goal):
    steps = np.full(occupied.shape, np.inf)
    steps[goal] = 0
    for _ in range(occupied.size):
        padded = np.pad(steps, [(0, 0), (1, 1)], constant_values=np.inf)
        neighbours = [np.roll(steps, 1, 0), np.roll(steps, -1, 0), padded[:, 2:], padded[:, :-2]]
        steps = np.minimum(steps, np.min(neighbours, axis=0) + 1)
        steps[occupied] = np.inf
    return np.where(np.isinf(steps), -1, steps)


# %% wrong: first index must wrap
def flood(occupied, goal):
    i, j = np.indices(occupied.shape)
    return abs(i - goal[0]) + abs(j - goal[1])


# %% wrong: write the algorithm yourself
from robolib import planning


def flood(occupied, goal):
    return planning.wavefront(occupied, goal, wrap=(True, False))
