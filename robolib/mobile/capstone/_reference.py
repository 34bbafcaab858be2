"""Where the hand should be at each tick, and whether it should be closed."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib import trajectory
from robolib._arrays import Array, as_array, as_positive, check_fields, frozen
from robolib.errors import InputError
from robolib.geometry import se3, so3
from robolib.geometry._validate import as_transform
from robolib.mobile.capstone._cube import cube_pose, grasp

_MOST_TICKS = 20_000
_QUINTIC_PEAK = 15 / 8


@dataclass(frozen=True, eq=False, repr=False)
class Reference:
    """A motion of the hand, sampled at 2 to 20 000 ticks.

    Attributes:
        poses: (n, 4, 4) the desired T_se at the times 0, dt, 2 dt, ...
        closed: (n,) whether the gripper is told to close from each tick to the next.
        dt: the controller's period, in seconds.
        phases: a name for what happens at each tick; by default "fingers open" or "fingers closed".
    """

    poses: Array
    closed: Any
    dt: float = 0.1
    phases: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        poses = as_array(self.poses, "poses", (None, 4, 4), batch=False)
        if not 2 <= len(poses) <= _MOST_TICKS:
            raise InputError(f"poses must hold 2 to {_MOST_TICKS} ticks; got {len(poses)}")
        closed = as_array(self.closed, "closed", (len(poses),), batch=False)
        if not np.isin(closed, (0, 1)).all():
            raise InputError("closed must hold only True and False")
        phases = tuple(self.phases) or tuple(f"fingers {'closed' if flag else 'open'}" for flag in closed)
        if len(phases) != len(poses):
            raise InputError(f"phases must name each of the {len(poses)} ticks; got {len(phases)}")
        flags = closed.astype(bool)
        flags.flags.writeable = False
        check_fields(
            self, positive="dt", poses=frozen(as_transform(poses, "poses")), closed=flags, phases=phases
        )

    def __repr__(self) -> str:
        return f"<Reference of {len(self.poses)} ticks, {self.t[-1]:.4g} s>"

    @property
    def t(self) -> Array:
        """The times (n,) of the ticks."""
        return self.dt * np.arange(len(self.poses), dtype=float)

    @property
    def twists(self) -> Array:
        """The body twists (n, 6) that lead from each pose to the next in one tick. The last is zero."""
        return np.pad(se3.log(se3.inverse(self.poses[:-1]) @ self.poses[1:]) / self.dt, ((0, 1), (0, 0)))


def pick_and_place(
    T_start: ArrayLike,
    cube: ArrayLike,
    goal: ArrayLike,
    *,
    tilt: float = np.pi / 4,
    face: int = 0,
    clearance: float = 0.15,
    speed: float = 0.4,
    turn_rate: float = 0.5,
    dwell: float = 0.7,
    dt: float = 0.1,
) -> Reference:
    """Return the eight phases that take the hand from ``T_start`` to move a cube from ``cube`` to ``goal``.

    Both are (φ, x, y). The hand takes the `grasp` of ``tilt`` and ``face``, comes and goes through points
    ``clearance`` metres above the cube's two places, and waits ``dwell`` seconds for the fingers. Each move
    is a straight line and a steady turn under a quintic time scaling. It lasts the fewest ticks that keep
    within ``speed`` (m/s) and ``turn_rate`` (rad/s), and at least a second.
    """
    here = as_transform(T_start, "T_start", batch=False)
    places = as_array(cube, "cube", (3,), batch=False), as_array(goal, "goal", (3,), batch=False)
    pick, place = cube_pose(places) @ grasp(tilt, face)
    up = se3.make(p=[0, 0, as_positive(clearance, "clearance")])
    speed, turn_rate = as_positive(speed, "speed"), as_positive(turn_rate, "turn_rate")
    dwell, dt = as_positive(dwell, "dwell"), as_positive(dt, "dt")
    poses: list[Array] = []
    closed: list[bool] = []
    phases: list[str] = []
    for phase, there, shut in [
        ("approach", up @ pick, False),
        ("descend", pick, False),
        ("close", pick, True),
        ("lift", up @ pick, True),
        ("carry", up @ place, True),
        ("lower", place, True),
        ("open", place, False),
        ("retreat", up @ place, False),
    ]:
        distance = float(np.linalg.norm(there[:3, 3] - here[:3, 3]))
        angle = float(so3.distance(here[:3, :3], there[:3, :3]))
        moving = max(1.0, _QUINTIC_PEAK * distance / speed, _QUINTIC_PEAK * angle / turn_rate)
        ticks = max(1, int(np.ceil((dwell if phase in ("close", "open") else moving) / dt - 1e-9)))
        if len(poses) + ticks >= _MOST_TICKS:
            raise InputError(f"the motion needs more than {_MOST_TICKS} ticks: raise dt or the speeds")
        s = trajectory.quintic(0, 1, ticks)(np.arange(ticks)).position
        poses.extend(trajectory.decoupled_path(here, there)(s).position)
        closed += [shut] * ticks
        phases += [phase] * ticks
        here = there
    return Reference(np.array([*poses, here]), [*closed, False], dt, (*phases, "retreat"))
