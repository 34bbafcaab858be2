"""Artificial potential fields for a point among convex polygons."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_count, as_positive
from robolib.planning._arguments import MAX_COUNT
from robolib.planning._plan import Plan, conclude, endpoints
from robolib.planning._polygons import as_polygons, first_hit, gaps, point_space
from robolib.planning._space import Space

_PATIENCE = 40  # Steps in which a robot that is not stuck moves at least one step's length.


def potential(
    obstacles: Iterable[Any], q: ArrayLike, goal: ArrayLike, *, gain: float = 0.1, reach: float = 1.0
) -> Array:
    """Return U = ‖q − goal‖ + Σ ½ gain (1/c − 1/reach)² at points ``q`` (..., 2); infinite in an obstacle.

    The sum is over the polygons whose distance c, in m, is below ``reach``.

    >>> float(potential([[[1, 0], [2, 0], [1, 1]]], [0.5, 0], [0.5, 3], gain=2))
    4.0
    """
    distances = gaps(as_polygons(obstacles))(q)
    gain, reach = as_positive(gain, "gain"), as_positive(reach, "reach")
    attraction = np.linalg.norm(as_array(q, "q", (2,)) - as_array(goal, "goal", (2,), batch=False), axis=-1)
    c = np.where(distances > 0, np.minimum(distances, reach), 0)
    with np.errstate(divide="ignore"):
        repulsion = gain / 2 * ((1 / c - 1 / reach) ** 2).sum(axis=-1)
    return attraction + repulsion


def potential_plan(
    obstacles: Iterable[Any],
    bounds: ArrayLike,
    start: ArrayLike,
    goal: ArrayLike,
    *,
    gain: float = 0.1,
    reach: float = 1.0,
    step: float = 0.04,
    budget: int = 2000,
) -> Plan:
    """Descend `potential` in steps of at most ``step`` m. At a local minimum the status is "stuck"."""
    polygons = as_polygons(obstacles)
    measure, nudges = gaps(polygons), 1e-7 * np.array([[0, 0], [1, 0], [0, 1]])

    def sense(q: Array) -> tuple[Array, Array]:
        c = measure(q + nudges)
        return c[0], (c[1:] - c[0]).T / 1e-7

    return _descend(point_space(polygons, bounds), start, goal, sense, gain, reach, step, budget)


def reactive_plan(
    obstacles: Iterable[Any],
    bounds: ArrayLike,
    start: ArrayLike,
    goal: ArrayLike,
    *,
    rays: int = 36,
    gain: float = 0.1,
    reach: float = 1.0,
    step: float = 0.04,
    budget: int = 2000,
) -> Plan:
    """Simulate a robot with no map, repelled by the echoes of ``rays`` evenly spread range finders.

    Each echo repels as a polygon does in `potential`, with a weight of 2π / rays. The run ends "stuck" at a
    local minimum, or just before the robot would hit something that slipped between the rays.
    """
    polygons, rays = as_polygons(obstacles), as_count(rays, "rays", 3600, 1, floats=True)
    angles = np.arange(rays) * 2 * np.pi / rays
    directions = np.column_stack([np.cos(angles), np.sin(angles)])

    def sense(q: Array) -> tuple[Array, Array]:
        return reach * first_hit(polygons, q, reach * directions), -directions * 2 * np.pi / rays

    return _descend(point_space(polygons, bounds), start, goal, sense, gain, reach, step, budget)


def _descend(
    space: Space,
    start: Any,
    goal: Any,
    sense: Callable[[Array], tuple[Array, Array]],
    gain: float,
    reach: float,
    step: float,
    budget: int,
) -> Plan:
    """Follow the force, given the distance to each thing sensed and the direction away from it."""
    gain, reach, step = as_positive(gain, "gain"), as_positive(reach, "reach"), as_positive(step, "step")
    start, goal, failed = endpoints(space, start, goal)
    if failed is not None:
        return failed
    path = [start]
    for used in range(1, as_count(budget, "budget", MAX_COUNT, 1, floats=True) + 1):
        q = path[-1]
        remaining = np.linalg.norm(goal - q)
        if remaining <= step and space.motion_valid(q, goal):
            return conclude(space, "found", [*path, goal], used)
        # The force is minus the gradient of the potential.
        distances, away = sense(q)
        c = np.minimum(distances, reach)
        attraction = (goal - q) / max(remaining, step)
        repulsion = gain * ((1 / c - 1 / reach) / c**2) @ away
        force = attraction + repulsion
        # Move along it, by at most half the distance to the nearest obstacle.
        longest = min(step, c.min(initial=reach) / 2)
        move = longest * force / max(1.0, float(np.linalg.norm(force)))
        after = np.clip(q + move, *space.bounds.T)
        idle = used > _PATIENCE and np.linalg.norm(after - path[-_PATIENCE]) < step
        if idle or not space._free(q, after[None])[0]:
            return conclude(space, "stuck", path, used)
        path.append(after)
    return conclude(space, "budget", path, budget)
