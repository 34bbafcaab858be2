"""Uniform scaling in time, to meet limits on speed, acceleration or torque."""

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import GRAVITY, Array, as_limits
from robolib.errors import InputError
from robolib.model import Robot
from robolib.trajectory._combine import stretch
from robolib.trajectory._core import Trajectory, as_trajectory
from robolib.trajectory._limits import LimitError
from robolib.trajectory._poses import to_geometric


def peaks(trajectory: Trajectory) -> tuple[Array, Array]:
    """Return each coordinate's largest |velocity| and largest |acceleration|, by dense sampling.

    For poses each is a pair of magnitudes: the angular one, then that of the origin.

    >>> from robolib.trajectory import cubic
    >>> np.round(peaks(cubic(0, 1, 1)), 6)
    array([1.5, 6. ])
    """
    state = as_trajectory(trajectory, "trajectory")(_dense(trajectory))
    rates = np.array(state[1:])
    if trajectory.shape == (4, 4):
        rates = np.linalg.norm(np.reshape(to_geometric(state)[1:], (2, -1, 2, 3)), axis=-1)[..., ::-1]
    speed, acceleration = abs(rates).max(axis=1)
    return speed, acceleration


def scale_to_limits(
    trajectory: Trajectory, *, speed: ArrayLike | None = None, acceleration: ArrayLike | None = None
) -> Trajectory:
    """Return the motion slowed down or sped up uniformly, until its `peaks` just meet the limits."""
    v, a = peaks(trajectory)
    if not (v.any() or a.any()):
        return trajectory
    limit = as_limits(acceleration, "acceleration", a.shape)
    factor = max(np.max(v / as_limits(speed, "speed", v.shape)), np.sqrt(np.max(a / limit)))
    if np.isfinite(limit).any():
        refuse_corners(trajectory, "acceleration")
    if factor == 0:
        raise InputError("give a finite speed or acceleration that this motion can reach")
    return stretch(trajectory, factor * trajectory.duration)


def dynamic_scaling(
    robot: Robot,
    trajectory: Trajectory,
    torque: ArrayLike | None = None,
    gravity: ArrayLike = GRAVITY,
    *,
    rotors: ArrayLike | None = None,
) -> Trajectory:
    """Return the joint motion scaled uniformly to the shortest duration at which |τ| ≤ ``torque``.

    Taking k times as long gives τ = (τ₁ − g) / k² + g, so one pass of inverse dynamics finds k. ``torque``
    is in N m or N, by default ``robot.effort_limits``. Speed limits are left to `scale_to_limits`.
    """
    from robolib import dynamics

    limit = torque_limits(robot, as_trajectory(trajectory, "trajectory"), torque)
    refuse_corners(trajectory, "torque")
    t = _dense(trajectory)
    q, qd, qdd = trajectory(t)
    g = dynamics.gravity_torque(robot, q, gravity)
    moving = dynamics.inverse(robot, q, qd, qdd, (0, 0, 0), rotors=rotors)
    # Each sample keeps 1 / k² between two numbers; the lower is positive only if g alone breaks the limit.
    with np.errstate(divide="ignore", invalid="ignore"):
        one, other = (limit - g) / moving, (-limit - g) / moving
    least, most = np.fmin(one, other).max(), np.fmax(one, other).min()
    if most <= 0 or least > most or least == np.inf:
        raise too_heavy(robot, g, limit, "t", t)
    if not moving.any():
        return trajectory
    if most == np.inf:
        raise InputError("give a finite torque limit that this motion can reach")
    return stretch(trajectory, trajectory.duration / np.sqrt(most))


def torque_limits(robot: Robot, motion: Trajectory, torque: ArrayLike | None) -> Array:
    """Return the limits, once the motion is known to fit the robot."""
    if not isinstance(robot, Robot):
        raise InputError(f"robot must be a Robot; got {robot!r:.60}")
    if motion.shape != (robot.dof,):
        raise InputError(
            f"the motion must give {robot.dof} joint coordinates; got shape {motion.shape}. "
            "joint_path turns a path of the tip into one of the joints"
        )
    return as_limits(robot.effort_limits if torque is None else torque, "torque", (robot.dof,))


def too_heavy(robot: Robot, g: Array, limit: Array, symbol: str, where: Array) -> LimitError:
    """Return the error that names the joint and the place at which gravity takes most of a limit."""
    k, joint = np.unravel_index((abs(g) / limit).argmax(), g.shape)
    return LimitError(
        f"the torque limit of {robot.joint_names[joint]}, {limit[joint]:g}, is too low: gravity alone takes "
        f"{abs(g[k, joint]):.4g} at {symbol} = {where[k]:.4g}, and no timing makes up for it"
    )


def refuse_corners(motion: Trajectory, limit: str) -> None:
    """Refuse a motion whose velocity jumps at a knot."""
    knots, step = motion.knots[1:-1], 1e-11 * motion.duration
    before, after = motion(knots - step), motion(knots + step)
    explained = 4 * step * (abs(before.acceleration) + abs(after.acceleration))
    scale = abs(motion(np.linspace(0, motion.duration, 50)).velocity).max()
    jumps = abs(after.velocity - before.velocity) > explained + 1e-6 * scale
    if jumps.any():
        raise LimitError(
            f"the velocity jumps at {knots[np.argwhere(jumps)[0, 0]]:.4g}, which breaks any {limit} limit. "
            "Round the corner, or time the two sides separately"
        )


def _dense(trajectory: Trajectory) -> Array:
    """Return times that cover each smooth piece, from just after its start to just before its end."""
    knots = trajectory.knots
    fractions = np.linspace(1e-9, 1 - 1e-9, max(9, 4000 // (len(knots) - 1) | 1))
    pieces = knots[:-1, None] + np.diff(knots)[:, None] * fractions
    return np.concatenate([pieces.ravel(), np.linspace(0, trajectory.duration, 4001)])
