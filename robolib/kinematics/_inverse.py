"""Numerical inverse kinematics for any serial robot."""

import math
from dataclasses import dataclass
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_count, as_positive
from robolib._compile import lazy
from robolib.geometry._entries import common_batch
from robolib.kinematics._targets import as_target
from robolib.model._robot import Robot, as_robot

_kernels = lazy("robolib.kinematics._inverse_kernels")
_FLOAT = np.dtype(np.float64)
_NO_GUESS = np.empty(0)
CONVERGED, OUT_OF_REACH, BLOCKED, NOT_FOUND = range(4)  # How the kernel's search ends
_REASONS = ("converged", "out of reach", "blocked by joint limits", "no solution found")
_TOLERANCE, _RESTARTS = 1e-6, 500
_MOST_RESTARTS, _LARGEST_SEED = 100_000, 2**63 - 1

# Columns of the table of coordinates that the kernel reads.
LOWER, UPPER, PERIODIC, SLIDES = range(4)
_bounds: WeakKeyDictionary[Robot, Array] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False)
class InverseResult:
    """What :func:`inverse` found. For a batch of targets, every field is an array over the batch.

    Attributes:
        q: (dof,) a solution, or else the nearest configuration found. Always within the joint limits.
        success: whether ``residual`` is within the tolerance.
        iterations: steps taken, over all guesses.
        residual: √(distance² + angle²) from the tip at ``q`` to the target, in metres and radians.
        reason: "converged"; "out of reach" when the target is further than the links laid end to end;
            "blocked by joint limits" when solutions were found only outside them; or "no solution found".
    """

    q: Array
    success: Any
    iterations: Any
    residual: Any
    reason: Any


def inverse(
    robot: Robot,
    T: ArrayLike,
    q0: ArrayLike | None = None,
    *,
    position_only: bool = False,
    tolerance: float = _TOLERANCE,
    restarts: int = _RESTARTS,
    seed: int = 0,
) -> InverseResult:
    """Find coordinates within the joint limits that put the tip at the pose ``T`` (..., 4, 4).

    The search is damped least squares, first from ``q0`` and then from pseudo-random guesses. The same
    arguments always give the same answer. Of the angles 2π apart that the limits allow, the one nearest
    ``q0`` is returned. For every solution of an arm with a closed form, see :func:`closed_form_inverse`.

    Args:
        q0: (..., dof) first guess; by default the middle of the limits, or zero.
        position_only: ignore the orientation. ``T`` may then be points (..., 3).
        tolerance: the largest residual that counts as solved, in metres and radians.
        restarts: guesses to try after the first, at most 100,000. With 0, only ``q0`` is tried.
        seed: picks the guesses.

    >>> from robolib import model
    >>> arm = model.from_dh([[1, 0, 0, 0], [1, 0, 0, 0]])
    >>> np.degrees(inverse(arm, [1, 1, 0], q0=[0.2, 1], position_only=True).q).round(3) + 0
    array([ 0., 90.])
    >>> missed = inverse(arm, [3, 0, 0], position_only=True)
    >>> missed.success, missed.reason, round(missed.residual, 6)
    (False, 'out of reach', 1.0)
    """
    table, bounds = as_robot(robot)._packed.table, _coordinate_bounds(robot)
    if tolerance is not _TOLERANCE:
        tolerance = as_positive(tolerance, "tolerance")
    if restarts is not _RESTARTS or type(seed) is not int or seed:
        restarts, seed = as_count(restarts, "restarts", _MOST_RESTARTS), as_count(seed, "seed", _LARGEST_SEED)
    # The arguments are converted and checked only if the kernel cannot take them as they are.
    goals: Any = T
    guesses: Any = _NO_GUESS if q0 is None else q0
    if not (
        _is_plain(T, 2) and _is_plain(guesses, 1) and _kernels.well_formed(table, T, guesses, q0 is not None)
    ):
        goals = as_target(T, "T", position_only).copy()
        guesses = _NO_GUESS if q0 is None else as_array(q0, "q0", (robot.dof,)).copy()
    if goals.ndim == 2 and guesses.ndim == 1:
        q = np.empty(robot.dof)
        outcome, steps, residual = _kernels.search(
            table, bounds, goals, guesses, not position_only, tolerance, restarts, seed, q
        )
        return InverseResult(q, outcome == CONVERGED, steps, residual, _REASONS[outcome])

    batch = common_batch(T=goals.shape[:-2], q0=guesses.shape[:-1])
    goals, guesses = _rows(goals, batch, 2), _rows(guesses, batch, 1)
    found = np.empty((len(goals), robot.dof))
    # A Python loop, so that a long batch can be interrupted.
    reports = [
        _kernels.search(table, bounds, goal, guess, not position_only, tolerance, restarts, seed, q)
        for goal, guess, q in zip(goals, guesses, found, strict=True)
    ]
    outcomes, counts, residuals = np.reshape(reports, (-1, 3)).T.reshape(3, *batch)
    reasons = np.array(_REASONS)[outcomes.astype(int)]
    return InverseResult(
        found.reshape(*batch, robot.dof), outcomes == CONVERGED, counts.astype(int), residuals, reasons
    )


def _coordinate_bounds(robot: Robot) -> Array:
    """Return each coordinate's limits, whether adding 2π changes nothing, and whether it is a length."""
    bounds = _bounds.get(robot)
    if bounds is None:
        A = np.eye(robot.dof) if robot.coupling is None else robot.coupling
        kinds = np.array(list(robot.joint_types), dtype=str)[:, None]
        periodic = np.where(kinds == "R", np.round(A) == A, A == 0).all(axis=0)
        slides = ((kinds == "P") | (A == 0)).all(axis=0)
        bounds = _bounds[robot] = np.column_stack([robot.limits, periodic, slides]).copy()
    return bounds


def _is_plain(value: Any, ndim: int) -> bool:
    """Whether the kernel takes ``value`` as it is. Any other layout would have it compiled again."""
    return type(value) is np.ndarray and value.dtype is _FLOAT and value.ndim == ndim and value.flags.carray


def _rows(array: Array, batch: tuple[int, ...], ndim: int) -> Array:
    shape = array.shape[-ndim:]
    return np.broadcast_to(array, batch + shape).reshape(math.prod(batch), *shape).copy()
