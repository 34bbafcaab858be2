"""The general closed chain, and its loop equations."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_count, check_fields, frozen, one_of
from robolib.errors import InputError
from robolib.geometry import se3
from robolib.kinematics._forward import forward
from robolib.kinematics._jacobian import jacobian
from robolib.model._robot import Robot, as_robot
from robolib.model._screws import body_screws

MOTIONS = ("x", "y", "z", "rx", "ry", "rz")  # The rows of a geometric Jacobian.
_MOST_JOINTS, _MOST_LEGS = 300, 50
_DEFAULT: Any = None


@dataclass(frozen=True, eq=False, repr=False)
class Mechanism:
    """Open chains that all end in one frame, the platform's. ``dataclasses.replace`` gives a changed copy.

    A configuration q (n,) lists the coordinates of the first leg, then of the second, and so on. A U joint
    is two R joints and an S joint three, which lock when the middle one has turned by 90°. Leave out idle
    freedoms, which no actuator holds: write an SPS leg as UPS. Joint limits and collisions are ignored.

    Attributes:
        legs: 2 to 50 robots in one space frame, with up to 300 coordinates in all.
        active: the places in q, counted from 0, of the driven joints. The rest are passive.
        home: (n,) the configuration that solvers start from; zero by default.
        task: the platform's motions that matter, among "x", "y", "z", "rx", "ry" and "rz", in space axes.
        freedoms: the dimension of the configuration space; by default, one for each active joint.
    """

    legs: tuple[Robot, ...]
    active: tuple[int, ...]
    home: Array = _DEFAULT
    task: tuple[str, ...] = MOTIONS
    freedoms: int = _DEFAULT

    def __post_init__(self) -> None:
        legs = tuple(as_robot(leg, "each leg") for leg in _listed(self.legs, "legs"))
        n = sum(leg.dof for leg in legs)
        if not 2 <= len(legs) <= _MOST_LEGS or n > _MOST_JOINTS:
            raise InputError(
                f"a mechanism has 2 to {_MOST_LEGS} legs and at most {_MOST_JOINTS} coordinates; "
                f"got {len(legs)} and {n}"
            )
        active = tuple(as_count(i, "each of active", n - 1) for i in _listed(self.active, "active"))
        task = tuple(one_of(motion, "each of task", MOTIONS) for motion in _listed(self.task, "task"))
        for name, items in ("active", active), ("task", task):
            if not items or len(set(items)) < len(items):
                raise InputError(f"{name} must have at least one entry, and none twice; got {items}")
        home = np.zeros(n) if self.home is None else as_array(self.home, "home", (n,), batch=False)
        freedoms = len(active) if self.freedoms is None else as_count(self.freedoms, "freedoms", n)
        check_fields(self, legs=legs, active=active, home=frozen(home), task=task, freedoms=freedoms)

    @property
    def passive(self) -> tuple[int, ...]:
        """The places in q of the joints that have no actuator."""
        return tuple(i for i in range(len(self.home)) if i not in self.active)

    def split(self, q: ArrayLike) -> list[Array]:
        """Return each leg's share of a configuration (n,)."""
        q = as_array(q, "q", self.home.shape, batch=False)
        return np.split(q, np.cumsum([leg.dof for leg in self.legs[:-1]]))

    @cached_property
    def _size(self) -> float:
        """A typical length, so that tolerances suit a mechanism of any size."""
        screws = np.vstack([body_screws(leg) for leg in self.legs])
        levers = np.linalg.norm(screws[screws[:, :3].any(axis=1), 3:], axis=1)
        return float(levers.max()) if levers.max(initial=0) > 1e-12 else 1.0

    @cached_property
    def _units(self) -> Array:
        """A typical change (n,) of each coordinate: the size for a slide, or one radian."""
        turns = []
        for leg in self.legs:
            drives = np.eye(leg.dof) if leg.coupling is None else leg.coupling
            turns.append(drives[leg.screws[:, :3].any(axis=1)].any(axis=0))
        return np.where(np.concatenate(turns), 1.0, self._size)

    def __repr__(self) -> str:
        return f"<Mechanism: legs {', '.join(leg.joint_types for leg in self.legs)}; active {self.active}>"


def closure_error(mechanism: Mechanism, q: ArrayLike) -> Array:
    """Return g(q), (6(k − 1),) for k legs: the twists log(T₁⁻¹Tᵢ), all zero when the loops are closed."""
    first, *others = tip_poses(mechanism, q)
    return se3.log(se3.inverse(first) @ np.array(others)).ravel()


def constraint_jacobian(mechanism: Mechanism, q: ArrayLike) -> Array:
    """Return H, (6(k − 1), n), for which H q̇ = 0. Where the loops are closed it is ∂g/∂q.

    Each block of six rows is Jᵢq̇ᵢ − J₁q̇₁ with body Jacobians. In a planar mechanism half the rows are zero.
    """
    J = leg_jacobians(mechanism, q, "body")
    return np.vstack(J[1:] - J[0])


def tip_poses(mechanism: Mechanism, q: ArrayLike) -> list[Array]:
    """Return the platform's pose according to each leg."""
    shares = as_mechanism(mechanism).split(q)
    return [forward(leg, share) for leg, share in zip(mechanism.legs, shares, strict=True)]


def leg_jacobians(mechanism: Mechanism, q: ArrayLike, frame: str) -> Any:
    """Return each leg's Jacobian with zero columns for the other legs' joints, (k, 6, n)."""
    shares = as_mechanism(mechanism).split(q)
    J, start = np.zeros((len(shares), 6, len(mechanism.home))), 0
    for block, leg, share in zip(J, mechanism.legs, shares, strict=True):
        block[:, start : start + leg.dof] = jacobian(leg, share, frame)
        start += leg.dof
    return J


def twist_weights(mechanism: Mechanism, count: int) -> Array:
    """Return the factors (6 count,) that make stacked twists (ω, v) pure numbers."""
    return np.tile(np.repeat([1, 1 / mechanism._size], 3), count)


def as_mechanism(value: Any) -> Mechanism:
    """Return ``value`` if it is a Mechanism."""
    if not isinstance(value, Mechanism):
        advice = ": call its mechanism method first" if hasattr(value, "mechanism") else ""
        raise InputError(f"mechanism must be a parallel.Mechanism; got {type(value).__name__}{advice}")
    return value


def _listed(value: Any, name: str) -> Iterable[Any]:
    if not isinstance(value, Iterable):
        raise InputError(f"{name} must be a list; got {value!r:.60}")
    return value
