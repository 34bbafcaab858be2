"""Every pose of a planar body that has three points on three circles. Points are complex numbers."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from robolib._arrays import Array
from robolib.errors import InputError
from robolib.geometry.se2 import wrap

_SAME, _SOLVED, _PLAUSIBLE = 1e-5, 1e-11, 1e-2  # As fractions of the mechanism's size.
_MOVES = "these legs do not hold the platform: it can move, so its poses cannot be listed"


def assembly_modes(base: NDArray[np.complex128], platform: NDArray[np.complex128], lengths: Array) -> Array:
    """Return the poses (x, y, φ), shape (m, 3) by rising φ, with |p + e^(iφ) platform − base| = lengths."""
    size = max(np.abs(base - base[0]).max(), np.abs(platform - platform[0]).max(), lengths.max()) or 1.0
    a, b, rho = (base - base[0]) / size, (platform - platform[0]) / size, lengths / size
    modes: list[tuple[complex, float]] = []
    for angle in _angles(a, b, rho):
        for start in _positions(np.exp(1j * angle) * b - a, rho):
            found = _polished(a, b, rho, start, angle)
            if found and all(abs(found[0] - P) + abs(wrap(found[1] - phi)) > _SAME for P, phi in modes):
                modes.append(found)
    phi = wrap([phi for _, phi in modes])
    p = base[0] + size * np.array([P for P, _ in modes]) - np.exp(1j * phi) * platform[0]
    return np.c_[p.real, p.imag, phi][np.argsort(phi)]


def _angles(a: Any, b: Any, rho: Array) -> Array:
    """Eliminating the position leaves F(φ), with harmonics up to 3φ: a sextic in e^(iφ).

    Seven samples give its coefficients. Unlike tan(φ/2), this variable has no trouble at φ = π.
    """
    if np.ptp(rho) < 1e-9 < rho[0] and abs(a[1]) + abs(a[2]) > 0:
        turn = np.exp(1j * np.angle(np.vdot(b, a)))
        if np.abs(turn * b - a).max() < 1e-9:  # Congruent triangles on equal legs swing as parallelograms.
            raise InputError(_MOVES)
    d = np.exp(2j * np.pi * np.arange(7) / 7) * b[1:, None] - a[1:, None]
    c = (rho[1:, None] ** 2 - rho[0] ** 2 - np.abs(d) ** 2) / 2
    left, right = np.abs(c[0] * d[1] - c[1] * d[0]) ** 2, (rho[0] * (d[0].conj() * d[1]).imag) ** 2
    coefficients = np.fft.fftshift(np.fft.fft(left - right))[::-1]
    noise = 1e-13 * max((left + right).max(), 1e-12)
    if np.abs(coefficients).max() < 100 * noise:
        raise InputError(_MOVES)
    roots = np.roots(np.where(np.abs(coefficients) > noise, coefficients, 0))
    return np.angle(roots[np.abs(np.abs(roots) - 1) < _PLAUSIBLE])


def _positions(d: Any, rho: Array) -> list[complex]:
    """Candidates for the first pin, from crossing circles: Cramer's rule fails when two modes share a φ."""
    points = []
    for centre, radius in zip(-d[1:], rho[1:], strict=True):
        if (e := abs(centre)) > 1e-9:
            along = (e**2 + rho[0] ** 2 - radius**2) / (2 * e)
            across = np.sqrt(max(rho[0] ** 2 - along**2, 0))
            points += [(along + side * across) * centre / e for side in (1j, -1j)]
    return [P for P in points if np.abs(np.abs(P + d) - rho).max() < _PLAUSIBLE]


def _polished(a: Any, b: Any, rho: Array, P: complex, phi: float) -> tuple[complex, float] | None:
    """Newton's method on the three lengths; None if the candidate is no solution."""
    for _ in range(40):
        arms = np.exp(1j * phi) * b
        legs = P + arms - a
        error = np.abs(legs) - rho
        if np.abs(error).max() < 1e-14:
            break
        n = np.exp(1j * np.angle(legs))
        dx, dy, turn = np.linalg.lstsq(np.c_[n.real, n.imag, (arms.conj() * n).imag], -error, rcond=None)[0]
        P, phi = P + complex(dx, dy), phi + turn
    return (P, phi) if np.abs(np.abs(P + np.exp(1j * phi) * b - a) - rho).max() < _SOLVED else None
