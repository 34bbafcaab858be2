"""What a planner returns."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, frozen
from robolib.errors import InputError
from robolib.planning._space import Space, as_space

REASONS = {
    "found": "a path was found",
    "no path": "it is proved that there is no path",
    "budget": "no path was found in the iterations or at the resolution allowed; one may still exist",
    "start in collision": "the start is in collision",
    "goal in collision": "the goal is in collision",
    "stuck": "the descent is stuck, at a local minimum or against an obstacle",
}


@dataclass(frozen=True, eq=False, repr=False)
class Plan:
    """A path, or the reason why there is none. A plan is true if it succeeded.

    Attributes:
        status: "found"; "no path", which is proved; "budget" if none was found in the iterations or at the
            resolution allowed, which proves nothing; "start in collision"; "goal in collision"; or, from
            the potential-field methods, "stuck".
        path: (k, d) waypoints joined by straight motions. Angles run on without jumps, so the last equals
            the goal up to whole turns. Empty on failure, except that potential fields give the way so far.
        length: of the path, by the space's distance; infinite on failure.
        iterations: samples drawn, nodes expanded or steps taken.
        edges: (e, 2, d) the tree or graph that was built; a tree's are in the order of growth.
        inputs: from `unicycle_rrt`, rows (v, ω, duration) that drive the path; otherwise None.
    """

    status: str
    path: Array
    length: float
    iterations: int
    edges: Array
    inputs: Array | None = None

    @property
    def success(self) -> bool:
        """Whether a path was found."""
        return self.status == "found"

    @property
    def reason(self) -> str:
        """The status, in words."""
        return REASONS.get(self.status, self.status)

    def __bool__(self) -> bool:
        return self.success

    def __repr__(self) -> str:
        found = f", {len(self.path)} waypoints, length {self.length:.4g}" if self else ""
        return f"<Plan: {self.status}{found}, {self.iterations} iterations>"


def conclude(space: Space, status: str, path: ArrayLike = (), iterations: int = 0, edges: Any = ()) -> Plan:
    """Return the Plan for these waypoints and edges."""
    path, edges = np.reshape(path, (-1, space.dimension)), np.reshape(edges, (-1, 2, space.dimension))
    if len(path):
        change = space._difference(path[:-1], path[1:])
        # A half-turn could be read either way round, so its midpoint says which way was checked.
        long = np.flatnonzero((space.circular & (np.abs(change) > 3)).any(axis=1))
        path = space._path(np.insert(path, long + 1, path[long] + change[long] / 2, axis=0))
    length = space.length(path) if status == "found" else np.inf
    return Plan(status, frozen(path), length, iterations, frozen(edges))


def endpoints(space: Space, start: ArrayLike, goal: ArrayLike) -> tuple[Array, Array, Plan | None]:
    """Check a query. Return its ends, and the failed Plan if one of them is in collision."""
    ends = {
        name: as_array(q, name, (as_space(space).dimension,), batch=False)
        for name, q in (("start", start), ("goal", goal))
    }
    for name, q in ends.items():
        if not space._inside(q):
            raise InputError(f"{name} {q.tolist()} is outside the bounds {space.bounds.round(4).tolist()}")
    blocked = [name for name, q in ends.items() if space._clearance(q) <= 0]
    return ends["start"], ends["goal"], conclude(space, f"{blocked[0]} in collision") if blocked else None
