"""Paths in SE(3), and the joint path that follows one. Velocities are body twists (ω, v)."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_count
from robolib.errors import InputError
from robolib.geometry import se3, so3
from robolib.geometry._validate import as_rotation, as_transform
from robolib.model import Robot
from robolib.trajectory._core import State, Trajectory, as_trajectory
from robolib.trajectory._limits import LimitError
from robolib.trajectory._paths import line
from robolib.trajectory._splines import not_a_knot


def screw_path(start: ArrayLike, end: ArrayLike) -> Trajectory:
    """Return T(s) = T₀ exp(s log(T₀⁻¹ T₁)): one constant twist, so the origin moves on a helix."""
    T0, T1 = as_transform(start, "start", batch=False), as_transform(end, "end", batch=False)
    V = se3.log(np.linalg.solve(T0, T1))
    pose = _exponential(T0, se3.hat(V), float(np.linalg.norm(V[:3])))

    def function(s: Any) -> tuple[Any, Any, Any]:
        zero = np.zeros((*np.shape(s), 6))
        return pose(s), zero + V, zero

    return Trajectory(1.0, function)


def decoupled_path(start: ArrayLike, end: ArrayLike) -> Trajectory:
    """Return the path whose origin moves on a straight line while its axes turn about one fixed direction.

    >>> decoupled_path(se3.make(), se3.make(so3.rot_z(2), [2, 0, 0]))(0.5).position[:3, 3]
    array([1., 0., 0.])
    """
    T0, T1 = as_transform(start, "start", batch=False), as_transform(end, "end", batch=False)
    return pose_path(line(T0[:3, 3], T1[:3, 3]), T0[:3, :3], T1[:3, :3])


def pose_path(origin: Trajectory, R0: ArrayLike, R1: ArrayLike | None = None) -> Trajectory:
    """Return poses whose origin follows ``origin`` (3,), while the axes turn steadily from R0 to R1.

    Without ``R1`` they stay at ``R0``. The result has the duration of ``origin``.
    """
    if as_trajectory(origin, "origin").shape != (3,):
        raise InputError(f"origin must be a path of points (3,); got shape {origin.shape}")
    R0 = as_rotation(R0, "R0", batch=False)
    turn = np.zeros(3) if R1 is None else so3.log(np.linalg.solve(R0, as_rotation(R1, "R1", batch=False)))
    if origin.duration == 0 and np.linalg.norm(turn) > 1e-9:
        raise InputError("origin has no duration in which to turn from R0 to R1")
    w = turn / (origin.duration or 1.0)
    W = so3.hat(w)
    turned = _exponential(se3.make(R0), np.pad(W, (0, 1)), float(np.linalg.norm(w)))

    def function(s: Any) -> tuple[Any, Any, Any]:
        p, pd, pdd = origin.function(s)
        T, V, Vd = turned(s), np.empty((*np.shape(s), 6)), np.zeros((*np.shape(s), 6))
        T[..., :3, 3] = p
        R = T[..., :3, :3]
        V[..., :3], V[..., 3:] = w, (pd[..., None, :] @ R)[..., 0, :]
        Vd[..., 3:] = (pdd[..., None, :] @ R)[..., 0, :] + V[..., 3:] @ W  # Rᵀp̈ − ω × v
        return T, V, Vd

    return Trajectory(origin.duration, function, origin.knots)


def to_geometric(state: State) -> State:
    """Return the state of a pose with velocity (ṗ, ω) and acceleration (p̈, ω̇), in the space frame's axes.

    These are the rows of the geometric Jacobian.
    """
    T = as_array(state[0], "the state's position", (4, 4))
    V, Vd = as_array(state[1], "its velocity", (6,)), as_array(state[2], "its acceleration", (6,))
    w, v = V[..., :3], V[..., 3:]
    turned = np.stack([v, w, Vd[..., 3:] + np.cross(w, v), Vd[..., :3]], -2) @ T[..., :3, :3].swapaxes(-1, -2)
    flat = turned.reshape((*V.shape[:-1], 12))
    return State(T, flat[..., :6], flat[..., 6:])


def joint_path(robot: Robot, path: Trajectory, q0: ArrayLike, *, samples: int = 101) -> Trajectory:
    """Return the joint motion, of the same duration, with which the tip follows a smooth ``path``.

    ``path`` gives poses, points (3,), or points (2,) in the plane z = 0. Inverse kinematics starts from the
    guess ``q0`` and stays on that branch; a cubic spline joins the ``samples`` solutions (4 to 10 001).
    `LimitError` says where the path leaves the workspace or the joint limits, or where the joints jump.
    """
    from robolib import kinematics

    if as_trajectory(path, "path").shape not in ((2,), (3,), (4, 4)) or path.duration == 0:
        raise InputError(f"path must give poses or points (2,) or (3,), over some duration; got {path}")
    samples = as_count(samples, "samples", 10_001, 4)
    s = np.linspace(0, path.duration, 2 * samples - 1)  # Every second one checks the spline.
    targets, points = path(s).position, path.shape != (4, 4)
    if points:
        targets = se3.make(p=np.pad(targets, ((0, 0), (0, 3 - path.shape[0]))))
    q = [as_array(q0, "q0", (None,), batch=False)]
    for at, target in zip(s, targets, strict=True):
        found = kinematics.newton_raphson(
            robot, target, q[-1], position_only=points, tolerance=1e-11, max_iterations=50
        )
        if not found.success:
            raise LimitError(f"the tip cannot reach the path at s = {at:.4g} from the branch of q0")
        q.append(found.iterates[-1])
        outside = (q[-1] < robot.limits[:, 0] - 1e-9) | (q[-1] > robot.limits[:, 1] + 1e-9)
        if outside.any():
            raise LimitError(f"{robot.joint_names[outside.argmax()]} leaves its limits at s = {at:.4g}")
    curve = not_a_knot(s[::2], np.array(q[1::2]))
    miss = np.abs(curve(s[1::2]).position - q[2::2]).max(axis=1)
    if miss.max() > 1e-3:
        raise LimitError(
            f"the joints jump near s = {s[1::2][miss.argmax()]:.4g}: the path has a corner or passes close "
            "to a singularity. Move the path, or raise samples"
        )
    return curve


def _exponential(T0: Array, X: Array, rate: float) -> Callable[[Any], Array]:
    """Return s ↦ T₀ exp(X s) for a twist matrix that turns at ``rate``. As X⁴ = −rate² X², four terms do."""
    terms = np.array([T0 @ np.linalg.matrix_power(X, k) for k in range(4)]).reshape(4, 16)

    def pose(s: Any) -> Array:
        if rate < 1e-7:
            second, third = s**2 / 2, s**3 / 6
        else:
            second, third = 2 * (np.sin(rate * s / 2) / rate) ** 2, (rate * s - np.sin(rate * s)) / rate**3
        return (np.array([1 + 0 * s, s, second, third]).reshape(4, -1).T @ terms).reshape(
            (*np.shape(s), 4, 4)
        )

    return pose
