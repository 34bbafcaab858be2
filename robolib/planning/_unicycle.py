"""A tree of motion primitives for a vehicle that cannot move sideways."""

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_count, as_positive, frozen
from robolib.errors import InputError
from robolib.geometry import se2
from robolib.planning._plan import Plan, conclude, endpoints
from robolib.planning._space import Space, as_space, certify
from robolib.planning._trees import Tree, targets


def unicycle_path(start: ArrayLike, inputs: ArrayLike, samples: int = 10) -> Array:
    """Return the poses (φ, x, y) of a unicycle that holds each row (v, ω, duration) of ``inputs`` in turn.

    The result is ``start`` and then ``samples`` exact poses for each row.

    >>> unicycle_path([0, 0, 0], [[1, 1, np.pi / 2]])[-1].round(4).tolist()
    [1.5708, 1.0, 1.0]
    """
    start = as_array(start, "start", (3,), batch=False)
    s = np.linspace(0, 1, as_count(samples, "samples", 10_000, 1, floats=True) + 1)[1:]
    inputs = _as_inputs(inputs, "inputs")
    # Each row starts with the heading that the turns before it have left.
    turns = inputs[:, 1] * inputs[:, 2]
    headings = np.cumsum(np.append(start[0], turns))[:-1]
    changes = _changes(inputs[:, None], s, headings[:, None])
    # It also starts where the row before it ended.
    starts = np.cumsum(np.vstack([start, changes[:, -1]]), axis=0)[:-1]
    poses = starts[:, None] + changes
    return np.vstack([start, poses.reshape(-1, 3)])


def unicycle_rrt(
    space: Space,
    start: ArrayLike,
    goal: ArrayLike,
    primitives: ArrayLike,
    *,
    within: float = 0.25,
    goal_bias: float = 0.1,
    budget: int = 5000,
    seed: int = 0,
) -> Plan:
    """Grow a tree of ``primitives``, rows (v, ω, duration), until a pose is ``within`` reach of ``goal``.

    ``space`` is (φ, x, y), as from `polygon_space`. The plan's ``inputs`` are the rows to drive, and their
    arcs are proved free; ``path`` has ten poses on each arc. Each primitive is tried once from a node.
    """
    start, goal, failed = endpoints(as_space(space, 3), start, goal)
    primitives, within = _as_inputs(primitives, "primitives"), as_positive(within, "within")
    if space.circular.tolist() != [True, False, False] or not len(primitives):
        raise InputError("unicycle_rrt needs a space (φ, x, y) with φ a circle, and at least one primitive")
    if failed is not None:
        return failed
    tree, used_rows, tried = Tree(space, start), [0], 0
    samples = targets(space, goal, budget, goal_bias, seed)
    # Each untried primitive of each node is a candidate; the one that ends nearest the sample goes next.
    ends, origins = np.empty((0, 3)), np.empty((0, 2), dtype=int)
    while space._distance(tree.nodes[-1], goal) > within:
        rows = np.flatnonzero(_drivable(space, tree.nodes[-1], primitives))
        ends = np.vstack([ends, _drive(tree.nodes[-1], primitives[rows], np.ones(len(rows)))])
        origins = np.vstack([origins, np.column_stack([np.full_like(rows, len(used_rows) - 1), rows])])
        tried, target = next(samples, (tried, None))
        if target is None or not len(ends):
            return conclude(space, "budget", (), tried, tree.edges)
        best = space._distance(ends, target).argmin()
        tree.add(ends[best], int(origins[best, 0]))
        used_rows.append(origins[best, 1])
        others = space._distance(ends, ends[best]) > 1e-9
        ends, origins = ends[others], origins[others]
    inputs = primitives[[used_rows[i] for i in tree.branch(len(used_rows) - 1)[1:]]]
    return replace(
        conclude(space, "found", unicycle_path(start, inputs), tried, tree.edges), inputs=frozen(inputs)
    )


def _drivable(space: Space, pose: Array, primitives: Array) -> Any:
    """Return which arcs from ``pose`` are proved free and within bounds."""

    def clearance(k: Any, s: Array) -> Array:
        q = _drive(pose, primitives[k, None], s)
        walls = np.minimum(q[..., 1:] - space.bounds[1:, 0], space.bounds[1:, 1] - q[..., 1:]).min(axis=-1)
        return np.minimum(space._clearance(q), walls)

    rates = [max(1, np.hypot(*space.speeds[1:])), space.speeds[0]]
    return certify(clearance, np.abs(primitives[:, :2]) @ rates * primitives[:, 2], space.tolerance)


def _drive(pose: Array, inputs: Array, s: Array) -> Array:
    """Return the pose after a fraction s of each input (v, ω, duration)."""
    return pose + _changes(inputs, s, heading=pose[0])


def _changes(inputs: Array, s: Array, heading: Array | float) -> Array:
    """Return the change of pose over a fraction s of each input, from this heading."""
    distance = inputs[..., 0] * inputs[..., 2] * s
    turn = inputs[..., 1] * inputs[..., 2] * s
    return se2._arc(turn, distance, 0.0, heading)


def _as_inputs(value: Any, name: str) -> Array:
    rows = as_array(value, name, (None, 3), batch=False)
    if (rows[:, 2] < 0).any():
        raise InputError(f"{name} are rows (v, ω, duration), and no duration may be negative")
    return rows
