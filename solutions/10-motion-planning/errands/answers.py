"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
from collections import deque

import numpy as np


# %% answer
def tour(free, stations):
    """Return a path, or None, from each station to the next."""
    ### BEGIN SOLUTION
    samples = np.random.default_rng(0).uniform(-np.pi, np.pi, (200, 2))
    nodes = np.array([*stations, *(q for q in samples if free(q, q))])
    changes = (nodes - nodes[:, None] + np.pi) % (2 * np.pi) - np.pi
    nearest = np.argsort(np.linalg.norm(changes, axis=2))[:, 1:11]
    pairs = {(min(i, j), max(i, j)) for i, row in enumerate(nearest) for j in row}
    links = [[] for _ in nodes]
    for i, j in pairs:
        if free(nodes[i], nodes[j]):
            links[i].append(j)
            links[j].append(i)
    legs = []
    for k in range(len(stations) - 1):
        routes = {k: [k]}
        queue = deque([k])
        while queue:
            i = queue.popleft()
            for j in links[i]:
                if j not in routes:
                    routes[j] = [*routes[i], j]
                    queue.append(j)
        legs.append(nodes[routes[k + 1]] if k + 1 in routes else None)
    return legs
    ### END SOLUTION


# %% right
# A grid in place of random samples, and SciPy's search.
from scipy.sparse.csgraph import shortest_path


def tour(free, stations):
    grid = np.indices((12, 12)).reshape(2, -1).T * np.pi / 6
    nodes = np.vstack([stations, grid])
    turns = np.angle(np.exp(1j * (nodes - nodes[:, None])))
    joined = np.triu(np.linalg.norm(turns, axis=2) < 0.8, 1)
    for i, j in np.argwhere(joined):
        joined[i, j] = free(nodes[i], nodes[j])
    _, before = shortest_path(joined.astype(float), directed=False, return_predecessors=True)

    def leg(k):
        route = [k]
        while before[k + 1, route[-1]] >= 0:
            route.append(before[k + 1, route[-1]])
        return nodes[route].tolist() if len(route) > 1 else None

    return [leg(k) for k in range(len(stations) - 1)]


# %% wrong: crosses an obstacle
def tour(free, stations):
    return [stations[k : k + 2] for k in range(len(stations) - 1)]


# %% wrong: was not found
def tour(free, stations):
    legs = [stations[k : k + 2] for k in range(len(stations) - 1)]
    return [leg if free(*leg) else None for leg in legs]
