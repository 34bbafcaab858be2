"""Compiled inverse kinematics: Levenberg-Marquardt inside the joint limits, from one guess after another.

Each step is Δq = Jᵀ(JJᵀ + λI)⁻¹e with λ proportional to ‖e‖², so it is cautious far from the target and
becomes Newton's step close to it. A guess that stops making progress is dropped early, since a fresh one
costs less than crawling out of a valley. Lengths are divided by the robot's size, to be comparable to angles.
"""

import math

import numpy as np

from robolib._arrays import Array
from robolib._compile import inline, kernel
from robolib.kinematics._forward_kernels import PoseRows, acceptable
from robolib.kinematics._inverse import (
    BLOCKED,
    CONVERGED,
    LOWER,
    NOT_FOUND,
    OUT_OF_REACH,
    PERIODIC,
    SLIDES,
    UPPER,
)
from robolib.kinematics._jacobian_kernels import GEOMETRIC, Vector, sweep
from robolib.model._packed import COUPLED, COUPLING, POSITION, SLIDE

_DAMPING = 0.02  # λ / ‖e‖² at the start of a guess
_LENGTH_WEIGHT = 4.0  # radians that count as much as the robot's whole size
_PROGRESS = 0.8  # a step is slow if it leaves more than this share of ‖e‖²
_SLOW_STEPS = 3  # a guess is dropped after this many
_PATIENT_STEPS = 300
_MARGIN = 1e-2  # aim this far inside the tolerance


@kernel
def _rotation_error(goal: Array, T: PoseRows) -> Vector:
    """Return log(R_goal Rᵀ)."""
    x = y = z = trace = 0.0
    for k in range(3):
        a, b, c = T[k], T[4 + k], T[8 + k]
        x += b * goal[2, k] - c * goal[1, k]
        y += c * goal[0, k] - a * goal[2, k]
        z += a * goal[1, k] - b * goal[0, k]
        trace += a * goal[0, k] + b * goal[1, k] + c * goal[2, k]
    norm = math.sqrt(x * x + y * y + z * z)
    angle = math.atan2(norm, trace - 1)
    if norm < 1e-9 and trace < 0:  # A half-turn: each column of R_goal + R lies along the axis.
        for k in range(3):
            a, b, c = T[k] + goal[0, k], T[4 + k] + goal[1, k], T[8 + k] + goal[2, k]
            if a * a + b * b + c * c > 1:
                x, y, z = a, b, c
        norm = math.sqrt(x * x + y * y + z * z)
    scale = angle / max(norm, 1e-300)
    return x * scale, y * scale, z * scale


@kernel
def _linearise(
    table: Array, goal: Array, q: Array, per_metre: float, per_radian: float, J: Array, e: Array
) -> tuple[float, float]:
    """Write the weighted geometric Jacobian and error. Return the weighted and the plain ‖e‖²."""
    T = sweep(table, q, GEOMETRIC, J)
    x, y, z = goal[0, 3] - T[3], goal[1, 3] - T[7], goal[2, 3] - T[11]
    a, b, c = _rotation_error(goal, T)
    a, b, c = per_radian * a, per_radian * b, per_radian * c
    e[0], e[1], e[2], e[3], e[4], e[5] = per_metre * x, per_metre * y, per_metre * z, a, b, c
    n = len(table) - 1
    if table[0, COUPLED] != 0:
        for row in range(6):
            by_joint = J[row, :n].copy()
            for j in range(len(q)):
                J[row, j] = 0.0
                for i in range(n):
                    J[row, j] += by_joint[i] * table[i, COUPLING + j]
    for j in range(len(q)):
        for row in range(3):
            J[row, j] *= per_metre
            J[row + 3, j] *= per_radian
    distance, angle = x * x + y * y + z * z, a * a + b * b + c * c
    return per_metre * per_metre * distance + angle, distance + angle


@inline
def _solve(A: Array) -> None:
    """Solve the symmetric system with lower triangle A[:6] and right side A[6], in place, by LDLᵀ."""
    for k in range(6):
        reciprocal = 1.0 / A[k, k]
        for i in range(k + 1, 7):
            factor = A[i, k] * reciprocal
            for j in range(k + 1, min(i + 1, 6)):
                A[i, j] -= factor * A[j, k]
        A[k, k] = reciprocal
    for k in range(5, -1, -1):
        total = A[6, k]
        for i in range(k + 1, 6):
            total -= A[i, k] * A[6, i]
        A[6, k] = total * A[k, k]


