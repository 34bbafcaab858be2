"""Compiled forward kinematics over the table of ``robolib.model._packed``.

A pose travels as a tuple of its top three rows, twelve floats that stay in registers. Each kernel checks
its own q, and returns False if it has the wrong length or is not finite.
"""

import math

from robolib._arrays import Array
from robolib._compile import inline, kernel
from robolib.model._packed import COUPLED, COUPLING, OFFSET, POSITION, ROTATION, SLIDE, TURN

PoseRows = tuple[float, ...]
IDENTITY = (1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0)


@inline
def acceptable(table: Array, q: Array) -> bool:
    """Return whether q is one finite number for each coordinate."""
    finite = True
    for j in range(len(q)):
        finite &= math.isfinite(q[j])
    return finite and len(q) == table.shape[1] - COUPLING


@inline
def joint_value(table: Array, i: int, q: Array) -> float:
    """Return the value of joint i."""
    if table[i, COUPLED] == 0:
        return q[i]
    value = table[i, OFFSET]
    for j in range(len(q)):
        value += table[i, COUPLING + j] * q[j]
    return value


@inline
def _row_times_step(x: float, y: float, z: float, p: float, table: Array, i: int) -> PoseRows:
    """Return the row (x, y, z, p) of a pose times the fixed transform in row i of the table."""
    return (
        x * table[i, ROTATION] + y * table[i, ROTATION + 3] + z * table[i, ROTATION + 6],
        x * table[i, ROTATION + 1] + y * table[i, ROTATION + 4] + z * table[i, ROTATION + 7],
        x * table[i, ROTATION + 2] + y * table[i, ROTATION + 5] + z * table[i, ROTATION + 8],
        x * table[i, POSITION] + y * table[i, POSITION + 1] + z * table[i, POSITION + 2] + p,
    )


@inline
def step(T: PoseRows, table: Array, i: int) -> PoseRows:
    """Return T times the fixed transform in row i. Row n leads from the last joint frame to the tip."""
    return (
        _row_times_step(T[0], T[1], T[2], T[3], table, i)
        + _row_times_step(T[4], T[5], T[6], T[7], table, i)
        + _row_times_step(T[8], T[9], T[10], T[11], table, i)
    )


@inline
def advance(previous: PoseRows, table: Array, i: int, q: Array) -> PoseRows:
    """Return joint frame i from the one before. Its axis is T[2::4] and its origin T[3::4]."""
    T = step(previous, table, i)
    value = joint_value(table, i, q)
    angle, d = table[i, TURN] * value, table[i, SLIDE] * value
    c, s = math.cos(angle), math.sin(angle)
    return (
        c * T[0] + s * T[1], c * T[1] - s * T[0], T[2], T[3] + d * T[2],
        c * T[4] + s * T[5], c * T[5] - s * T[4], T[6], T[7] + d * T[6],
        c * T[8] + s * T[9], c * T[9] - s * T[8], T[10], T[11] + d * T[10],
    )  # fmt: skip


@inline
def store(T: PoseRows, out: Array) -> None:
    """Write T to a (4, 4) array."""
    out[0, 0], out[0, 1], out[0, 2], out[0, 3] = T[0], T[1], T[2], T[3]
    out[1, 0], out[1, 1], out[1, 2], out[1, 3] = T[4], T[5], T[6], T[7]
    out[2, 0], out[2, 1], out[2, 2], out[2, 3] = T[8], T[9], T[10], T[11]
    out[3, 0], out[3, 1], out[3, 2], out[3, 3] = 0.0, 0.0, 0.0, 1.0


@kernel
def tip(table: Array, q: Array, out: Array) -> bool:
    """Write the tip's pose at q (dof,) to out (4, 4)."""
    if not acceptable(table, q):
        return False
    n = len(table) - 1
    T: PoseRows = IDENTITY
    for i in range(n):
        T = advance(T, table, i, q)
    store(step(T, table, n), out)
    return True


@kernel
def tips(table: Array, q: Array, out: Array) -> bool:
    """Write the tip's poses at q (m, dof) to out (m, 4, 4)."""
    fine = True
    for k in range(len(q)):
        fine &= tip(table, q[k], out[k])
    return fine


@kernel
def joint_frames(table: Array, q: Array, out: Array) -> None:
    """Write the joint frames at q (m, dof), which the caller has checked, to out (m, n, 4, 4)."""
    for k in range(len(q)):
        T: PoseRows = IDENTITY
        for i in range(len(table) - 1):
            T = advance(T, table, i, q[k])
            store(T, out[k, i])
