"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import contact

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

egg = Given(**given(Draw("example")))


# %% answer
def gentle(load):
    """The three finger forces, shape (3, 2), that balance the wrench (m, fx, fy)."""
    ### BEGIN SOLUTION
    F = contact.wrenches(egg.points, egg.normals, egg.mu)
    per_finger = np.kron(np.eye(3), [1, 1])
    least = np.full(3, egg.least)
    k = contact.linear_program(np.ones(6), A_ub=-per_finger, b_ub=-least, A_eq=F.T, b_eq=-load).x
    return per_finger @ (k[:, None] * F[:, 1:])
    ### END SOLUTION


# %% right
from scipy.optimize import linprog


def gentle(load):
    # The unknowns are the six components of force. N and T take their normal and tangential parts.
    N = np.zeros((3, 6))
    T = np.zeros((3, 6))
    for finger, (n_x, n_y) in enumerate(egg.normals):
        N[finger, 2 * finger : 2 * finger + 2] = [n_x, n_y]
        T[finger, 2 * finger : 2 * finger + 2] = [-n_y, n_x]
    A = np.vstack([T - egg.mu * N, -T - egg.mu * N, -N])
    b = np.concatenate([np.zeros(6), np.full(3, -egg.least)])
    result = linprog(N.sum(axis=0), A, b, contact.grasp_matrix(egg.points), -load, bounds=(None, None))
    return result.x.reshape(3, 2)


# %% wrong: outside its friction cone
def gentle(load):
    return (np.linalg.pinv(contact.grasp_matrix(egg.points)) @ -load).reshape(3, 2)


# %% wrong: do not carry the load
def gentle(load):
    return 10 * egg.normals


# %% wrong: harder than they need
def gentle(load):
    F = contact.wrenches(egg.points, egg.normals, egg.mu)
    k = contact.linear_program(np.ones(6), A_eq=F.T, b_eq=-load, bounds=(egg.least, None)).x
    return (k[:, None] * F[:, 1:]).reshape(3, 2, 2).sum(axis=1)
