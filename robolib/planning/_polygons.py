"""Points, discs and convex polygons among convex polygons in the plane."""

import math
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_nonnegative_number, as_positive
from robolib._compile import lazy
from robolib.errors import InputError
from robolib.geometry import se2
from robolib.planning._arguments import as_bounds
from robolib.planning._space import Space

_kernels = lazy("robolib.planning._kernels")
MAX_VERTICES = 1000


def rectangle(x: ArrayLike, y: Any) -> Array:
    """Return the corners (4, 2) of the rectangle that spans ``x`` = (left, right), ``y`` = (bottom, top)."""
    (x0, x1), (y0, y1) = as_array(x, "x", (2,), batch=False), as_array(y, "y", (2,), batch=False)
    return np.array([[x0, y0], [x1, y0], [x1, y1], [x0, y1]])


def c_obstacle(shape: Any, obstacle: Any, angle: float = 0.0) -> Array:
    """Return the polygon of positions at which a convex robot, turned by ``angle``, meets a convex obstacle.

    ``shape`` (k, 2) is in the robot's frame. The result is the Minkowski difference, anticlockwise from
    any of its corners.

    >>> corners = c_obstacle(rectangle([0, 1], [0, 1]), rectangle([3, 4], [3, 5]))
    >>> corners.min(axis=0).tolist(), corners.max(axis=0).tolist()
    ([2.0, 2.0], [4.0, 5.0])
    """
    turned = se2.apply(se2.make(as_array(angle, "angle", (), batch=False)), as_polygon(shape, "shape"))
    points = (as_polygon(obstacle, "obstacle")[:, None] - turned).reshape(-1, 2)
    try:
        from scipy.spatial import ConvexHull
    except ImportError:
        return _convex_hull(points)
    # This is the same polygon. Programs compare it with SciPy's row by row, so it must start where that does.
    return points[ConvexHull(points).vertices]


def _convex_hull(points: Array) -> Array:
    """Andrew's monotone chain: the corners, anticlockwise from the leftmost, with none along an edge."""
    ordered = np.unique(points, axis=0).tolist()
    corners = _left_turns(ordered)[:-1] + _left_turns(ordered[::-1])[:-1]
    # Parallel edges of the two shapes leave corners that stand out only by rounding.
    rounding = 1e-14 * np.abs(points).max()
    for k in reversed(range(len(corners))):
        before, after = corners[k - 1], corners[(k + 1) % len(corners)]
        if len(corners) > 3 and _turn(before, corners[k], after) <= rounding * math.dist(before, after):
            del corners[k]
    return np.array(corners)


def _left_turns(points: list[list[float]]) -> list[list[float]]:
    """The chain from the first point to the last that has all the others on its left."""
    chain: list[list[float]] = []
    for point in points:
        while len(chain) > 1 and _turn(chain[-2], chain[-1], point) <= 0:
            chain.pop()
        chain.append(point)
    return chain


