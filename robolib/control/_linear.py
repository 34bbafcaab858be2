"""Linear error dynamics: poles, and the gains that put them where they are wanted.

A polynomial is a list of coefficients, highest power first. The plant is m q̈ + b q̇ + k q = τ.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from robolib._arrays import (
    Array,
    as_array,
    as_count,
    as_nonnegative_number,
    as_number,
    as_positive,
    check_fields,
)
from robolib.control._assignment import cheapest_assignment
from robolib.errors import InputError

Poles = NDArray[np.complex128]
_LONGEST_DELAY = 500


@dataclass(frozen=True)
class SecondOrder:
    """The error dynamics ë + 2 ζ ωn ė + ωn² e = 0, and its response to a step from rest.

    Attributes:
        damping_ratio: ζ, not negative.
        natural_frequency: ωn, in rad/s.
    """

    damping_ratio: float
    natural_frequency: float

    def __post_init__(self) -> None:
        check_fields(self, positive="natural_frequency", nonnegative="damping_ratio")

    @property
    def poles(self) -> Poles:
        """The two roots in 1/s; first the slower, or the one above the real axis."""
        faster = self.damping_ratio + np.sqrt(complex(self.damping_ratio**2 - 1))
        return -self.natural_frequency * np.array([1 / faster, faster])

    @property
    def peak_time(self) -> float:
        """π/ωd in s, or infinity if there is no overshoot."""
        return math.pi / float(self.poles[0].imag) if self.damping_ratio < 1 else math.inf

    @property
    def overshoot(self) -> float:
        """exp(−π ζ / √(1 − ζ²)), as a fraction of the step."""
        return math.exp(self.poles[0].real * self.peak_time)

    @property
    def settling_time(self) -> float:
        """The usual estimate of the 2% settling time in s: four time constants of the slower pole.

        It is too short near ζ = 1, where the true time is 5.8/ωn. `step_metrics` measures it.
        """
        return -4 / float(self.poles[0].real) if self.damping_ratio else math.inf

    def error(self, t: Any) -> Array:
        """Return e at times ``t`` (...), from e(0) = 1 and ė(0) = 0."""
        t, (slow, fast) = as_array(t, "t", ()), self.poles
        spread = t if slow == fast else np.expm1((fast - slow) * t) / (fast - slow)
        return np.real(np.exp(slow * t) * (1 - slow * spread))


def second_order(mass: float, damping: float, stiffness: float) -> SecondOrder:
    """Return the standard form of m ë + b ė + k e = 0.

    >>> second_order(2, 4, 8)
    SecondOrder(damping_ratio=0.5, natural_frequency=2.0)
    """
    m, k = as_positive(mass, "mass"), as_positive(stiffness, "stiffness")
    return SecondOrder(as_nonnegative_number(damping, "damping") / (2 * math.sqrt(m * k)), math.sqrt(k / m))


def damping_for_overshoot(overshoot: float) -> float:
    """Return the ζ that overshoots by this fraction of the step.

    >>> round(damping_for_overshoot(0.05), 3)
    0.69
    """
    if not 0 <= (overshoot := as_number(overshoot, "overshoot")) < 1:
        raise InputError(
            f"overshoot must be a fraction from 0 up to 1, such as 0.05 for 5%; got {overshoot:g}"
        )
    return 1 / math.hypot(1, math.pi / math.log(overshoot)) if overshoot else 1.0


def pd_gains(
    mass: float, damping_ratio: float, natural_frequency: float, *, damping: float = 0, stiffness: float = 0
) -> tuple[float, float]:
    """Return (kp, kd) = (m ωn² − k, 2 m ζ ωn − b).

    >>> pd_gains(2, 1, 10, damping=5)
    (200.0, 35.0)
    """
    m, wanted = as_positive(mass, "mass"), SecondOrder(damping_ratio, natural_frequency)
    zeta, omega = wanted.damping_ratio, wanted.natural_frequency
    return m * omega**2 - as_number(stiffness, "stiffness"), 2 * m * zeta * omega - as_number(
        damping, "damping"
    )


def pid_gains(
    mass: float, poles: Any, *, damping: float = 0, stiffness: float = 0
) -> tuple[float, float, float]:
    """Return the (kp, ki, kd) that give m s³ + (b + kd) s² + (k + kp) s + ki these three roots.

    >>> pid_gains(1, [-2, -2, -2])
    (12.0, 8.0, 6.0)
    """
    roots = np.asarray(poles)
    if roots.shape != (3,) or roots.dtype.kind not in "iufc" or not np.isfinite(roots).all():
        raise InputError(f"poles must be three finite numbers; got {poles!r:.60}")
    wanted = as_positive(mass, "mass") * np.poly(roots)
    if (np.abs(wanted.imag) > 1e-9 * np.abs(wanted).max()).any():
        raise InputError(f"complex poles must come as a conjugate pair; got {roots.tolist()}")
    _, kd, kp, ki = wanted.real.tolist()
    return kp - as_number(stiffness, "stiffness"), ki, kd - as_number(damping, "damping")


def integral_limit(mass: float, kp: float, kd: float, *, damping: float = 0, stiffness: float = 0) -> float:
    """Return (b + kd)(k + kp)/m. A PID loop is stable for ki above zero and below this."""
    b = as_positive(as_number(kd, "kd") + as_number(damping, "damping"), "kd + damping")
    k = as_positive(as_number(kp, "kp") + as_number(stiffness, "stiffness"), "kp + stiffness")
    return b * k / as_positive(mass, "mass")


def is_stable(polynomial: Any) -> bool:
    """Return whether every root has a negative real part, by more than rounding error.

    >>> is_stable([1, 2, 3, 5]), is_stable([1, 2, 3, 6])
    (True, False)
    """
    roots = np.roots(_as_polynomial(polynomial, "polynomial"))
    return bool((roots.real < -1e-12 * np.abs(roots)).all())


def root_locus(numerator: Any, denominator: Any, gains: Any) -> Poles:
    """Return the roots (k, n) of D(s) + K N(s) for k gains K. Each column follows one branch.

    >>> root_locus([1], [1, 2, 0], [0, 2]).round(9) + 0
    array([[-2.+0.j,  0.+0.j],
           [-1.+1.j, -1.-1.j]])
    """
    N, D = _as_polynomial(numerator, "numerator"), _as_polynomial(denominator, "denominator")
    if len(N) >= len(D):
        raise InputError("the denominator must be of higher degree than the numerator")
    gains = as_array(gains, "gains", (None,), batch=False)
    locus = np.empty((len(gains), len(D) - 1), dtype=complex)
    for i, gain in enumerate(gains):
        locus[i] = np.roots(np.polyadd(D, gain * N))
        if i:
            locus[i] = locus[i, cheapest_assignment(np.abs(locus[i - 1, :, None] - locus[i]))]
    return locus


def sampled_poles(
    mass: float, kp: float, kd: float, dt: float, *, damping: float = 0, delay: int = 0, ki: float = 0
) -> Poles:
    """Return the poles z of a PD loop whose torque is held ``dt`` seconds and is ``delay`` samples late.

    Each mode is multiplied by its z once a sample, so the loop is stable if every ``abs(z) < 1``.
    With ``ki`` the loop is that of `pid`, and has one more pole.
    """
    m, b = as_positive(mass, "mass"), as_number(damping, "damping")
    kp, ki, kd = as_number(kp, "kp"), as_number(ki, "ki"), as_number(kd, "kd")
    dt, delay = as_positive(dt, "dt"), as_delay(delay)

    # The state is q, q̇, the integral of the error, and the torques that wait, oldest first.
    # Each quantity below is a row: its coefficients in terms of that state.
    q, qd, integral, *waiting = np.eye(3 + delay)
    next_integral = integral - dt * q
    computed = -kp * q + ki * next_integral - kd * qd
    applied, *next_waiting = *waiting, computed
    next_q, next_qd = _held_step(m, b, dt) @ np.array([q, qd, applied])
    step = np.array([next_q, next_qd, next_integral, *next_waiting])
    if ki == 0:
        step = np.delete(np.delete(step, 2, axis=0), 2, axis=1)
    return np.linalg.eigvals(step).astype(complex)


def _held_step(mass: float, damping: float, dt: float) -> Array:
    """Return the matrix that takes (q, q̇, τ) to (q, q̇) after ``dt``, for m q̈ + b q̇ = τ with τ held.

    These are two rows of a matrix exponential, in closed form.
    """
    x = damping * dt / mass
    # Damping shortens the distance q̇ dt by the factor `coast`, and τ dt² / m by `push`.
    if abs(x) < 0.1:  # The closed forms lose their digits near 0, where the series is quick.
        push = sum((-x) ** k / math.factorial(k + 2) for k in range(10))
        coast = 1 - x * push
    else:
        coast = -np.expm1(-x) / x
        push = (1 - coast) / x
    return np.array([[1, coast * dt, push * dt**2 / mass], [0, np.exp(-x), coast * dt / mass]])


def as_delay(delay: Any) -> int:
    """Return a whole number of samples."""
    return as_count(delay, "delay", _LONGEST_DELAY)


def _as_polynomial(value: Any, name: str) -> Array:
    coefficients = np.trim_zeros(as_array(value, name, (None,), batch=False), "f")
    if not len(coefficients):
        raise InputError(f"{name} must have a coefficient that is not zero")
    return coefficients
