"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def tour(free, stations):
    """Return a path, or None, from each station to the next."""
    ### BEGIN SOLUTION
    samples = np.random.default_rng(0).uniform(-np.pi, np.pi, (200, 2))
    nodes = np.array([*stations, *(q for q in samples if free(q, q))])
    distances = np.linalg.norm((nodes - nodes[:, None] + np.pi) % (2 * np.pi) - np.pi, axis=2)
    links = [[] for _ in nodes]
    for i, j in {(min(i, j), max(i, j)) for i, row in enumerate(distances) for j in np.argsort(row)[1:11]}:
        if free(nodes[i], nodes[j]):
            links[i].append(j)
            links[j].append(i)
    legs = []
    for k in range(len(stations) - 1):
        routes, queue = {k: [k]}, [k]
        for i in queue:
            for j in links[i]:
                if j not in routes:
                    routes[j] = [*routes[i], j]
                    queue.append(j)
        legs.append(nodes[routes[k + 1]] if k + 1 in routes else None)
    return legs
    ### END SOLUTION


# %% right
from scipy.sparse.csgraph import shortest_path


def tour(free, stations):
    nodes = np.vstack([stations, np.indices((12, 12)).reshape(2, -1).T * np.pi / 6])
    near = np.triu(np.linalg.norm(np.angle(np.exp(1j * (nodes - nodes[:, None]))), axis=2) < 0.8, 1)
    for i, j in np.argwhere(near):
        near[i, j] = free(nodes[i], nodes[j])
    _, before = shortest_path(near.astype(float), directed=False, return_predecessors=True)

    def leg(k):
        route = [k]
        while before[k + 1, route[-1]] >= 0:
            route.append(before[k + 1, route[-1]])
        return nodes[route].tolist() if len(route) > 1 else None

    return [leg(k) for k in range(len(stations) - 1)]


# %% wrong: crosses an obstacle
def tour(free, stations):
    return [[a, b] for a, b in zip(stations, stations[1:])]


# %% wrong: was not found
def tour(free, stations):
    return [[a, b] if free(a, b) else None for a, b in zip(stations, stations[1:])]
