"""Making trajectories out of others."""

from bisect import bisect_right
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import as_array, as_positive, frozen
from robolib.errors import InputError
from robolib.geometry._validate import as_transform
from robolib.trajectory._core import Trajectory, as_trajectory, spread

_GAP = 1e-5  # In m or rad: more than the error of inverse kinematics, less than a robot could notice.


def hold(position: ArrayLike, duration: float) -> Trajectory:
    """Return a trajectory that stays at a number, a vector or a pose (4, 4) for ``duration`` seconds."""
    at = frozen(as_array(position, "position", ()))
    if at.ndim > 1:
        as_transform(at, "position", batch=False)
    rates = (6,) if at.ndim > 1 else at.shape

    def function(t: Any) -> tuple[Any, Any, Any]:
        lead = np.shape(t)
        return np.zeros(lead + at.shape) + at, np.zeros(lead + rates)[()], np.zeros(lead + rates)[()]

    return Trajectory(duration, function)


def along(path: Trajectory, scaling: Trajectory) -> Trajectory:
    """Return ``path`` followed with the time scaling s(t), which must stay within 0 to 1.

    The velocity is q′ ṡ and the acceleration q′ s̈ + q″ ṡ². Any trajectory serves as a path: s is the
    fraction of its duration.

    >>> from robolib.trajectory import cubic, line
    >>> along(line([0, 0], [2, 0]), cubic(0, 1, 2))(1.0).velocity
    array([1.5, 0. ])
    """
    length = as_trajectory(path, "path").duration
    if as_trajectory(scaling, "scaling").shape != ():
        raise InputError(f"scaling must give one number, s, at each time; got shape {scaling.shape}")
    grid = np.union1d(np.linspace(0, scaling.duration, 201), scaling.knots)
    s = scaling(grid).position
    if s.min() < -1e-9 or s.max() > 1 + 1e-9:
        raise InputError(f"scaling must stay within 0 to 1; it covers {s.min():g} to {s.max():g}")

    def function(t: Any) -> tuple[Any, Any, Any]:
        s, sd, sdd = scaling.function(t)
        s = min(max(s, 0.0), 1.0) if isinstance(s, float) else np.clip(s, 0.0, 1.0)
        q, first, second = path.function(s * length)
        sd, sdd = spread(sd * length, first), spread(sdd * length, first)
        return q, first * sd, first * sdd + second * sd**2

    # The path's own knots are passed where s crosses them: bracket each crossing, then bisect.
    inner = path.knots[1:-1] / (length or 1.0)
    first, last = np.searchsorted(inner, s[:-1]), np.searchsorted(inner, s[1:])
    cells = np.repeat(np.arange(len(first)), abs(last - first))
    low, high = grid[cells], grid[cells + 1]
    if len(cells):
        targets = np.concatenate([inner[min(a, b) : max(a, b)] for a, b in zip(first, last, strict=True)])
        rising = (last > first)[cells]
        for _ in range(45):
            middle = (low + high) / 2
            before = (scaling.function(middle)[0] < targets) == rising
            low, high = np.where(before, middle, low), np.where(before, high, middle)
    return Trajectory(scaling.duration, function, np.sort(np.concatenate([scaling.knots, high])))


def stretch(trajectory: Trajectory, duration: float) -> Trajectory:
    """Return the same motion in ``duration`` seconds: k times as long, velocity / k, acceleration / k²."""
    old, new = as_trajectory(trajectory, "trajectory").duration, as_positive(duration, "duration")
    if old == 0:
        return hold(trajectory(0.0).position, new)
    rate = old / new

    def function(t: Any) -> tuple[Any, Any, Any]:
        q, qd, qdd = trajectory.function(t / new * old)
        return q, qd * rate, qdd * rate**2

    return Trajectory(new, function, trajectory.knots / old * new)


def sequence(*parts: Trajectory) -> Trajectory:
    """Return the parts one after another. Each must start where the one before ends; velocities may jump.

    >>> from robolib.trajectory import cubic
    >>> sequence(cubic(0, 1, 2), hold(1, 0.5), cubic(1, 0, 2)).knots
    array([0. , 2. , 2.5, 4.5])
    """
    if not parts:
        raise InputError("sequence needs at least one trajectory")
    for k, part in enumerate(parts):
        if as_trajectory(part, f"part {k}").shape != parts[0].shape:
            raise InputError(f"part {k} has shape {part.shape}, but part 0 has shape {parts[0].shape}")
        gap = np.abs(part(0.0).position - parts[k - 1](parts[k - 1].duration).position).max() if k else 0
        if gap > _GAP:
            raise InputError(f"part {k} starts {gap:.3g} away from the end of part {k - 1}")
    parts = tuple(part for part in parts if part.duration > 0) or parts[:1]
    *starts, duration = np.cumsum([0.0, *(part.duration for part in parts)]).tolist()
    shapes = [np.shape(value) for value in parts[0](0.0)]

    def function(t: Any) -> tuple[Any, Any, Any]:
        if isinstance(t, float):
            k = bisect_right(starts, t) - 1
            return parts[k].function(min(t - starts[k], parts[k].duration))
        index = np.searchsorted(starts, t, side="right") - 1
        q, qd, qdd = (np.empty(t.shape + shape) for shape in shapes)
        for k in np.unique(index):
            here = index == k
            q[here], qd[here], qdd[here] = parts[k].function(
                np.minimum(t[here] - starts[k], parts[k].duration)
            )
        return q, qd, qdd

    knots = [start + part.knots[:-1] for start, part in zip(starts, parts, strict=True)]
    return Trajectory(duration, function, np.concatenate([*knots, [duration]]))
