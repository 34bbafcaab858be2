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
def chain_end(w1, w2):
    """The state after one second of each pair of inputs."""
    z1, z2, z3, z4 = chain.start
    for a, b in zip(w1, w2):
        z1, z2, z3, z4 = z1 + a, z2 + b, z3 + a * (z2 + b / 2), z4 + a * (z3 + a * (z2 / 2 + b / 6))
    return np.array([z2, z3, z4])


w1 = [1, 1, 1, -1, -1, -1]
free = chain_end(w1, np.zeros(6))
w2 = np.linalg.pinv(np.column_stack([chain_end(w1, e) - free for e in np.eye(6)])) @ (chain.goal[1:] - free)
slow = np.maximum(np.abs(w1), np.abs(w2))
pieces = np.column_stack([w1 / slow, w2 / slow, slow])
### END SOLUTION

# %% right
# One input at a time: hold z2 at a, b and 0 during three strokes of z1.
_, z2, z3, z4 = chain.start
a, b = np.linalg.solve([[1, 1], [-0.5, -1.5]], (chain.goal - chain.start)[2:])
moves = [(0, a - z2), (1, 0), (0, b - a), (1, 0), (0, -b), (-2, 0), (0, chain.goal[1])]
pieces = [(np.sign(p), np.sign(q), abs(p + q)) for p, q in moves if p + q]

# %% wrong: go out and come back
change = (chain.goal - chain.start)[1]
pieces = [[0, np.sign(change), abs(change)]]

# %% wrong: lacks rank 3
pieces = [[1, 0.1, 1], [-1, -0.1, 1]]

# %% wrong: slow that piece down
pieces = [[2, 1, 1], [-2, 1, 1]]
