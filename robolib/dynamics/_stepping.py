"""The compiled half of the simulator: one sample period of a plant."""

import math

import numpy as np

from robolib._arrays import Array
from robolib._compile import inline, kernel
from robolib.dynamics._algebra import (
    load,
    scale,
    store,
    transposed_times,
)
from robolib.dynamics._contact import apply_dry_friction, contact_force, find_mobility, locate, steps_needed
from robolib.dynamics._recursions import (
    accelerate,
    inward,
    outward,
    place,
)
from robolib.dynamics._workspace import (
    APPLIED,
    COULOMB,
    DISTURBANCE,
    EULER,
    FINE,
    FRICTION,
    GRAVITY,
    MOST_SUBSTEPS,
    MU,
    PLACE,
    ROTORS,
    RUNAWAY,
    SEMI_IMPLICIT,
    TOO_STIFF,
    TORQUE,
    VISCOUS,
    WORK_COLUMNS,
)


@kernel
def _slope(
    chain: Array, joints: Array, surfaces: Array, tool: Array, x: Array, work: Array, L: Array, qdd: Array
) -> int:
    """Write the acceleration in the state x = (q, qd)."""
    place(chain, x[0], work)
    R = locate(chain, x[1], work, tool)
    m = transposed_times(R, scale(-1.0, load(tool, TORQUE, 0)))
    f = transposed_times(R, scale(-1.0, contact_force(surfaces, tool)))
    for j in range(len(qdd)):
        qdd[j] = 0.0
    outward(chain, x[1], qdd, load(tool, GRAVITY, 0), work)
    inward(chain, m, f, work, qdd)
    for j in range(len(qdd)):
        held = joints[APPLIED, j] + joints[DISTURBANCE, j] + joints[FRICTION, j]
        qdd[j] = held - joints[VISCOUS, j] * x[1, j] - qdd[j]
    return accelerate(chain, joints[ROTORS], work, L, qdd)


@kernel
def sense(
    chain: Array,
    joints: Array,
    surfaces: Array,
    tool: Array,
    x: Array,
    ahead: float,
    pose: Array,
    felt: Array,
) -> None:
    """Write the tool's pose as it will be ``ahead`` seconds on, and the wrench that it exerts there.

    ``felt`` (9,) takes the moment and the force in the tool's frame, then the force along the base's axes.
    """
    work, q = np.empty((len(chain), WORK_COLUMNS)), np.empty(x.shape[1])
    for j in range(len(q)):
        q[j] = x[0, j] + ahead * x[1, j]
    place(chain, q, work)
    R = locate(chain, x[1], work, tool)
    force = contact_force(surfaces, tool)
    m, f = transposed_times(R, load(tool, TORQUE, 0)), transposed_times(R, force)
    for r in range(3):
        felt[r], felt[3 + r], felt[6 + r] = 0.0 - m[r], 0.0 - f[r], 0.0 - force[r]
        store(pose, r, 0, R[r])
        pose[r, 3] = tool[PLACE, r]


@inline
def _euler_step(x: Array, qdd: Array, h: float) -> None:
    """Move q at the old rate, then update the rate."""
    for j in range(len(qdd)):
        x[0, j] += h * x[1, j]
        x[1, j] += h * qdd[j]


@inline
def _semi_implicit_step(x: Array, qdd: Array, h: float) -> None:
    """Update the rate, then move q at the new rate."""
    for j in range(len(qdd)):
        x[1, j] += h * qdd[j]
        x[0, j] += h * x[1, j]


@inline
def _rk4_step(
    chain: Array, joints: Array, surfaces: Array, tool: Array, x: Array, qdd: Array, h: float,
    work: Array, L: Array, stage: Array, total: Array,
) -> bool:  # fmt: skip
    """Add h (k₁ + 2 k₂ + 2 k₃ + k₄) / 6 to x, where a slope k is (qd, qdd). Return whether that worked."""
    # k₁ is the slope at x, which the caller has found.
    for j in range(len(qdd)):
        stage[1, j] = x[1, j]
        total[0, j] = x[1, j]
        total[1, j] = qdd[j]
    # k₂, k₃ and k₄ are each the slope at a trial state, which is reached from x along the slope before.
    for reach, weight in ((h / 2, 2.0), (h / 2, 2.0), (h, 1.0)):
        for j in range(len(qdd)):
            stage[0, j] = x[0, j] + reach * stage[1, j]
            stage[1, j] = x[1, j] + reach * qdd[j]
        if _slope(chain, joints, surfaces, tool, stage, work, L, qdd) != FINE:
            return False
        for j in range(len(qdd)):
            total[0, j] += weight * stage[1, j]
            total[1, j] += weight * qdd[j]
    for j in range(len(qdd)):
        x[0, j] += h / 6 * total[0, j]
        x[1, j] += h / 6 * total[1, j]
    return True


@inline
def _has_dry_friction(joints: Array, surfaces: Array) -> bool:
    found = False
    for j in range(joints.shape[1]):
        found = found or joints[COULOMB, j] > 0
    for s in range(len(surfaces)):
        found = found or surfaces[s, MU] > 0
    return found


@kernel
def advance(
    chain: Array,
    joints: Array,
    surfaces: Array,
    tool: Array,
    x: Array,
    period: float,
    substeps: int,
    method: int,
    bound: float,
) -> int:
    """Move the state x (2, n) on by ``period``, in ``substeps`` steps, or as many as needed if that is 0."""
    n = x.shape[1]
    work, L, qdd = np.empty((len(chain), WORK_COLUMNS)), np.empty((n, n)), np.empty(n)
    J, W = np.empty((n + 3, n)), np.empty((n + 3, n))
    stage, total = np.empty((2, n)), np.empty((2, n))
    dry = _has_dry_friction(joints, surfaces)
    done = 0
    while done == 0 or done < substeps:
        # Find the acceleration at the start of the step.
        massless = _slope(chain, joints, surfaces, tool, x, work, L, qdd)
        if massless != FINE:
            return massless
        # Choose the step's length, and the dry friction that is held over it.
        if dry or substeps == 0:
            find_mobility(chain, joints, tool, work, L, J, W)
        if substeps == 0:
            needed = steps_needed(joints, surfaces, J, W, period)
            if not needed <= MOST_SUBSTEPS:
                return TOO_STIFF
            substeps = max(1, math.ceil(needed - 1e-9))
        h = period / substeps
        if dry:
            apply_dry_friction(joints, surfaces, J, W, x[1], h, qdd)
        # Take the step.
        if method == EULER:
            _euler_step(x, qdd, h)
        elif method == SEMI_IMPLICIT:
            _semi_implicit_step(x, qdd, h)
        elif not _rk4_step(chain, joints, surfaces, tool, x, qdd, h, work, L, stage, total):
            return RUNAWAY
        for j in range(n):
            if not abs(x[1, j]) <= bound:
                return RUNAWAY
        done += 1
    return FINE