def _turn(a: list[float], b: list[float], c: list[float]) -> float:
    """Twice the area of the triangle, which is positive if it runs anticlockwise."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def point_space(obstacles: Iterable[Any], bounds: ArrayLike, radius: float = 0.0) -> Space:
    """Return the space (x, y) of a point, or of a disc of ``radius``, among convex polygons (k, 2).

    Polygons may overlap, which is how to build other shapes. ``bounds`` (2, 2) confine the centre.
    """
    return _planar(
        gaps(as_polygons(obstacles)), as_nonnegative_number(radius, "radius"), as_bounds(bounds, 2), None
    )


def polygon_space(shape: Any, obstacles: Iterable[Any], bounds: ArrayLike, *, radius: float = 0.0) -> Space:
    """Return the space SE(2), as (φ, x, y), of a convex polygon that slides and turns among others.

    ``shape`` (k, 2) is in the robot's frame, and is padded by ``radius``; ``bounds`` (2, 2) confine that
    frame's origin. The distance is √(ℓ² Δφ² + Δx² + Δy²), with ℓ the farthest corner's distance from it.
    The heading comes first, as in a planar twist and in `robolib.mobile`.
    """
    shape = as_polygon(shape, "shape")
    bounds = np.vstack([[-np.pi, np.pi], as_bounds(bounds, 2)])
    lever = np.linalg.norm(shape, axis=1).max()
    return _planar(
        gaps(as_polygons(obstacles), shape), as_nonnegative_number(radius, "radius"), bounds, [lever, 1, 1]
    )


def _planar(measure: Callable[[Any], Array], radius: float, bounds: Array, scale: Any) -> Space:
    scale = np.ones(2) if scale is None else scale

    def clearance(q: Any) -> Array:
        return measure(q).min(axis=-1, initial=np.inf) - radius

    return Space(bounds, np.arange(len(bounds)) < len(bounds) - 2, scale, clearance, scale)


def range_scan(obstacles: Iterable[Any], position: ArrayLike, angles: ArrayLike, reach: float) -> Array:
    """Return the distance from ``position`` to the first polygon along each direction, at most ``reach``.

    >>> range_scan([rectangle([2, 3], [-1, 1])], [0, 0], [0, np.pi], 5).tolist()
    [2.0, 5.0]
    """
    position, angles = as_array(position, "position", (2,), batch=False), as_array(angles, "angles", ())
    rays = as_positive(reach, "reach") * np.stack([np.cos(angles), np.sin(angles)], axis=-1)
    return reach * np.minimum(first_hit(as_polygons(obstacles), position, rays), 1)


def gaps(polygons: list[Array], shape: Array | None = None) -> Callable[[Any], Array]:
    """Return the function from configurations (..., d) to each polygon's signed distance (..., o)."""
    d, robot = (2, np.zeros((1, 2))) if shape is None else (3, shape.copy())
    vertices = np.concatenate([np.empty((0, 2)), *polygons])
    starts = np.cumsum([0, *map(len, polygons)])

    def measure(q: Any) -> Array:
        q = as_array(q, "q", (d,))
        rows = q.reshape(-1, d).copy()
        out = np.empty((len(rows), len(polygons)))
        _kernels.polygon_gaps(rows, robot, vertices, starts, out)
        return out.reshape(*q.shape[:-1], len(polygons))

    return measure


def normals(polygon: Array) -> Array:
    """Return the outward unit normal of the edge that leaves each vertex."""
    along = np.diff(polygon, axis=0, append=polygon[:1])
    return along[:, ::-1] * [1, -1] / np.linalg.norm(along, axis=1, keepdims=True)


def first_hit(polygons: list[Array], origin: Array, rays: Array) -> Array:
    """Return the least s in [0, 1] at which origin + s rays (..., 2) is in a polygon, or infinity."""
    first = np.full(rays.shape[:-1], np.inf)
    for polygon in polygons:
        n = normals(polygon)
        room, rate = ((polygon - origin) * n).sum(axis=1), rays @ n.T
        crossing = room / np.where(rate == 0, 1, rate)
        enter = np.where(rate < 0, crossing, 0).max(axis=-1, initial=0)
        leave = np.where(rate > 0, crossing, 1).min(axis=-1, initial=1)
        hit = (enter <= leave) & ~((rate == 0) & (room < 0)).any(axis=-1)
        first = np.minimum(first, np.where(hit, enter, np.inf))
    return first


def as_polygon(value: Any, name: str) -> Array:
    """Return a convex polygon anticlockwise, without repeated vertices."""
    polygon = as_array(value, name, (None, 2), batch=False)
    polygon = polygon[np.linalg.norm(polygon - np.roll(polygon, 1, axis=0), axis=1) > 1e-12]
    if len(polygon) >= 3:
        n = normals(polygon) @ [1, 1j]
        turns = np.angle(np.roll(n, -1) / n)
        sense = np.sign(turns.sum())
        if np.isclose(abs(turns.sum()), 2 * np.pi) and ((sense * turns > -1e-9) & (abs(turns) < np.pi)).all():
            return polygon if sense > 0 else polygon[::-1]
    raise InputError(
        f"{name} must be a convex polygon with some area, its corners in order; "
        "give any other shape as several convex pieces"
    )


def as_polygons(value: Any) -> list[Array]:
    """Return a list of checked obstacles."""
    if not isinstance(value, Iterable):
        raise InputError(f"obstacles must be a list of polygons; got {value!r:.60}")
    polygons = [as_polygon(polygon, f"obstacles[{i}]") for i, polygon in enumerate(value)]
    if sum(map(len, polygons)) > MAX_VERTICES:
        raise InputError(f"the obstacles may have at most {MAX_VERTICES} corners in all")
    return polygons
