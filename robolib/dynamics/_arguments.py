"""Checks of the arguments that the dynamics functions share, and a robot in the form that they read."""

import math
from typing import Any

import numpy as np

from robolib._arrays import GRAVITY, Array, as_array, as_nonnegative
from robolib.errors import InputError
from robolib.geometry._entries import common_batch
from robolib.model._robot import Robot, as_robot

_DOWN = np.array(GRAVITY)


def dof_of(robot: Robot) -> int:
    """Return the number of coordinates of a robot that can move."""
    if as_robot(robot).dof == 0:
        raise InputError(f"{robot.name!r} has no moving joints, so it has no dynamics")
    return robot.dof


def inertias_of(robot: Robot) -> Array:
    """Return the (n, 6, 6) spatial inertias of a robot that has them."""
    dof_of(robot)
    if robot.inertias is None:
        raise InputError(f"{robot.name!r} has no inertias; give its links some with dynamics.with_bodies")
    return robot.inertias


def chain_of(robot: Robot) -> Array:
    """Return the packed table of a robot that has inertias and can move."""
    try:
        packed = robot._packed
        if packed.has_dynamics:
            return packed.table
    except AttributeError:
        pass  # It is no robot.
    inertias_of(robot)  # This raises the error that says what is missing.
    return robot._packed.table


def as_gravity(value: Any) -> Array:
    """Return the gravity vector (3,)."""
    if value is GRAVITY:
        return _DOWN
    if isinstance(value, int | float):
        raise InputError(f"gravity must be a vector, such as (0, 0, {-abs(value):g}); got {value!r}")
    return as_array(value, "gravity", (3,), batch=False)


def per_joint(value: Any, name: str, n: int) -> Array:
    """Return (n,) numbers, none below zero, from as many or from one for all the joints."""
    return as_nonnegative(value, name, (n,) if np.iterable(value) else ()) + np.zeros(n)


def as_rows(n: int, **values: Any) -> tuple[tuple[int, ...], list[Array]]:
    """Broadcast named (..., n) arguments together. Return their batch shape, and each as (k, n) rows.

    The argument named ``tip_wrench`` has 6 columns instead.
    """
    arrays = {name: as_array(x, name, (6 if name == "tip_wrench" else n,)) for name, x in values.items()}
    batch = common_batch(**{name: array.shape[:-1] for name, array in arrays.items()})
    whole = [
        x if x.shape[:-1] == batch else np.broadcast_to(x, (*batch, x.shape[-1])) for x in arrays.values()
    ]
    return batch, [x.reshape(math.prod(batch), x.shape[-1]) for x in whole]


def massless(robot: Robot, joint: int) -> InputError:
    """Return the error for a mass matrix that cannot be inverted."""
    return InputError(
        f"the mass matrix is singular: joint {robot.joint_names[joint]!r} can accelerate without moving any "
        "inertia; give its link a mass and an inertia, or give rotors"
    )
