"""The robot, and one step of its motion."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib import model
from robolib._arrays import Array, as_array, as_number, as_positive, as_positive_each, check_fields, frozen
from robolib.errors import InputError
from robolib.geometry import se3
from robolib.mobile._manipulator import manipulator_pose
from robolib.mobile._odometry import odometry
from robolib.mobile._wheels import WheeledBase, mecanum_base


@dataclass(frozen=True, eq=False)
class Porter:
    """Four driven wheels and a five-joint arm. `porter` makes one from its dimensions.

    Attributes:
        base: the wheels.
        arm: the arm, with its joint and speed limits. Its space frame is the chassis frame.
        wheel_limit: the top speed of each wheel, in rad/s.
        rest: (5,) a comfortable posture, well inside the joint limits.
    """

    base: WheeledBase
    arm: model.Robot
    wheel_limit: float
    rest: Array

    def __post_init__(self) -> None:
        if not isinstance(self.base, WheeledBase) or len(self.base.radii) != 4:
            raise InputError(f"base must be a WheeledBase with four wheels; got {self.base!r:.60}")
        if not isinstance(self.arm, model.Robot) or self.arm.dof != 5:
            raise InputError(f"arm must be a Robot with five joints; got {self.arm!r:.60}")
        check_fields(
            self, positive="wheel_limit", rest=frozen(as_array(self.rest, "rest", (5,), batch=False))
        )

    @property
    def speed_limits(self) -> Array:
        """The largest size (9,) of each entry of a command."""
        return np.concatenate([np.full(4, self.wheel_limit), self.arm.velocity_limits])

    @property
    def extent(self) -> Array:
        """The chassis is the box |x| ≤ extent[0], |y| ≤ extent[1], z ≤ extent[2], wheels included."""
        radius = self.base.radii.max()
        x, y = np.abs(self.base.positions).max(axis=0)
        return np.array([x + radius, y + radius / 3, 2.3 * radius])


def porter(
    *,
    half_length: float = 0.2,
    half_width: float = 0.16,
    radius: float = 0.06,
    mount: float = 0.16,
    shoulder: float = 0.26,
    upper: float = 0.28,
    fore: float = 0.25,
    hand: float = 0.14,
    wheel_limit: float = 12.0,
    joint_speed: ArrayLike = 1.5,
) -> Porter:
    """Return the capstone's robot, a design of this book. Lengths are in metres and speeds in rad/s.

    The first three arguments are those of `mobile.mecanum_base`. The shoulder is ``mount`` ahead of the
    chassis's centre and ``shoulder`` above the floor. With every joint at zero, the links ``upper``,
    ``fore`` and ``hand`` point straight up and the hand's axes are the chassis's. Joints 1 and 5 then turn
    about z and the other three about y.

    >>> porter().arm.home[:3, 3].round(9)
    array([0.16, 0.  , 0.93])
    """
    lengths = {"shoulder": shoulder, "upper": upper, "fore": fore, "hand": hand}
    z = np.cumsum([as_positive(length, name) for name, length in lengths.items()])
    x = as_number(mount, "mount")
    points = np.array([[x, 0, height] for height in (0.65 * z[0], *z[:3], z[2] + 0.4 * (z[3] - z[2]))])
    axes = np.eye(3)[[2, 1, 1, 1, 2]]
    arm = model.from_screws(
        np.hstack([axes, np.cross(points, axes)]),
        se3.make(p=[x, 0, z[3]]),
        link_frames=se3.make(p=points),
        joint_names=("waist", "shoulder", "elbow", "wrist", "roll"),
        limits=np.radians([[-100, 100], [-30, 100], [10, 140], [-70, 100], [-150, 150]]),
        velocity_limits=as_positive_each(joint_speed, "joint_speed", 5),
        name="porter",
    )
    base = mecanum_base(half_length, half_width, as_positive(radius, "radius"))
    return Porter(base, arm, wheel_limit, np.radians([0, 50, 80, 5, 0]))


def as_porter(robot: Any) -> Porter:
    """Return ``robot`` if it is a `Porter`."""
    if not isinstance(robot, Porter):
        raise InputError(f"robot must be a Porter, such as porter() gives; got {robot!r:.60}")
    return robot


def hand_pose(robot: Porter, state: ArrayLike) -> Array:
    """Return T_se (..., 4, 4), the frame between the fingertips, for states (..., 8)."""
    state = as_array(state, "state", (8,))
    return manipulator_pose(as_porter(robot).arm, state[..., :3], state[..., 3:])


def step(robot: Porter, state: ArrayLike, command: ArrayLike, dt: float, *, slip: float = 0.0) -> Array:
    """Return the state (8,) after ``command`` (9,) has been held for ``dt`` seconds.

    Each speed is clipped to its own limit, and a joint goes no further than its stop. The chassis follows
    the arc of its twist, but loses the fraction ``slip`` of every wheel's turn. φ is not wrapped.

    >>> robot = porter()
    >>> step(robot, [0, 0, 0, *robot.rest], [100] * 4 + [0] * 5, 1)[:3].round(9) + 0
    array([0.  , 0.72, 0.  ])
    """
    state, limits = as_array(state, "state", (8,), batch=False), as_porter(robot).speed_limits
    turns = as_positive(dt, "dt") * np.clip(as_array(command, "command", (9,), batch=False), -limits, limits)
    if not 0 <= as_array(slip, "slip", (), batch=False) < 1:
        raise InputError(f"slip must be at least 0 and below 1; got {slip:g}")
    pose = odometry(robot.base, state[:3], (1 - slip) * turns[:4])[-1]
    return np.concatenate([pose, np.clip(state[3:] + turns[4:], *robot.arm.limits.T)])
