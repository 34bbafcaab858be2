"""The ways into the compiled recursions: for one state, which they check themselves, and for checked rows.

Each is compiled on first use for one signature, which admits read-only and strided arrays alike. Any other
dtype or number of axes raises TypeError.
"""

import math
from typing import Any

import numpy as np

from robolib._arrays import Array
from robolib._compile import Argument, inner, kernel_for
from robolib.dynamics import _batch
from robolib.dynamics._algebra import ZERO
from robolib.dynamics._recursions import accelerate, composite, inward, outward, place, regress
from robolib.dynamics._workspace import FINE, REFUSED, WORK_COLUMNS


@inner
def _fits(x: Array, n: int) -> bool:
    fine = len(x) == n
    for j in range(len(x)):
        fine &= math.isfinite(x[j])
    return fine


def _torque(chain: Array, q: Array, qd: Array, qdd: Array, g: Array, tau: Array) -> bool:
    if not (_fits(q, len(tau)) and _fits(qd, len(tau)) and _fits(qdd, len(tau))):
        return False
    work = np.empty((len(chain), WORK_COLUMNS))
    place(chain, q, work)
    outward(chain, qd, qdd, (g[0], g[1], g[2]), work)
    inward(chain, ZERO, ZERO, work, tau)
    return True


def _mass(chain: Array, q: Array, M: Array) -> bool:
    if not _fits(q, len(M)):
        return False
    work = np.empty((len(chain), WORK_COLUMNS))
    place(chain, q, work)
    composite(chain, work, M)
    return True


def _masses(chain: Array, q: Array, M: Array) -> None:
    work = np.empty((len(chain), WORK_COLUMNS))
    for k in range(len(q)):
        place(chain, q[k], work)
        composite(chain, work, M[k])


def _acceleration(chain: Array, q: Array, qd: Array, tau: Array, g: Array, qdd: Array) -> int:
    n = len(qdd)
    if not (_fits(q, n) and _fits(qd, n) and _fits(tau, n)):
        return REFUSED
    work, L, zeros = np.empty((len(chain), WORK_COLUMNS)), np.empty((n, n)), np.empty(n)
    for j in range(n):
        zeros[j] = 0.0
    place(chain, q, work)
    outward(chain, qd, zeros, (g[0], g[1], g[2]), work)
    inward(chain, ZERO, ZERO, work, qdd)
    for j in range(n):
        qdd[j] = tau[j] - qdd[j]
    return accelerate(chain, zeros, work, L, qdd)


def _responses(chain: Array, q: Array, rotors: Array, x: Array) -> int:
    """Replace each row of net torques x by the acceleration that it causes."""
    work, L = np.empty((len(chain), WORK_COLUMNS)), np.empty((len(rotors), len(rotors)))
    for k in range(len(q)):
        place(chain, q[k], work)
        joint = accelerate(chain, rotors, work, L, x[k])
        if joint >= 0:
            return joint
    return FINE


def _regressors(chain: Array, q: Array, qd: Array, qdd: Array, g: Array, sign: float, Y: Array) -> None:
    work = np.empty((len(chain), WORK_COLUMNS))
    for k in range(len(q)):
        place(chain, q[k], work)
        outward(chain, qd[k], qdd[k], (g[0], g[1], g[2]), work)
        regress(chain, work, sign, Y[k])


_NUMBER, _ROW, _ROWS = Argument(0), Argument(1), Argument(2)
_OWN1, _OWN2, _OWN3 = Argument(1, own=True), Argument(2, own=True), Argument(3, own=True)
_ENTRIES: dict[str, Any] = {
    "torque": (_torque, (_OWN2, _ROW, _ROW, _ROW, _ROW, _OWN1)),
    "torques": (_batch.torques, (_OWN2, _ROWS, _ROWS, _ROWS, _ROWS, _ROW, _OWN2)),
    "mass": (_mass, (_OWN2, _ROW, _OWN2)),
    "masses": (_masses, (_OWN2, _ROWS, _OWN3)),
    "acceleration": (_acceleration, (_OWN2, _ROW, _ROW, _ROW, _ROW, _OWN1)),
    "responses": (_responses, (_OWN2, _ROWS, _OWN1, _OWN2)),
    "regressors": (_regressors, (_OWN2, _ROWS, _ROWS, _ROWS, _ROW, _NUMBER, _OWN3)),
}


def __getattr__(name: str) -> Any:
    if name not in _ENTRIES:
        raise AttributeError(name)
    function, signature = _ENTRIES[name]
    compiled = globals()[name] = kernel_for(function, signature)
    return compiled
