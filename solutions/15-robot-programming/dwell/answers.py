"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def first_exit(guards, readings):
    """The indices (sample, guard) of the first firing, or (-1, -1)."""
    ### BEGIN SOLUTION
    held = [0] * len(guards)
    for sample, row in enumerate(readings):
        for index, (column, threshold, count) in enumerate(guards):
            held[index] = held[index] + 1 if row[column] > threshold else 0
            if held[index] >= count:
                return sample, index
    return -1, -1
    ### END SOLUTION


# %% right
def first_exit(guards, readings):
    firings = []
    for index, (column, threshold, count) in enumerate(guards):
        marks = "".join("+" if value > threshold else "-" for value in readings[:, column])
        start = marks.find("+" * count)
        if start >= 0:
            firings.append([start + count - 1, index])
    return min(firings, default=[-1, -1])


# %% wrong: in a row
def first_exit(guards, readings):
    firings = []
    for index, (column, threshold, count) in enumerate(guards):
        high = np.flatnonzero(readings[:, column] > threshold)
        if len(high) >= count:
            firings.append((high[count - 1], index))
    return min(firings, default=(-1, -1))


# %% wrong: earliest sample wins
def first_exit(guards, readings):
    for index, (column, threshold, count) in enumerate(guards):
        for sample in range(count - 1, len(readings)):
            if (readings[sample - count + 1 : sample + 1, column] > threshold).all():
                return sample, index
    return -1, -1
