"""Rapidly exploring random trees."""

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_count, as_nonnegative_number, as_positive
from robolib.errors import InputError
from robolib.planning._arguments import MAX_COUNT, generator
from robolib.planning._plan import Plan, conclude, endpoints
from robolib.planning._space import Space


class Tree:
    """Configurations, each but the root with the index of its parent."""

    def __init__(self, space: Space, root: Array) -> None:
        self.space = space
        self.parents = [0]
        self._store = np.tile(root, (64, 1))  # It doubles in length whenever it is full.

    @property
    def nodes(self) -> Array:
        return self._store[: len(self.parents)]

    @property
    def edges(self) -> Array:
        return np.stack([self.nodes[self.parents], self.nodes], axis=1)[1:]

    def add(self, q: Array, parent: int) -> int:
        index = len(self.parents)
        if index == len(self._store):
            self._store = np.vstack([self._store, self._store])
        self._store[index] = q
        self.parents.append(parent)
        return index

    def branch(self, index: int) -> list[int]:
        """Return the indices from the root to this node."""
        indices = [index]
        while indices[-1]:
            indices.append(self.parents[indices[-1]])
        return indices[::-1]

    def steer(self, target: Array, step: float) -> tuple[int, Array]:
        """Return the node nearest ``target``, and the point at most ``step`` from it that way."""
        distances = self.space._distance(self.nodes, target)
        near = int(distances.argmin())
        if distances[near] <= step:
            return near, target
        q = self._store[near]
        return near, q + self.space._difference(q, target) * (step / distances[near])

    def extend(self, target: Array, step: float) -> int | None:
        """Take one step towards ``target``. Return the new node, or None if the way is blocked."""
        near, q = self.steer(target, step)
        return self.add(q, near) if self.space._free(self._store[near], q[None])[0] else None


def targets(
    space: Space, goal: Array, budget: int, goal_bias: float, seed: int
) -> Iterator[tuple[int, Array]]:
    """Return the numbered samples to grow towards. A larger budget continues the same sequence."""
    rng = generator(seed)
    budget = as_count(budget, "budget", MAX_COUNT, 1, floats=True)
    if as_nonnegative_number(goal_bias, "goal_bias") > 1:
        raise InputError(f"goal_bias is a probability, at most 1; got {goal_bias}")
    low, span = space.bounds[:, 0], np.ptp(space.bounds, axis=1)

    def sample() -> Array:
        uniform = rng.random(len(low) + 1)
        if uniform[0] < goal_bias:
            return goal
        return low + span * uniform[1:]

    return ((number, sample()) for number in range(1, budget + 1))


def _step(space: Space, step: float | None) -> float:
    diagonal = float(np.linalg.norm(np.ptp(space.bounds, axis=1) * space.weights))
    if step is not None and as_positive(step, "step") < diagonal / 10_000:
        raise InputError(f"step must be at least {diagonal / 10_000:.3g} in a space this large; got {step}")
    return diagonal / 15 if step is None else float(step)


def rrt(
    space: Space,
    start: ArrayLike,
    goal: ArrayLike,
    *,
    step: float | None = None,
    goal_bias: float = 0.05,
    budget: int = 5000,
    seed: int = 0,
) -> Plan:
    """Grow one tree from ``start`` towards at most ``budget`` samples, until it reaches ``goal``.

    No edge is longer than ``step``, by default 1/15 of the space's diagonal. A sample is the goal itself
    with probability ``goal_bias``. The same arguments and ``seed`` give the same plan.
    """
    start, goal, failed = endpoints(space, start, goal)
    if failed is not None:
        return failed
    tree = Tree(space, start)
    step = _step(space, step)
    if space._distance(start, goal) == 0:
        return conclude(space, "found", [start])
    for used, target in targets(space, goal, budget, goal_bias, seed):
        # Step from the nearest node towards the sample.
        new = tree.extend(target, step)
        if new is None:
            continue
        # Finish if the goal is one free step away.
        gap = space._distance(tree.nodes[new], goal)
        if gap == 0 or (gap <= step and space._free(tree.nodes[new], goal[None])[0]):
            last = tree.add(goal, new) if gap else new
            return conclude(space, "found", tree.nodes[tree.branch(last)], used, tree.edges)
    return conclude(space, "budget", (), budget, tree.edges)


