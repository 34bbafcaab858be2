"""What Newton-Euler does at one link. Without branches or library calls, it vectorises across a batch."""

import math

import numpy as np

from robolib._compile import inner
from robolib.dynamics._algebra import Matrix, Vector, add, add_scaled, cross, times, transposed_times

Motion = tuple[Vector, Vector, Vector]  # ω, its rate, and the acceleration of the origin less gravity

# π in two parts. The first is short, so its multiples are exact; sin(math.pi) is what math.pi leaves out.
_PI_HIGH = float(np.float32(math.pi))
_PI_LOW = math.pi - _PI_HIGH + math.sin(math.pi)
_COSINE, _SINE = (tuple((-1) ** k / math.factorial(2 * k + odd) for k in range(12)) for odd in (0, 1))


@inner
def _series(a: tuple[float, ...], x: float) -> float:
    """Sum twelve terms of a power series, in pairs so that the processor can overlap them."""
    x2 = x * x
    x4 = x2 * x2
    high = a[8] + a[9] * x + (a[10] + a[11] * x) * x2
    middle = a[4] + a[5] * x + (a[6] + a[7] * x) * x2
    return a[0] + (a[1] * x + ((a[2] + a[3] * x) * x2 + (middle + high * x4) * x4))


@inner
def cos_sin(angle: float) -> tuple[float, float]:
    """Return both to within 1e-15 for angles up to 1e7, from Taylor series about the nearest half-turn."""
    k = np.rint(angle * (1 / math.pi))
    r = min(max(angle - k * _PI_HIGH - k * _PI_LOW, -2.0), 2.0)
    sign = 1 - 2 * abs(k - 2 * np.rint(k / 2))
    return sign * _series(_COSINE, r * r), sign * r * _series(_SINE, r * r)


@inner
def moved(R: Matrix, p: Vector, angle: float, travel: float) -> tuple[Matrix, Vector]:
    """Turn the frame (R, p) about its z axis and slide it along that axis."""
    c, s = cos_sin(angle)
    x, y, z = R
    return (
        (c * x[0] + s * x[1], c * x[1] - s * x[0], x[2]),
        (c * y[0] + s * y[1], c * y[1] - s * y[0], y[2]),
        (c * z[0] + s * z[1], c * z[1] - s * z[0], z[2]),
    ), add_scaled(p, travel, (x[2], y[2], z[2]))


@inner
def motion(
    R: Matrix, p: Vector, turn: float, slide: float, rate: float, change: float, parent: Motion
) -> Motion:
    """Return a link's motion in its own frame, from its parent's and its joint's rate and acceleration."""
    w, alpha, a = parent
    a = transposed_times(R, add(add(a, cross(alpha, p)), cross(w, cross(w, p))))
    w, alpha = transposed_times(R, w), transposed_times(R, alpha)
    return (
        (w[0], w[1], w[2] + turn * rate),
        add_scaled(alpha, turn, (w[1] * rate, -w[0] * rate, change)),
        add_scaled(a, slide, (2 * w[1] * rate, -2 * w[0] * rate, change)),
    )


@inner
def wrench(mass: float, h: Vector, I: Matrix, own: Motion, m: Vector, f: Vector) -> tuple[Vector, Vector]:
    """Return the wrench that a link needs from its joint, in order to move and to pass (m, f) on."""
    w, alpha, a = own
    return (
        add(m, add(add(times(I, alpha), cross(w, times(I, w))), cross(h, a))),
        add(f, add_scaled(add(cross(alpha, h), cross(w, cross(w, h))), mass, a)),
    )


@inner
def carried(R: Matrix, p: Vector, m: Vector, f: Vector) -> tuple[Vector, Vector]:
    """Express a wrench, given in the frame (R, p), in that frame's parent."""
    f = times(R, f)
    return add(times(R, m), cross(p, f)), f
