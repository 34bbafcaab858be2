"""The compiled recursions: Newton-Euler, composite bodies, articulated bodies and the regressor.

Each link is described in a frame on its joint's axis, with z along it, so that a joint's screw is
(0, 0, turn, 0, 0, slide). ``chain`` has a row for each joint, mimics included, and a last row for the tool.
``work`` has the same rows and holds what one pass leaves for the next. `place` comes before all the others.
"""

import math

from robolib._arrays import Array
from robolib._compile import inner
from robolib.dynamics._algebra import (
    ZERO,
    Matrix,
    Vector,
    add,
    add_outer,
    add_scaled,
    cross,
    cross_rows,
    dot,
    hat,
    load,
    load_matrix,
    matrix_sum,
    rotated,
    scale,
    store,
    store_matrix,
    times,
    transpose,
    transposed_times,
)
from robolib.dynamics._links import carried, motion, moved, wrench
from robolib.dynamics._workspace import FREE, GAINS, MOTION
from robolib.model._packed import (
    COUPLED,
    COUPLING,
    INERTIA,
    MASS,
    MOMENT,
    OFFSET,
    POSITION,
    ROTATION,
    SLIDE,
    TURN,
)


@inner
def gather(chain: Array, i: int, q: Array) -> float:
    """Return joint i's share of the coordinates, or of their rates."""
    if chain[i, COUPLED] == 0:
        return q[i]
    value = 0.0
    for j in range(len(q)):
        value += chain[i, COUPLING + j] * q[j]
    return value


@inner
def scatter(chain: Array, i: int, effort: float, tau: Array) -> None:
    """Add an effort at joint i to the coordinates that move it."""
    if chain[i, COUPLED] == 0:
        tau[i] += effort
    else:
        for j in range(len(tau)):
            tau[j] += chain[i, COUPLING + j] * effort


@inner
def _couple(chain: Array, i: int, k: int, entry: float, M: Array) -> None:
    """Add the inertia that couples joints i and k to the mass matrix, on both sides of its diagonal."""
    if chain[i, COUPLED] == 0:
        M[i, k] += entry
        M[k, i] += entry
    else:
        for a in range(len(M)):
            for b in range(len(M) if chain[i, COUPLING + a] != 0 else 0):
                share = chain[i, COUPLING + a] * chain[k, COUPLING + b] * entry
                M[a, b] += share
                M[b, a] += share


@inner
def place(chain: Array, q: Array, work: Array) -> None:
    """Find each joint's frame in its parent's."""
    for i in range(len(chain) - 1):
        value = gather(chain, i, q) + chain[i, OFFSET]
        R, p = load_matrix(chain, i, ROTATION), load(chain, i, POSITION)
        R, p = moved(R, p, chain[i, TURN] * value, chain[i, SLIDE] * value)
        store_matrix(work, i, ROTATION, R)
        store(work, i, POSITION, p)


@inner
def to_parent(table: Array, i: int, m: Vector, f: Vector) -> tuple[Vector, Vector]:
    """Express a wrench in the parent's frame."""
    return carried(load_matrix(table, i, ROTATION), load(table, i, POSITION), m, f)


@inner
def to_child(table: Array, i: int, w: Vector, v: Vector) -> tuple[Vector, Vector]:
    """Express a twist of the parent in frame i."""
    R = load_matrix(table, i, ROTATION)
    return transposed_times(R, w), transposed_times(R, add(v, cross(w, load(table, i, POSITION))))


@inner
def outward(chain: Array, qd: Array, qdd: Array, gravity: Vector, work: Array) -> None:
    """Newton-Euler's first pass: the motion of each link, from the base to the tool."""
    link = ZERO, ZERO, scale(-1.0, gravity)
    for i in range(len(chain) - 1):
        R, p = load_matrix(work, i, ROTATION), load(work, i, POSITION)
        link = motion(
            R, p, chain[i, TURN], chain[i, SLIDE], gather(chain, i, qd), gather(chain, i, qdd), link
        )
        store_matrix(work, i, MOTION, link)


@inner
def inward(chain: Array, m: Vector, f: Vector, work: Array, tau: Array) -> None:
    """Newton-Euler's second pass: the joint torques, when the tool exerts (m, f) in its own frame."""
    last = len(chain) - 1
    for j in range(len(tau)):
        tau[j] = 0.0
    m, f = to_parent(chain, last, m, f)
    for i in range(last - 1, -1, -1):
        h, I = load(chain, i, MOMENT), load_matrix(chain, i, INERTIA)
        m, f = wrench(chain[i, MASS], h, I, load_matrix(work, i, MOTION), m, f)
        scatter(chain, i, chain[i, TURN] * m[2] + chain[i, SLIDE] * f[2], tau)
        m, f = to_parent(work, i, m, f)


@inner
def composite(chain: Array, work: Array, M: Array) -> None:
    """The mass matrix, by treating all that lies beyond each joint as one rigid body."""
    for j in range(len(M)):
        for k in range(len(M)):
            M[j, k] = 0.0
    mass, h, I = 0.0, ZERO, (ZERO, ZERO, ZERO)
    for i in range(len(chain) - 2, -1, -1):
        mass, h = mass + chain[i, MASS], add(h, load(chain, i, MOMENT))
        I = matrix_sum(I, load_matrix(chain, i, INERTIA))
        turn, slide = chain[i, TURN], chain[i, SLIDE]
        m = add_scaled(scale(turn, I[2]), slide, (h[1], -h[0], 0.0))
        f = (-turn * h[1], turn * h[0], slide * mass)
        _couple(chain, i, i, (turn * m[2] + slide * f[2]) / 2, M)
        for below in range(i - 1, -1, -1):
            m, f = to_parent(work, below + 1, m, f)
            _couple(chain, i, below, chain[below, TURN] * m[2] + chain[below, SLIDE] * f[2], M)
        R, p = load_matrix(work, i, ROTATION), load(work, i, POSITION)
        turned = times(R, h)
        h = add_scaled(turned, mass, p)
        I = matrix_sum(rotated(R, I), matrix_sum(cross_rows(p, hat(h)), cross_rows(turned, hat(p))))


