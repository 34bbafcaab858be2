"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

chain = Given(**given(Draw("example")))

# %% answer
pieces = ...
### BEGIN SOLUTION
# One input at a time: hold z2 at a, b and 0 during three strokes of z1.
effects = np.array([[1, 1], [-0.5, -1.5]])
a, b = np.linalg.solve(effects, (chain.goal - chain.start)[2:])
moves = [(0, a - chain.start[1]), (1, 0), (0, b - a), (1, 0), (0, -b), (-2, 0), (0, chain.goal[1])]
pieces = [[np.sign(dz1), np.sign(dz2), abs(dz1 + dz2)] for dz1, dz2 in moves]
### END SOLUTION


# %% right
# Both inputs at once: choose w1, solve for the six values of w2, and slow down what is too fast.
def chain_end(w1, w2):
    """The last three coordinates, after one second of each pair of inputs."""
    z2, z3, z4 = chain.start[1:]
    for first, second in zip(w1, w2, strict=True):
        z4 += first * (z3 + first * (z2 / 2 + second / 6))
        z3 += first * (z2 + second / 2)
        z2 += second
    return np.array([z2, z3, z4])


w1 = [1, 1, 1, -1, -1, -1]
unforced = chain_end(w1, np.zeros(6))
effects = np.column_stack([chain_end(w1, pulse) - unforced for pulse in np.eye(6)])
w2 = np.linalg.pinv(effects) @ (chain.goal[1:] - unforced)
slowing = np.maximum(np.abs(w1), np.abs(w2))
pieces = np.column_stack([w1 / slowing, w2 / slowing, slowing]).round(4)

# %% wrong: go out and come back
change = (chain.goal - chain.start)[1]
pieces = [[0, np.sign(change), abs(change)]]

# %% wrong: z₂ misses
pieces = [[1, 0.1, 1], [-1, -0.1, 1]]

# %% wrong: slow that piece down
pieces = [[2, 1, 1], [-2, 1, 1]]
