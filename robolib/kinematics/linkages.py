"""The planar four-bar and slider-crank.

A four-bar's ``lengths`` are (ground, crank, coupler, rocker). The crank turns about O = (0, 0) and ends
at B, the rocker turns about D = (ground, 0) and ends at C, and the coupler joins B to C. Its angles
(θ, β, ψ) are those of OB, BC and DC, anticlockwise from the x axis. The names hold whichever link can turn
fully. Where a loop cannot close the result is NaN, so that a whole sweep can be computed at once.
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_count, as_positive
from robolib.errors import InputError
from robolib.geometry.se2 import wrap
from robolib.kinematics._circles import elbow, third_side

__all__ = ["four_bar", "four_bar_curves", "four_bar_points", "grashof", "slider_crank"]

_ROUNDING = 1e-12


def four_bar(lengths: ArrayLike, theta: ArrayLike, branch: int = 1) -> Array:
    """Return (θ, β, ψ), shape (..., 3), for crank angles ``theta``; β and ψ are in [−π, π].

    On ``branch`` 1 the pin C is to the left of the line from B to D, and on −1 to its right. β and ψ are
    NaN where the loop cannot close, and where B lies on D, which leaves them undetermined.

    >>> np.degrees(four_bar([2, 1, 2, 1], np.pi / 2)).round() + 0
    array([90.,  0., 90.])
    """
    d, a, b, c = _lengths(lengths)
    theta = as_array(theta, "theta", ())
    gap = d - a * np.exp(1j * theta)  # from B to D
    coupler = elbow(gap, b, c, _sign(branch))
    return np.stack([theta, np.angle(coupler), np.angle(coupler - gap)], axis=-1)


def four_bar_points(lengths: ArrayLike, angles: ArrayLike) -> Array:
    """Return the pins O, B, C, D, shape (..., 4, 2), for angles (θ, β, ψ). NaN angles give a NaN pin."""
    d, a, b, _ = _lengths(lengths)
    if not (isinstance(angles, np.ndarray) and angles.dtype.kind == "f" and angles.shape[-1:] == (3,)):
        angles = as_array(angles, "angles", (3,))
    B = a * np.exp(1j * angles[..., 0])
    pins = np.stack(np.broadcast_arrays(0, B, B + b * np.exp(1j * angles[..., 1]), d), axis=-1)
    return np.stack([pins.real, pins.imag], axis=-1)


def four_bar_curves(lengths: ArrayLike, samples: int = 200) -> list[Array]:
    """Return the configuration space as one or two closed curves of (θ, β, ψ), each (samples, 3).

    Angles are wrapped, and a curve's last point repeats its first. At a change point the curves touch
    each other or themselves. ``samples`` is from 4 to 1,000,000.

    >>> len(four_bar_curves([4, 1, 3.5, 2.5])), len(four_bar_curves([4, 2.5, 3.5, 2.5]))
    (2, 1)
    """
    d, a, b, c = _assembled(lengths)
    samples = as_count(samples, "samples", 1_000_000, 4)
    if abs(a - d) + abs(b - c) <= _ROUNDING * d:
        raise InputError("crank = ground and coupler = rocker: at θ = 0 this kite's rocker spins freely")
    cosines = (a**2 + d**2 - np.array([b - c, b + c]) ** 2) / (2 * a * d)
    near, far = np.arccos(np.where(np.abs(cosines) > 1 - _ROUNDING, np.sign(cosines), cosines))
    phase = np.linspace(-np.pi, np.pi, samples)
    if near == 0 and far == np.pi:
        return [wrap(four_bar(lengths, phase, branch)) for branch in (1, -1)]
    if near == 0:
        spans = [(-far, far)]
    else:
        spans = [(near, 2 * np.pi - near)] if far == np.pi else [(near, far), (-far, -near)]
    curves = []
    for low, high in spans:  # Out on one branch and back on the other, slowly near the dead points.
        theta = low + (high - low) * (1 + np.cos(phase)) / 2
        out, back = four_bar(lengths, theta, 1), four_bar(lengths, theta, -1)
        curves.append(wrap(np.where(phase[:, None] < 0, out, back)))
    return curves


def grashof(lengths: ArrayLike) -> str:
    """Classify a four-bar by comparing shortest + longest with the sum of the other two lengths.

    If it is less, the shortest link turns fully against the rest: "double-crank", "crank-rocker",
    "double-rocker" or "rocker-crank" as that link is the first to the fourth. If it is equal the result
    is "change-point", and if more, "triple-rocker".

    >>> grashof([4, 1, 3.5, 2.5])
    'crank-rocker'
    """
    lengths = _assembled(lengths)
    excess = 2 * (lengths.min() + lengths.max()) / lengths.sum() - 1
    if abs(excess) <= _ROUNDING:
        return "change-point"
    if excess > 0:
        return "triple-rocker"
    return ("double-crank", "crank-rocker", "double-rocker", "rocker-crank")[lengths.argmin()]


def slider_crank(crank: float, rod: float, theta: ArrayLike, offset: float = 0.0, branch: int = 1) -> Array:
    """Return (θ, β, x), shape (..., 3): the angles of crank and rod, and the slider's position.

    The crank turns about the origin and the slider's pin is at (x, ``offset``). On ``branch`` 1 it is
    to the right of the crank's pin, and on −1 to the left. β and x are NaN where the rod cannot reach.

    >>> float(slider_crank(3, 5, np.pi / 2)[2].round(9))
    4.0
    """
    crank, theta = as_positive(crank, "crank"), as_array(theta, "theta", ())
    rise = as_array(offset, "offset", (), batch=False) - crank * np.sin(theta)
    run = _sign(branch) * third_side(as_positive(rod, "rod"), rise)
    return np.stack([theta, np.arctan2(rise, run), crank * np.cos(theta) + run], axis=-1)


def _sign(branch: Any) -> int:
    if not np.isscalar(branch) or branch not in (1, -1):
        raise InputError(f"branch must be 1 or -1; got {branch!r:.60}")
    return 1 if branch == 1 else -1


def _lengths(lengths: Any) -> Array:
    array = as_array(lengths, "lengths (ground, crank, coupler, rocker)", (4,), batch=False)
    as_positive(array.min(), "every length")
    return array


def _assembled(lengths: Any) -> Array:
    array = _lengths(lengths)
    if 2 * array.max() >= array.sum():
        raise InputError(f"the lengths {array} cannot move: one is at least as long as the other three")
    return array
