"""Compiled distances between capsules, and between convex polygons."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from robolib._arrays import Array
from robolib._compile import kernel


@kernel
def capsule_gap(A: Array, i: int, B: Array, j: int) -> float:
    """Return the signed distance between capsules A[i] and B[j], each a row (start, end, radius)."""
    uu = vv = uv = uw = vw = 0.0
    for x in range(3):
        u, v, w = A[i, 3 + x] - A[i, x], B[j, 3 + x] - B[j, x], A[i, x] - B[j, x]
        uu, vv, uv, uw, vw = uu + u * u, vv + v * v, uv + u * v, uw + u * w, vw + v * w
    det = uu * vv - uv * uv
    s = min(max((uv * vw - vv * uw) / det, 0.0), 1.0) if det > 1e-14 * uu * vv else 0.0
    t = min(max((uv * s + vw) / vv, 0.0), 1.0) if vv > 0 else 0.0
    s = min(max((uv * t - uw) / uu, 0.0), 1.0) if uu > 0 else 0.0
    square = 0.0
    for x in range(3):
        square += (A[i, x] + s * (A[i, 3 + x] - A[i, x]) - B[j, x] - t * (B[j, 3 + x] - B[j, x])) ** 2
    return math.sqrt(square) - A[i, 6] - B[j, 6]


@kernel
def arm_clearances(
    poses: Array, body: Array, links: Any, obstacles: Array, pairs: Any, floor: float, out: Array
) -> None:
    """Write the least gap at each set of link poses (m, n, 4, 4). ``body`` is in its links' frames."""
    placed = body.copy()
    for k in range(len(poses)):
        least = np.inf
        for i in range(len(body)):
            if links[i] == 0:
                continue
            T = poses[k, links[i] - 1]
            for end in (0, 3):
                x, y, z = body[i, end], body[i, end + 1], body[i, end + 2]
                for r in range(3):
                    placed[i, end + r] = T[r, 0] * x + T[r, 1] * y + T[r, 2] * z + T[r, 3]
            least = min(least, min(placed[i, 2], placed[i, 5]) - body[i, 6] - floor)
            for j in range(len(obstacles)):
                least = min(least, capsule_gap(placed, i, obstacles, j))
        for p in range(len(pairs)):
            least = min(least, capsule_gap(placed, pairs[p, 0], placed, pairs[p, 1]))
        out[k] = least


@kernel
def _from_edges(P: Array, V: Array) -> tuple[float, float]:
    """Return how far V lies beyond P's most separating edge, and V's least squared distance to an edge."""
    separation, square = -np.inf, np.inf
    for i in range(len(P) if len(P) > 1 else 0):
        x, y = P[i - 1, 0], P[i - 1, 1]
        ex, ey = P[i, 0] - x, P[i, 1] - y
        ee, beyond = ex * ex + ey * ey, np.inf
        for j in range(len(V)):
            dx, dy = V[j, 0] - x, V[j, 1] - y
            beyond = min(beyond, dx * ey - dy * ex)
            t = min(max((dx * ex + dy * ey) / ee, 0.0), 1.0)
            square = min(square, (dx - t * ex) ** 2 + (dy - t * ey) ** 2)
        separation = max(separation, beyond / math.sqrt(ee))
    return separation, square


@kernel
def polygon_gaps(q: Array, shape: Array, vertices: Array, starts: NDArray[np.intp], out: Array) -> None:
    """Write the signed distances (m, o) from a point or polygon at q, rows (x, y) or (φ, x, y)."""
    placed = shape.copy()
    for k in range(len(q)):
        c, s = (math.cos(q[k, 0]), math.sin(q[k, 0])) if q.shape[1] == 3 else (1.0, 0.0)
        for i in range(len(shape)):
            placed[i, 0] = q[k, -2] + c * shape[i, 0] - s * shape[i, 1]
            placed[i, 1] = q[k, -1] + s * shape[i, 0] + c * shape[i, 1]
        for j in range(len(starts) - 1):
            obstacle = vertices[starts[j] : starts[j + 1]]
            one, other = _from_edges(obstacle, placed), _from_edges(placed, obstacle)
            separation = max(one[0], other[0])
            out[k, j] = math.sqrt(min(one[1], other[1])) if separation > 0 else separation
