"""The simulator's compiled contact and dry friction, and the step length that they call for.

Dry friction, in the joints and on surfaces, is not a function of the state: at rest it takes whatever value
prevents slip. Each step therefore first finds the friction that leaves the least kinetic energy at the step's
end, within Coulomb's bounds, and then integrates with it held. Joints truly stick, and nothing chatters.
"""

import math

from robolib._arrays import Array
from robolib._compile import inner
from robolib.dynamics._algebra import (
    IDENTITY,
    ZERO,
    Matrix,
    Vector,
    add,
    add_scaled,
    cross,
    dot,
    load,
    load_matrix,
    product,
    scale,
    store,
    times,
)
from robolib.dynamics._recursions import (
    factorise,
    gather,
    scatter,
    substitute,
    to_child,
)
from robolib.dynamics._workspace import (
    ANGULAR,
    COULOMB,
    DAMPING,
    FORCE,
    FRICTION,
    FRICTION_FORCE,
    LINEAR,
    LONGEST_STEP,
    MU,
    NORMAL,
    NORMAL_FORCE,
    PLACE,
    POINT,
    RADIANS_PER_STEP,
    ROTORS,
    STIFFNESS,
    VISCOUS,
)
from robolib.model._packed import POSITION, ROTATION, SLIDE, TURN


@inner
def locate(chain: Array, qd: Array, work: Array, tool: Array) -> Matrix:
    """After `place`, write the tool's position and velocity, and return its rotation."""
    R, p, w, v = IDENTITY, ZERO, ZERO, ZERO
    for i in range(len(chain)):
        frames = work if i < len(chain) - 1 else chain
        p = add(p, times(R, load(frames, i, POSITION)))
        R = product(R, load_matrix(frames, i, ROTATION))
        w, v = to_child(frames, i, w, v)
        rate = gather(chain, i, qd) if i < len(chain) - 1 else 0.0
        w, v = (w[0], w[1], w[2] + chain[i, TURN] * rate), (v[0], v[1], v[2] + chain[i, SLIDE] * rate)
    store(tool, PLACE, 0, p)
    store(tool, ANGULAR, 0, times(R, w))
    store(tool, LINEAR, 0, times(R, v))
    return R


@inner
def contact_force(surfaces: Array, tool: Array) -> Vector:
    """After `locate`, return the force on the tool. A surface pushes as a spring and damper, never pulls."""
    force = load(tool, FORCE, 0)
    for s in range(len(surfaces)):
        normal = load(surfaces, s, NORMAL)
        depth = dot(normal, add_scaled(load(surfaces, s, POINT), -1.0, load(tool, PLACE, 0)))
        push = surfaces[s, STIFFNESS] * depth - surfaces[s, DAMPING] * dot(normal, load(tool, LINEAR, 0))
        surfaces[s, NORMAL_FORCE] = push if depth > 0 and push > 0 else 0.0
        if surfaces[s, NORMAL_FORCE] > 0:
            force = add(add_scaled(force, push, normal), load(surfaces, s, FRICTION_FORCE))
    return force


@inner
def find_mobility(
    chain: Array, joints: Array, tool: Array, work: Array, L: Array, J: Array, W: Array
) -> None:
    """After `place`, write J = [1; the tool's linear Jacobian] and W = J M⁻¹, both (n + 3, n)."""
    n = len(L)
    for r in range(n + 3):
        for j in range(n):
            J[r, j] = 1.0 if r == j else 0.0
    R, p = IDENTITY, load(tool, PLACE, 0)
    for i in range(len(chain) - 1):
        p = add_scaled(p, -1.0, times(R, load(work, i, POSITION)))
        R = product(R, load_matrix(work, i, ROTATION))
        axis = (R[0][2], R[1][2], R[2][2])
        column = add_scaled(scale(chain[i, SLIDE], axis), chain[i, TURN], cross(axis, p))
        for r in range(3):
            scatter(chain, i, column[r], J[n + r])
    factorise(chain, joints[ROTORS], work, L)
    for r in range(n + 3):
        for j in range(n):
            W[r, j] = J[r, j]
        substitute(L, W[r])


@inner
def _inner_product(a: Array, b: Array) -> float:
    total = 0.0
    for j in range(len(a)):
        total += a[j] * b[j]
    return total


@inner
def _push(W: Array, row: int, amount: float, qdd: Array) -> None:
    for j in range(len(qdd)):
        qdd[j] += amount * W[row, j]


@inner
def _tool_mobility(J: Array, W: Array) -> float:
    """An upper bound on the inverse of the mass felt at the tool, in any direction."""
    total = 1e-300
    for r in range(len(J) - 3, len(J)):
        total += _inner_product(J[r], W[r])
    return total


@inner
def apply_dry_friction(
    joints: Array, surfaces: Array, J: Array, W: Array, qd: Array, h: float, qdd: Array
) -> None:
    """Update the dry friction, and qdd with it, by projected Gauss-Seidel from the last step's values."""
    n, mobility = len(qd), _tool_mobility(J, W)
    for _ in range(200):
        moved = 0.0
        for j in range(n):
            bound, old = joints[COULOMB, j], joints[FRICTION, j]
            if bound > 0:
                joints[FRICTION, j] = min(bound, max(-bound, old - (qd[j] / h + qdd[j]) / W[j, j]))
                _push(W, j, joints[FRICTION, j] - old, qdd)
                moved += abs(joints[FRICTION, j] - old) / bound
        for s in range(len(surfaces)):
            bound, before = surfaces[s, MU] * surfaces[s, NORMAL_FORCE], load(surfaces, s, FRICTION_FORCE)
            if bound == 0:
                store(surfaces, s, FRICTION_FORCE, ZERO)
                continue
            for r in range(3):
                slip = _inner_product(J[n + r], qd) / h + _inner_product(J[n + r], qdd)
                surfaces[s, FRICTION_FORCE + r] -= slip / mobility
            friction, normal = load(surfaces, s, FRICTION_FORCE), load(surfaces, s, NORMAL)
            friction = add_scaled(friction, -dot(friction, normal), normal)
            friction = scale(bound / max(bound, math.sqrt(dot(friction, friction))), friction)
            store(surfaces, s, FRICTION_FORCE, friction)
            for r in range(3):
                _push(W, n + r, friction[r] - before[r], qdd)
                moved += abs(friction[r] - before[r]) / bound
        if moved < 1e-9:
            break


@inner
def steps_needed(joints: Array, surfaces: Array, J: Array, W: Array, period: float) -> float:
    stiffness = decay = 0.0
    mobility = _tool_mobility(J, W)
    for j in range(joints.shape[1]):
        decay += joints[VISCOUS, j] * W[j, j]
    for s in range(len(surfaces)):
        stiffness += surfaces[s, STIFFNESS] * mobility
        decay += surfaces[s, DAMPING] * mobility
    return period * max(1 / LONGEST_STEP, max(math.sqrt(stiffness), decay / 4) / RADIANS_PER_STEP)
