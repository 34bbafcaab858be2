"""Nonnegative least squares, by Lawson and Hanson's active-set method."""

import numpy as np

from robolib._arrays import Array

_ROUNDING = 1e-13


def nonnegative_least_squares(A: Array, b: Array) -> Array:
    """Return the weights k ≥ 0 that make |A k − b| least. ``b`` and each column have a length of at most 1.

    Nearly dependent columns can stall the method, so the caller must test the residual.
    """
    weights = np.zeros(A.shape[1])
    active = _ActiveColumns(A)
    for _ in range(30 * A.shape[1]):
        # Take in the column along which the residual falls fastest.
        residual = active.remainder(b)
        length = np.linalg.norm(residual)
        if length <= _ROUNDING:
            break
        gains = (residual / length) @ A
        gains[active.columns] = 0
        best = gains.max()
        if best <= _ROUNDING or not active.add(int(np.argmax(gains >= best * (1 - 1e-10)))):
            break
        # Move towards the unconstrained fit, and let go of each column whose weight reaches zero on the way.
        fit = active.fit(b)
        if fit[-1] <= 0:  # The gain was only rounding.
            break
        while (fit <= 0).any():
            current = weights[active.columns]
            falling = np.flatnonzero(fit <= 0)
            fractions = current[falling] / (current[falling] - fit[falling])
            moved = np.maximum(current + fractions.min() * (fit - current), 0)
            moved[falling[fractions.argmin()]] = 0
            weights[active.columns] = moved
            for place in np.flatnonzero(moved == 0)[::-1]:
                active.remove(int(place))
            fit = active.fit(b)
        weights[active.columns] = fit
    return weights


class _ActiveColumns:
    """Some independent columns of A, with an orthonormal basis of their span and their pseudoinverse.

    Updating those two is far cheaper than solving each fit afresh.
    """

    def __init__(self, A: Array) -> None:
        self._A = A
        self.columns: list[int] = []
        self._basis = np.empty((0, len(A)))
        self._inverse = np.empty((0, len(A)))

    def remainder(self, vector: Array) -> Array:
        """The part outside the span. Gram–Schmidt is accurate only if it is done twice."""
        for _ in range(2):
            vector = vector - (self._basis @ vector) @ self._basis
        return vector

    def fit(self, b: Array) -> Array:
        """The least-squares weights. A second pass corrects the rounding that the updates have gathered."""
        weights = self._inverse @ b
        return weights + self._inverse @ (b - self._A[:, self.columns] @ weights)

    def add(self, column: int) -> bool:
        """False if the column depends on the others."""
        vector = self._A[:, column]
        new_part = self.remainder(vector)
        length = np.linalg.norm(new_part)
        if length <= _ROUNDING:
            return False
        row = new_part / length**2
        self._inverse = np.vstack([self._inverse - np.outer(self._inverse @ vector, row), row])
        self._basis = np.vstack([self._basis, new_part / length])
        self.columns.append(column)
        return True

    def remove(self, place: int) -> None:
        del self.columns[place]
        # This direction is perpendicular to all the other columns, so it is the one that the span loses.
        lost = self._inverse[place] / np.linalg.norm(self._inverse[place])
        others = np.delete(self._inverse, place, axis=0)
        self._inverse = others - np.outer(others @ lost, lost)
        # Reflect the basis until its last vector is that direction.
        mirror = self._basis @ lost
        mirror[-1] += np.copysign(np.linalg.norm(mirror), mirror[-1])
        mirror /= np.linalg.norm(mirror)
        self._basis = (self._basis - 2 * np.outer(mirror, mirror @ self._basis))[:-1]