@kernel
def _inside(value: float, bounds: Array, j: int) -> float:
    """Return the allowed value of coordinate j that is the same angle as ``value``, or else the nearest."""
    lower, upper = bounds[j, LOWER], bounds[j, UPPER]
    if bounds[j, PERIODIC] and not lower <= value <= upper:
        turns = np.ceil((lower - value) / math.tau) if value < lower else np.floor((upper - value) / math.tau)
        if lower <= value + turns * math.tau <= upper:
            return value + turns * math.tau
    return min(max(value, lower), upper)


@inline
def _nearest_turn(angle: float, near: float, lower: float, upper: float) -> float:
    """Add whole turns to an angle within its limits, to come as close to ``near`` as they allow."""
    fewest, most = np.ceil((lower - angle) / math.tau), np.floor((upper - angle) / math.tau)
    turns = min(max(np.rint((near - angle) / math.tau), fewest), most)
    return min(max(angle + turns * math.tau, lower), upper)


@kernel
def _step(
    bounds: Array, size: float, J: Array, e: Array, damping: float, q: Array, out: Array, A: Array
) -> None:
    """Write q + Δq to out. A joint that would cross a limit stops there, and the others make up for it."""
    out[:] = np.nan  # Not yet decided.
    for _ in range(len(q)):
        for i in range(6):
            for k in range(6):
                A[i, k] = 0.0
            A[i, i], A[6, i] = damping, e[i]
        for j in range(len(q)):
            if math.isnan(out[j]):
                mobility = size * size if bounds[j, SLIDES] else 1.0
                column = J[0, j], J[1, j], J[2, j], J[3, j], J[4, j], J[5, j]
                for i in range(6):
                    for k in range(6):
                        A[i, k] += mobility * column[i] * column[k]
            else:
                for i in range(6):
                    A[6, i] -= J[i, j] * (out[j] - q[j])
        _solve(A)
        worst, overshoot, stop = -1, 1e-13, 0.0
        for j in range(len(q)):
            if math.isnan(out[j]):
                wanted = q[j] + _change(bounds, size, J, A, j)
                allowed = _inside(wanted, bounds, j)
                if abs(wanted - allowed) > overshoot and allowed in (bounds[j, LOWER], bounds[j, UPPER]):
                    worst, overshoot, stop = j, abs(wanted - allowed), allowed
        if worst < 0:
            break
        out[worst] = stop
    for j in range(len(q)):
        if math.isnan(out[j]):
            out[j] = _inside(q[j] + _change(bounds, size, J, A, j), bounds, j)


@inline
def _change(bounds: Array, size: float, J: Array, A: Array, j: int) -> float:
    change = 0.0
    for i in range(6):
        change += J[i, j] * A[6, i]
    return change * size * size if bounds[j, SLIDES] else change


@kernel
def _descend(
    table: Array, bounds: Array, goal: Array, size: float, per_metre: float, per_radian: float,
    tolerance: float, patient: bool, q: Array, work: Array,
) -> tuple[float, int]:  # fmt: skip
    """Improve q in place until it is solved or stalls. Return its residual and the number of steps."""
    J, trial_J = work[:6], work[6:12]
    A = work[12:19]
    e, trial_e = work[19], work[20]
    trial = work[21, : len(q)]
    cost, plain = _linearise(table, goal, q, per_metre, per_radian, J, e)
    caution, slow, steps = _DAMPING, 0, 0
    while plain > (_MARGIN * tolerance) ** 2 and steps < _PATIENT_STEPS and caution < 1e12:
        if slow >= _SLOW_STEPS and not patient:
            break
        _step(bounds, size, J, e, caution * cost + 1e-14, q, trial, A)
        trial_cost, trial_plain = _linearise(table, goal, trial, per_metre, per_radian, trial_J, trial_e)
        steps += 1
        if not trial_cost < _PROGRESS * cost:
            slow += 1
        if trial_cost < cost:
            J, trial_J, e, trial_e = trial_J, J, trial_e, e
            cost, plain, caution = trial_cost, trial_plain, max(caution / 3, _DAMPING)
            for j in range(len(q)):
                q[j] = trial[j]
        else:
            caution *= 8
    return math.sqrt(plain), steps


@kernel
def _middle(bounds: Array, size: float, j: int) -> tuple[float, float]:
    """Return the middle and half-width of the range that guesses for coordinate j are drawn from."""
    lower, upper = bounds[j, LOWER], bounds[j, UPPER]
    half = size if bounds[j, SLIDES] else math.pi
    if upper - lower <= 2 * half:
        return (lower + upper) / 2, (upper - lower) / 2
    return min(max(0.0, lower + half), upper - half), half


