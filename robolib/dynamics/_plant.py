"""What the simulator moves: a robot with its drives, its load and its surroundings."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from robolib._arrays import GRAVITY, Array, as_array, as_limits, check_fields, frozen
from robolib.dynamics._arguments import as_gravity, chain_of, per_joint
from robolib.dynamics._bodies import Body
from robolib.dynamics._loads import with_payload
from robolib.dynamics._sampling import as_callback
from robolib.errors import InputError
from robolib.geometry._validate import unit
from robolib.model import Robot


@dataclass(frozen=True, eq=False)
class Surface:
    """An elastic half-space that the origin of the tip's frame can press into.

    At depth δ > 0 it pushes along its normal with k δ + d δ̇, and never pulls.

    Attributes:
        point: (3,) any point of the undeformed surface, in the space frame, in m.
        normal: (3,) points out of the material. It is scaled to unit length.
        stiffness: k, in N/m.
        damping: d, in N s/m.
        friction: Coulomb's μ. The tip sticks until the tangential force reaches μ times the normal one.
    """

    point: Any
    normal: Any
    stiffness: float
    damping: float = 0.0
    friction: float = 0.0

    def __post_init__(self) -> None:
        point = frozen(as_array(self.point, "point", (3,), batch=False))
        normal = frozen(unit(as_array(self.normal, "normal", (3,), batch=False), "normal"))
        check_fields(self, positive="stiffness", nonnegative="damping friction", point=point, normal=normal)


@dataclass(frozen=True, eq=False)
class Plant:
    """The true system that a controller acts on. ``dataclasses.replace`` gives a changed copy.

    (M + diag(rotors)) q̈ + c + g + viscous q̇ + coulomb sgn(q̇) = sat(τ) + disturbance + Jᵀ (wrench on the tip)

    Each field marked (dof,) may be one number for all joints. The robot's joint limits are not enforced.

    Attributes:
        robot: A robot with inertias.
        gravity: (3,) in m/s².
        rotors: (dof,) reflected rotor inertias; see `reflected_inertia`.
        viscous: (dof,) in N m s/rad.
        coulomb: (dof,) in N m. A joint at rest sticks until the other torques on it exceed this.
        torque_limits: (dof,) commands are clipped to ± these. None by default; try ``robot.effort_limits``.
        payload: A mass in kg at the tip, or a `Body` in the tip's frame.
        surfaces: Any number of `Surface`.
        disturbance: ``disturbance(t, q, qd)`` returns (dof,) torques that act on the joints.
        environment: ``environment(t, T, V)`` returns the wrench (m, f) that acts on the tip, given its pose
            T (4, 4) and velocity V = (ω, ṗ). Both V and the wrench are along the space frame's axes and at
            the tip's origin.
    """

    robot: Robot
    gravity: Any = GRAVITY
    rotors: Any = 0.0
    viscous: Any = 0.0
    coulomb: Any = 0.0
    torque_limits: Any = None
    payload: Body | float = 0.0
    surfaces: Any = ()
    disturbance: Callable[[float, Array, Array], Any] | None = None
    environment: Callable[[float, Array, Array], Any] | None = None

    def __post_init__(self) -> None:
        chain_of(self.loaded_robot)
        n = self.robot.dof
        surfaces = tuple(self.surfaces) if np.iterable(self.surfaces) else (self.surfaces,)
        if not all(isinstance(surface, Surface) for surface in surfaces):
            raise InputError(f"surfaces must be a list of dynamics.Surface; got {self.surfaces!r:.60}")
        as_callback(self.disturbance, "disturbance", "t, q, qd")
        as_callback(self.environment, "environment", "t, T, V")
        drives: dict[str, Any] = {
            name: frozen(per_joint(getattr(self, name), name, n)) for name in ("rotors", "viscous", "coulomb")
        }
        limits = frozen(as_limits(self.torque_limits, "torque_limits", n))
        check_fields(
            self, **drives, gravity=frozen(as_gravity(self.gravity)), torque_limits=limits, surfaces=surfaces
        )

    @cached_property
    def loaded_robot(self) -> Robot:
        """The robot with the payload in its last link: the exact model of this plant's rigid bodies."""
        return with_payload(self.robot, self.payload)