@inner
def _shifted(R: Matrix, p: Vector, A: Matrix, B: Matrix, C: Matrix) -> tuple[Matrix, Matrix, Matrix]:
    """Express the articulated inertia [[A, B], [Bᵀ, C]] in the parent's frame."""
    A, B, C = rotated(R, A), rotated(R, B), rotated(R, C)
    shifted = matrix_sum(B, transpose(cross_rows(p, C)))
    return matrix_sum(A, matrix_sum(transpose(cross_rows(p, B)), cross_rows(p, shifted))), shifted, C


@inner
def articulated(chain: Array, rotors: Array, work: Array, x: Array) -> int:
    """Replace the net torque x by (M + diag(rotors))⁻¹ x in O(n), for a chain with no mimic joints.

    Returns -1, or the index of a joint that moves no inertia.
    """
    A = B = C = (ZERO, ZERO, ZERO)
    m = f = ZERO
    for i in range(len(chain) - 2, -1, -1):
        turn, slide, mass = chain[i, TURN], chain[i, SLIDE], chain[i, MASS]
        A, B = matrix_sum(A, load_matrix(chain, i, INERTIA)), matrix_sum(B, hat(load(chain, i, MOMENT)))
        C = matrix_sum(C, ((mass, 0.0, 0.0), (0.0, mass, 0.0), (0.0, 0.0, mass)))
        Um = add_scaled(scale(turn, A[2]), slide, transpose(B)[2])
        Uf = add_scaled(scale(turn, B[2]), slide, C[2])
        felt = turn * Um[2] + slide * Uf[2] + rotors[i]
        if felt <= 1e-13 * (turn * abs(A[0][0] + A[1][1]) + slide * slide * abs(C[0][0] + C[1][1])):
            return i
        free = (x[i] - turn * m[2] - slide * f[2]) / felt
        Km, Kf = scale(-1 / felt, Um), scale(-1 / felt, Uf)
        work[i, FREE] = free
        store(work, i, GAINS, Km)
        store(work, i, GAINS + 3, Kf)
        m, f = to_parent(work, i, add_scaled(m, free, Um), add_scaled(f, free, Uf))
        R, p = load_matrix(work, i, ROTATION), load(work, i, POSITION)
        A, B, C = _shifted(R, p, add_outer(A, Km, Um), add_outer(B, Km, Uf), add_outer(C, Kf, Uf))
    alpha = a = ZERO
    for i in range(len(chain) - 1):
        alpha, a = to_child(work, i, alpha, a)
        x[i] = work[i, FREE] + dot(load(work, i, GAINS), alpha) + dot(load(work, i, GAINS + 3), a)
        alpha = (alpha[0], alpha[1], alpha[2] + chain[i, TURN] * x[i])
        a = (a[0], a[1], a[2] + chain[i, SLIDE] * x[i])
    return -1


@inner
def factorise(chain: Array, rotors: Array, work: Array, L: Array) -> int:
    """Put the Cholesky factor of M + diag(rotors) in the lower triangle of L. Returns as `articulated`."""
    composite(chain, work, L)
    for j in range(len(L)):
        whole = L[j, j] = L[j, j] + rotors[j]
        for i in range(j, len(L)):
            for k in range(j):
                L[i, j] -= L[i, k] * L[j, k]
        if L[j, j] <= 1e-13 * abs(whole):
            return j
        pivot = math.sqrt(L[j, j])
        for i in range(j, len(L)):
            L[i, j] /= pivot
    return -1


@inner
def substitute(L: Array, x: Array) -> None:
    """Replace x by (L Lᵀ)⁻¹ x."""
    for i in range(len(x)):
        for k in range(i):
            x[i] -= L[i, k] * x[k]
        x[i] /= L[i, i]
    for i in range(len(x) - 1, -1, -1):
        for k in range(i + 1, len(x)):
            x[i] -= L[k, i] * x[k]
        x[i] /= L[i, i]


@inner
def accelerate(chain: Array, rotors: Array, work: Array, L: Array, x: Array) -> int:
    """Replace the net torque x by the acceleration that it causes. Returns as `articulated`.

    Mimic joints tie links together across the recursion, so they take the dense route, with L as scratch.
    """
    if chain[0, COUPLED] == 0:
        return articulated(chain, rotors, work, x)
    massless = factorise(chain, rotors, work, L)
    if massless < 0:
        substitute(L, x)
    return massless


@inner
def regress(chain: Array, work: Array, sign: float, Y: Array) -> None:
    """After `outward`, add to Y each joint torque's derivative by each link's parameters, times ``sign``."""
    for joint in range(len(chain) - 1):
        sw, sv = (0.0, 0.0, chain[joint, TURN]), (0.0, 0.0, chain[joint, SLIDE])
        for i in range(joint, len(chain) - 1):
            if i > joint:
                sw, sv = to_child(work, i, sw, sv)
            w, alpha, a = load_matrix(work, i, MOTION)
            x, y, z = add_outer(add_outer((ZERO, ZERO, ZERO), sw, alpha), cross(sw, w), w)
            h = add(add(cross(sv, alpha), cross(w, cross(w, sv))), cross(a, sw))
            row = (x[0], x[1] + y[0], x[2] + z[0], y[1], y[2] + z[1], z[2], h[0], h[1], h[2], dot(sv, a))
            for k in range(10):
                Y[joint, 10 * i + k] += sign * row[k]