@kernel
def _guess(bounds: Array, size: float, state: np.uint64, q: Array) -> np.uint64:
    """Draw q with Knuth's linear congruential generator, which is the same on every platform."""
    for j in range(len(q)):
        # It wraps round on purpose. Uncompiled, the operators * and + would warn of an overflow.
        state = np.add(np.multiply(state, np.uint64(6364136223846793005)), np.uint64(1442695040888963407))
        middle, half = _middle(bounds, size, j)
        q[j] = _inside(middle + half * ((state >> np.uint64(11)) * 2.0**-52 - 1), bounds, j)
    return state


@inline
def _is_rigid(T: Array) -> bool:
    """Return whether T is a transform to within rounding. Anything else is for Python to judge."""
    if T.shape != (4, 4):
        return False
    fault = abs(T[3, 3] - 1)
    for i in range(3):
        j, k = (i + 1) % 3, (i + 2) % 3
        fault += abs(T[3, i]) + 0 * T[i, 3] + abs(T[j, 0] * T[k, 1] - T[k, 0] * T[j, 1] - T[i, 2])
        fault += abs(T[0, i] ** 2 + T[1, i] ** 2 + T[2, i] ** 2 - 1)
    return fault + abs(T[0, 0] * T[0, 1] + T[1, 0] * T[1, 1] + T[2, 0] * T[2, 1]) < 1e-6


@inline
def _extent(table: Array, goal: Array) -> tuple[float, bool]:
    """Return the robot's size, and whether the goal is further off than its links laid end to end."""
    x, y, z = table[0, POSITION], table[0, POSITION + 1], table[0, POSITION + 2]
    away = math.sqrt((goal[0, 3] - x) ** 2 + (goal[1, 3] - y) ** 2 + (goal[2, 3] - z) ** 2)
    reach, slides = 0.0, False
    for i in range(1, len(table)):
        x, y, z = table[i, POSITION], table[i, POSITION + 1], table[i, POSITION + 2]
        reach += math.sqrt(x**2 + y**2 + z**2)
        slides |= abs(table[i - 1, SLIDE]) > 1e-9
    size = max(reach, away) if slides else reach
    return size if size > 1e-9 else 1.0, not slides and away > reach


@kernel
def search(
    table: Array, bounds: Array, goal: Array, q0: Array, oriented: bool,
    tolerance: float, restarts: int, seed: int, best: Array,
) -> tuple[int, int, float]:  # fmt: skip
    """Write the best q found to ``best``; an empty q0 is no guess. Return the outcome, steps and residual."""
    dof = len(best)
    work = np.empty((24, max(6, dof, len(table))))
    q, near = work[22, :dof], work[23, :dof]
    size, too_far = _extent(table, goal)
    per_metre, per_radian = _LENGTH_WEIGHT / size, 1.0 if oriented else 0.0
    for j in range(dof):
        near[j] = q0[j] if len(q0) else _middle(bounds, size, j)[0]
        best[j] = q[j] = _inside(near[j], bounds, j)
    state, iterations, residual = np.uint64(seed), 0, np.inf
    for attempt in range(1 + (min(restarts, 30) if too_far else restarts)):
        if attempt:
            state = _guess(bounds, size, state, q)
        patient = attempt == 0 and len(q0) > 0
        miss, steps = _descend(table, bounds, goal, size, per_metre, per_radian, tolerance, patient, q, work)
        iterations += steps
        if miss < residual:
            residual = miss
            for j in range(dof):
                best[j] = q[j]
        if residual <= tolerance:
            break
    patient = residual > tolerance
    if patient:  # Settle on the nearest result, in the units that the residual is reported in.
        residual, steps = _descend(table, bounds, goal, size, 1.0, per_radian, tolerance, patient, best, work)
        iterations += steps
    for j in range(dof):
        if bounds[j, PERIODIC] and abs(best[j] - near[j]) > math.pi:
            best[j] = _nearest_turn(best[j], near[j], bounds[j, LOWER], bounds[j, UPPER])
    if residual <= tolerance:
        return CONVERGED, iterations, residual
    if too_far:
        return OUT_OF_REACH, iterations, residual
    if np.isfinite(bounds[:, : UPPER + 1]).any():
        unbounded = bounds.copy()
        for j in range(dof):
            unbounded[j, LOWER], unbounded[j, UPPER], q[j] = -np.inf, np.inf, best[j]
        for attempt in range(1 + min(restarts, 30)):
            miss, _ = _descend(
                table, unbounded, goal, size, per_metre, per_radian, tolerance, not attempt, q, work
            )
            if miss <= tolerance:
                return BLOCKED, iterations, residual
            state = _guess(unbounded, size, state, q)
    return NOT_FOUND, iterations, residual


@kernel
def well_formed(table: Array, goal: Array, q0: Array, guessed: bool) -> bool:
    """Return whether the goal and any guess are plainly valid, in a fraction of the time Python takes."""
    return _is_rigid(goal) and (not guessed or acceptable(table, q0))