def rrt_connect(
    space: Space,
    start: ArrayLike,
    goal: ArrayLike,
    *,
    step: float | None = None,
    budget: int = 20_000,
    seed: int = 0,
) -> Plan:
    """Grow a tree from each end: the smaller steps towards a sample, and the other runs to meet it.

    The arguments are those of `rrt`.

    >>> from robolib.planning import point_space, rectangle
    >>> room = point_space([rectangle([4, 4.001], [0, 8])], [[0, 10], [0, 10]])
    >>> plan = rrt_connect(room, [1, 1], [9, 1])
    >>> plan.status, bool(plan.path[:, 1].max() > 8)
    ('found', True)
    """
    start, goal, failed = endpoints(space, start, goal)
    if failed is not None:
        return failed
    step = _step(space, step)
    samples = targets(space, goal, budget, goal_bias=0, seed=seed)
    if space._free(start, goal[None])[0]:
        return conclude(space, "found", [start, goal], 0, [start, goal])
    trees = Tree(space, start), Tree(space, goal)
    edges = []

    def grow(tree: Tree, target: Array) -> bool:
        new = tree.extend(target, step)
        if new is not None:
            edges.append(tree.nodes[[tree.parents[new], new]])
        return new is not None

    for used, target in samples:
        small, large = sorted(trees, key=lambda tree: len(tree.parents))
        if grow(small, target):
            while grow(large, small.nodes[-1]):
                if (large.nodes[-1] == small.nodes[-1]).all():
                    out, back = (tree.nodes[tree.branch(len(tree.parents) - 1)] for tree in trees)
                    return conclude(space, "found", np.vstack([out, back[-2::-1]]), used, edges)
    return conclude(space, "budget", (), budget, edges)


def rrt_star(
    space: Space,
    start: ArrayLike,
    goal: ArrayLike,
    *,
    step: float | None = None,
    goal_bias: float = 0.05,
    budget: int = 2000,
    seed: int = 0,
) -> Plan:
    """Grow and rewire a tree for the whole ``budget``, and return its shortest path to ``goal``.

    A new node takes the best parent among the k = ⌈1.1 e (1 + 1/d) ln n⌉ nearest of the n nodes, and
    adopts those of them that it brings closer to the start. With the same seed, a larger budget never
    gives a longer path. The arguments are those of `rrt`, but rewired edges may be longer than ``step``.
    """
    start, goal, failed = endpoints(space, start, goal)
    if failed is not None:
        return failed
    tree = Tree(space, start)
    step = _step(space, step)
    samples = targets(space, goal, budget, goal_bias, seed)
    cost = np.zeros(int(budget) + 1)  # of the way from the start to each node
    children: list[list[int]] = [[]]
    for _, target in samples:
        # Step from the nearest node towards the sample.
        nearest, q = tree.steer(target, step)
        distances = space._distance(tree.nodes, q)
        if distances[nearest] == 0 or space._clearance(q) <= 0:
            continue
        # Of the k nearest nodes, keep those with a free motion to q.
        k = math.ceil(1.1 * math.e * (1 + 1 / space.dimension) * math.log(len(distances) + 1))
        near = np.argsort(distances)[:k]
        near = near[space._free(tree.nodes[near], q)]
        if not len(near):
            continue
        # Join q to the one that gives it the shortest way from the start.
        parent = int(near[np.argmin(cost[near] + distances[near])])
        new = tree.add(q, parent)
        cost[new] = cost[parent] + distances[parent]
        children[parent].append(new)
        children.append([])
        # Rewire: q adopts each neighbour whose way it shortens, and all below that neighbour save as much.
        for other in near.tolist():
            saving = cost[other] - cost[new] - distances[other]
            if saving > 1e-12:
                children[tree.parents[other]].remove(other)
                children[new].append(other)
                tree.parents[other] = new
                subtree = [other]
                for member in subtree:
                    subtree.extend(children[member])
                cost[subtree] -= saving
    # Join the goal to the best node within a step of it.
    gaps = space._distance(tree.nodes, goal)
    near = np.flatnonzero(gaps <= step)
    near = near[space._free(tree.nodes[near], goal)]
    if not len(near):
        return conclude(space, "budget", (), budget, tree.edges)
    last = int(near[np.argmin(cost[near] + gaps[near])])
    if gaps[last] > 0:
        last = tree.add(goal, last)
    return conclude(space, "found", tree.nodes[tree.branch(last)], budget, tree.edges)
