"""The nearest allowed velocity. A result must be allowed, and no allowed change may bring it nearer."""

import numpy as np

from robolib.checks import Array, Draw, Function, array, call_text, close, expect, part

from ...reading import function

TOLERANCE = 1e-4


def is_allowed(velocity: Array, S_f: Array) -> bool:
    return close(S_f.T @ velocity, np.zeros(S_f.shape[1]), TOLERANCE)


def is_nearest(velocity: Array, V: Array, S_f: Array, W: Array) -> bool:
    """At the minimum, the cost's gradient has no part along the allowed velocities."""
    gradient = W @ (V - velocity)
    shares = np.linalg.lstsq(S_f, gradient)[0]
    return is_allowed(velocity, S_f) and close(S_f @ shares, gradient, TOLERANCE)


def require_nearest(nearest_allowed: object, V: Array, S_f: Array, W: Array) -> None:
    project = function(nearest_allowed, "nearest_allowed")
    result = array(project(V, S_f, W), V.shape, "The result")

    def holds(case: tuple[Array, Array]) -> bool:
        velocity, weight = case
        return is_nearest(velocity, V, S_f, weight)

    mistakes: dict[str, Function] = {
        "This is the part that the contact removes; return what is left.": lambda _: (V - result, W),
        "The weight is not used, so the answer would depend on the units.": lambda _: (
            result,
            np.eye(len(V)),
        ),
        "The weight is inverted: this velocity is nearest for W⁻¹.": lambda _: (result, np.linalg.inv(W)),
    }
    if is_allowed(result, S_f):
        otherwise = "The result is an allowed velocity, but another one is nearer to V."
    else:
        otherwise = "The result is not an allowed velocity: S_f.T @ result is not zero."
    expect((result, W), holds, mistakes, otherwise=otherwise, detail=f"Try {call_text(project, V, S_f, W)}")


def some_velocity(draw: Draw, n: int) -> Array:
    return draw.normal(n).round(3)


def some_forces(draw: Draw, n: int, r: int) -> Array:
    """Columns that are far from dependent, and far from perpendicular."""
    return np.eye(n, r) + draw.uniform(0.35, 0.65, (n, r), step=0.01)


@part("With W = I")
def without_weight(draw: Draw, nearest_allowed: object) -> None:
    for n, r in (2, 1), (6, 2):
        require_nearest(nearest_allowed, some_velocity(draw, n), some_forces(draw, n, r), np.eye(n))


@part("With any weight", weight=2)
def with_any_weight(draw: Draw, nearest_allowed: object) -> None:
    for n, r in (3, 1), (6, 3), (6, 5):
        root = draw.normal((n, n)).round(1)
        W = root @ root.T + np.eye(n)
        require_nearest(nearest_allowed, some_velocity(draw, n), some_forces(draw, n, r), W)
