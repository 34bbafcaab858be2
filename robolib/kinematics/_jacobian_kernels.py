"""Compiled Jacobians over the table of ``robolib.model._packed``, with a column for each joint."""

from robolib._arrays import Array
from robolib._compile import inline, kernel
from robolib.kinematics._forward_kernels import IDENTITY, PoseRows, acceptable, advance, step
from robolib.model._packed import SLIDE, TURN

SPACE, BODY, GEOMETRIC = range(3)

Vector = tuple[float, float, float]


@inline
def _cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@inline
def _plus(a: Vector, scale: float, b: Vector) -> Vector:
    return a[0] + scale * b[0], a[1] + scale * b[1], a[2] + scale * b[2]


@inline
def _unrotate(T: PoseRows, a: Vector) -> Vector:
    return (
        T[0] * a[0] + T[4] * a[1] + T[8] * a[2],
        T[1] * a[0] + T[5] * a[1] + T[9] * a[2],
        T[2] * a[0] + T[6] * a[1] + T[10] * a[2],
    )


@inline
def _get(J: Array, row: int, i: int) -> Vector:
    return J[row, i], J[row + 1, i], J[row + 2, i]


@inline
def _put(J: Array, i: int, top: Vector, bottom: Vector) -> None:
    J[0, i], J[1, i], J[2, i] = top
    J[3, i], J[4, i], J[5, i] = bottom


@inline
def sweep(table: Array, q: Array, frame: int, out: Array) -> PoseRows:
    """Write the Jacobian at q to out (6, n), and return the tip's pose."""
    n = len(table) - 1
    T: PoseRows = IDENTITY
    for i in range(n):
        T = advance(T, table, i, q)
        z, turn = (T[2], T[6], T[10]), table[i, TURN]
        w = turn * z[0], turn * z[1], turn * z[2]
        _put(out, i, w, _plus(_cross((T[3], T[7], T[11]), w), table[i, SLIDE], z))
    T = step(T, table, n)
    if frame != SPACE:
        for i in range(n):
            w = _get(out, 0, i)
            v = _plus(_get(out, 3, i), 1.0, _cross(w, (T[3], T[7], T[11])))
            if frame == BODY:
                _put(out, i, _unrotate(T, w), _unrotate(T, v))
            else:
                _put(out, i, v, w)
    return T


@kernel
def jacobian(table: Array, q: Array, frame: int, out: Array) -> bool:
    """Write the Jacobian at q (dof,) to out (6, n). Return False if q is not acceptable."""
    if not acceptable(table, q):
        return False
    sweep(table, q, frame, out)
    return True


@kernel
def jacobians(table: Array, q: Array, frame: int, out: Array) -> None:
    """Write the Jacobians at q (m, dof), which the caller has checked, to out (m, 6, n)."""
    for k in range(len(q)):
        jacobian(table, q[k], frame, out[k])


@kernel
def differentiate(jacobians: Array, rates: Array, frame: int) -> None:
    """Replace Jacobians (m, 6, n) by their time derivatives, at joint rates (m, n).

    Column i changes at ad(V) Jᵢ, where V is the twist of link i relative to the frame of the columns.
    """
    angular, linear = (3, 0) if frame == GEOMETRIC else (0, 3)
    for k in range(len(jacobians)):
        J = jacobians[k]
        W = U = (0.0, 0.0, 0.0)
        for i in range(J.shape[1]):
            if frame == BODY:
                W = _plus(W, -rates[k, i], _get(J, angular, i))
            if frame != SPACE:
                U = _plus(U, -rates[k, i], _get(J, linear, i))
        for i in range(J.shape[1]):
            w, v = _get(J, angular, i), _get(J, linear, i)
            dw, dv = _cross(W, w), _plus(_cross(W, v), 1.0, _cross(U, w))
            W, U = _plus(W, rates[k, i], w), _plus(U, rates[k, i], v)
            if frame == GEOMETRIC:
                _put(J, i, dv, dw)
            else:
                _put(J, i, dw, dv)
