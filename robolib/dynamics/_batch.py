"""Newton-Euler for many states at once.

The loops are turned inside out: each link is treated for a block of states, the lanes, before the next. A
quantity lies in consecutive memory across the lanes, so that the compiler can use vector instructions.
"""

import numpy as np

from robolib._arrays import Array
from robolib._compile import inner
from robolib.dynamics._algebra import ZERO, Matrix, Vector, load, load_matrix, scale
from robolib.dynamics._links import carried, motion, moved, wrench
from robolib.dynamics._workspace import MOTION
from robolib.model._packed import INERTIA, MASS, MOMENT, OFFSET, POSITION, ROTATION, SLIDE, TURN

LANES = 32
# A block has the columns of work as far as MOTION, then the joint's value with its two derivatives,
# which its effort later replaces, and the wrench that the link passes on.
VALUE, TORQUE, FORCE, COLUMNS = np.array([21, 24, 27, 30])


@inner
def _get(block: Array, column: int, lane: int) -> Vector:
    k = column * LANES + lane
    return block[k], block[k + LANES], block[k + 2 * LANES]


@inner
def _put(block: Array, column: int, lane: int, a: Vector) -> None:
    k = column * LANES + lane
    block[k], block[k + LANES], block[k + 2 * LANES] = a


@inner
def _get_three(block: Array, column: int, lane: int) -> Matrix:
    return _get(block, column, lane), _get(block, column + 3, lane), _get(block, column + 6, lane)


@inner
def _put_three(block: Array, column: int, lane: int, A: Matrix) -> None:
    _put(block, column, lane, A[0])
    _put(block, column + 3, lane, A[1])
    _put(block, column + 6, lane, A[2])


def torques(chain: Array, q: Array, qd: Array, qdd: Array, tip: Array, g: Array, tau: Array) -> None:
    """Write the efforts (k, n) at all n joints, from their own values, rates and accelerations (k, n)."""
    n = len(chain) - 1
    work = np.empty((n + 1, COLUMNS * LANES))  # the base, then each link
    tool_R, tool_p = load_matrix(chain, n, ROTATION), load(chain, n, POSITION)
    for lane in range(min(LANES, len(q))):
        _put_three(work[0], MOTION, lane, (ZERO, ZERO, scale(-1.0, (g[0], g[1], g[2]))))
    for first in range(0, len(q), LANES):
        lanes = min(LANES, len(q) - first)
        for i in range(n):
            parent, block = work[i], work[i + 1]
            R0, p0 = load_matrix(chain, i, ROTATION), load(chain, i, POSITION)
            turn, slide, offset = chain[i, TURN], chain[i, SLIDE], chain[i, OFFSET]
            for lane in range(lanes):
                k = first + lane
                _put(block, VALUE, lane, (q[k, i] + offset, qd[k, i], qdd[k, i]))
            for lane in range(lanes):
                value, rate, change = _get(block, VALUE, lane)
                R, p = moved(R0, p0, turn * value, slide * value)
                _put_three(block, ROTATION, lane, R)
                _put(block, POSITION, lane, p)
                _put_three(
                    block,
                    MOTION,
                    lane,
                    motion(R, p, turn, slide, rate, change, _get_three(parent, MOTION, lane)),
                )
        block = work[n]
        for lane in range(lanes):
            m, f = carried(tool_R, tool_p, load(tip, first + lane, 0), load(tip, first + lane, 3))
            _put(block, TORQUE, lane, m)
            _put(block, FORCE, lane, f)
        for i in range(n - 1, -1, -1):
            parent, block = work[i], work[i + 1]
            mass, h, I = chain[i, MASS], load(chain, i, MOMENT), load_matrix(chain, i, INERTIA)
            turn, slide = chain[i, TURN], chain[i, SLIDE]
            for lane in range(lanes):
                m, f = wrench(
                    mass,
                    h,
                    I,
                    _get_three(block, MOTION, lane),
                    _get(block, TORQUE, lane),
                    _get(block, FORCE, lane),
                )
                block[VALUE * LANES + lane] = turn * m[2] + slide * f[2]
                m, f = carried(_get_three(block, ROTATION, lane), _get(block, POSITION, lane), m, f)
                _put(parent, TORQUE, lane, m)
                _put(parent, FORCE, lane, f)
            for lane in range(lanes):
                tau[first + lane, i] = block[VALUE * LANES + lane]
