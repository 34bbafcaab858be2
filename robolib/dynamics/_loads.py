"""What a real arm carries and overcomes: its links' masses, a payload, rotors and friction."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_array, as_nonnegative_number, not_negative, one_of
from robolib.dynamics._arguments import dof_of, inertias_of, per_joint
from robolib.dynamics._bodies import Body, point_mass, spatial_inertia
from robolib.errors import InputError
from robolib.geometry import se3
from robolib.geometry._entries import common_batch
from robolib.model import Robot
from robolib.model._inertia import move_inertia


def with_bodies(robot: Robot, bodies: Sequence[Body], frame: str = "link") -> Robot:
    """Return the robot with one `Body` as each of its n moving links.

    Each body is given in its link's frame, ``robot.link_frames[i]``, whose origin is on the link's joint.
    With ``frame="space"`` they are given in the space frame instead, with every joint at zero.
    """
    dof_of(robot)
    n = len(robot.screws)
    if not isinstance(bodies, Sequence) or len(bodies) != n:
        raise InputError(f"bodies must be a list of {n}, a Body for each moving link; got {bodies!r:.60}")
    inertias = np.array([spatial_inertia(body) for body in bodies])
    if one_of(frame, "frame", ("link", "space")) == "space":
        inertias = move_inertia(inertias, se3.inverse(robot.link_frames))
    return replace(robot, inertias=inertias)


def with_payload(robot: Robot, payload: Body | float) -> Robot:
    """Return the robot holding ``payload``: a `Body` given in the tip's frame, or a mass in kg at the tip."""
    inertias = inertias_of(robot).copy()
    body = payload if isinstance(payload, Body) else point_mass(as_nonnegative_number(payload, "payload"))
    inertias[-1] += move_inertia(spatial_inertia(body), se3.inverse(robot.link_frames[-1]) @ robot.home)
    return replace(robot, inertias=inertias)


def reflected_inertia(rotor_inertia: ArrayLike, gear_ratio: ArrayLike) -> Array:
    """Return G² I, the inertia that a joint feels from a rotor of inertia I that turns G times as fast.

    This is the ``rotors`` argument of the other functions. It leaves out the coupling between a rotor's spin
    and the rotation of the link that carries it, which is G times smaller; `symbolic.lagrange_dh` keeps it.

    >>> reflected_inertia(2e-5, [100, 50])
    array([0.2 , 0.05])
    """
    inertia, ratio = as_array(rotor_inertia, "rotor_inertia", ()), as_array(gear_ratio, "gear_ratio", ())
    common_batch(rotor_inertia=inertia.shape, gear_ratio=ratio.shape)
    return ratio**2 * not_negative(inertia, "rotor_inertia")


def friction_torque(qd: ArrayLike, viscous: ArrayLike = 0.0, coulomb: ArrayLike = 0.0) -> Array:
    """Return b q̇ + c sgn(q̇), (..., dof): the torques spent on friction. Add them to those of `inverse`.

    ``viscous`` b is in N m s/rad and ``coulomb`` c in N m; each is (dof,), or one number for all joints.

    >>> friction_torque([2, -1, 0], viscous=0.5, coulomb=3)
    array([ 4. , -3.5,  0. ])
    """
    qd = as_array(qd, "qd", (None,))
    n = qd.shape[-1]
    return per_joint(viscous, "viscous", n) * qd + per_joint(coulomb, "coulomb", n) * np.sign(qd)
