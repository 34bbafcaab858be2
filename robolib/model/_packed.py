"""A robot in the form that the compiled kernels read.

Each joint gets a *joint frame*, fixed to the link it moves, with z along the joint's axis and the origin
of that link's frame. Going down the chain is then a fixed transform followed by a motion along z::

    T_i = T_(i-1) @ step_i @ Rz(TURN * value) @ Tz(SLIDE * value)

so that joint i's screw in its own joint frame is (0, 0, TURN, 0, 0, SLIDE).

Kinematics and dynamics read the same table. It has a row for each joint, and a last row whose step leads to
the tip.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from robolib._arrays import Array
from robolib.geometry import se3
from robolib.model._inertia import move_inertia

if TYPE_CHECKING:
    from robolib.model._robot import Robot

# Columns of the table. They are NumPy integers because Numba compiles a function afresh for each plain
# integer passed to it.
ROTATION = np.int64(0)  # nine entries: the step's rotation, row by row
POSITION = np.int64(9)  # three entries: the step's translation
TURN = np.int64(12)  # 1 for a revolute or helical joint, 0 for a prismatic one
SLIDE = np.int64(13)  # 0 for a revolute joint, the pitch of a helical one, 1 for a prismatic one
COUPLED = np.int64(14)  # 0 if joint i's value is q[i], 1 if it is A q + b
OFFSET = np.int64(15)  # this joint's entry of b
MASS = np.int64(16)  # of the link that the joint moves; it and the next two are 0 without inertias
MOMENT = np.int64(17)  # three entries: the mass times the centre of mass, in the joint frame
INERTIA = np.int64(20)  # nine entries: the rotational inertia about that frame's origin
COUPLING = np.int64(29)  # to the end of the row: this joint's row of A, so dof = columns - COUPLING


@dataclass(frozen=True, eq=False, slots=True)
class Packed:
    """Arrays for the kernels. They stay writable because Numba dispatches faster so; never write to them."""

    table: Array  # (n + 1, COUPLING + dof)
    joint_frames: Array  # (n, 4, 4) at zero, in the space frame
    links: Array  # (n, 4, 4) each link frame seen from its joint frame: a rotation
    inertias: Array | None  # (n, 6, 6) in the joint frames
    has_dynamics: bool  # whether the robot has inertias and a coordinate to move them


def axis_directions(screws: Array) -> Array:
    """Return the unit vector that each joint turns about or slides along."""
    return np.where(screws[:, :3].any(axis=1, keepdims=True), screws[:, :3], screws[:, 3:])


def frame_along(z: Array, origin: Array, like: Array) -> Array:
    """Return a frame at ``origin`` with this z axis, and x as near as may be to an axis of ``like``."""
    x = like[:3, 0] if abs(like[:3, 0] @ z) < 0.9 else like[:3, 1]
    x = x - (x @ z) * z
    x /= np.linalg.norm(x)
    frame = np.eye(4)
    frame[:3] = np.column_stack([x, np.cross(z, x), z, origin])
    return frame


def nearest_on_axis(screw: Array, point: Array) -> Array:
    """Return the point of a joint's axis nearest ``point``. A prismatic axis passes through any point."""
    w, v = screw[:3], screw[3:]
    return np.cross(w, v) + (w @ point) * w if w.any() else point


def pack(robot: "Robot") -> Packed:
    """Return the kernel-ready form of ``robot``."""
    n = len(robot.screws)
    frames = np.empty((n, 4, 4))
    for i, (z, link) in enumerate(zip(axis_directions(robot.screws), robot.link_frames, strict=True)):
        frames[i] = frame_along(z, nearest_on_axis(robot.screws[i], link[:3, 3]), link)
    stations = np.concatenate([[np.eye(4)], frames, [robot.home]])
    steps = se3.inverse(stations[:-1]) @ stations[1:]

    # The geometry: each fixed step, and the motion of the joint that follows it.
    table = np.zeros((n + 1, COUPLING + robot.dof))
    table[:, ROTATION : ROTATION + 9] = steps[:, :3, :3].reshape(-1, 9)
    table[:, POSITION : POSITION + 3] = steps[:, :3, 3]
    w, v = robot.screws[:, :3], robot.screws[:, 3:]
    turns = w.any(axis=1)
    table[:n, TURN] = np.where(turns, 1.0, 0.0)
    table[:n, SLIDE] = np.where(turns, (w * v).sum(axis=1), 1.0)

    # How the joints' values follow from the coordinates.
    if robot.coupling is None:
        table[:n, COUPLING:] = np.eye(n)
    else:
        table[:n, COUPLED] = 1
        table[:n, OFFSET] = robot.offset
        table[:n, COUPLING:] = robot.coupling

    # The masses. A spatial inertia is [[I, m[c]], [-m[c], m 1]].
    links = se3.inverse(frames) @ robot.link_frames
    inertias = None
    if robot.inertias is not None:
        inertias = np.ascontiguousarray(move_inertia(robot.inertias, links))
        table[:n, MASS] = inertias[:, 3, 3]
        table[:n, MOMENT : MOMENT + 3] = inertias[:, [2, 0, 1], [4, 5, 3]]
        table[:n, INERTIA : INERTIA + 9] = inertias[:, :3, :3].reshape(-1, 9)
    has_dynamics = inertias is not None and robot.dof > 0
    return Packed(table, frames, np.ascontiguousarray(links), inertias, has_dynamics)
