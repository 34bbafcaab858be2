"""Mass properties of rigid bodies: uniform solids, composites and changes of frame."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from robolib import model
from robolib._arrays import (
    Array,
    as_array,
    as_nonnegative,
    as_nonnegative_number,
    as_positive,
    check_fields,
    frozen,
)
from robolib.errors import InputError
from robolib.model._robot import as_pose


@dataclass(frozen=True, eq=False)
class Body:
    """The mass properties of a rigid body, in some frame.

    Attributes:
        mass: In kg.
        com: (3,) the centre of mass, in m.
        inertia: (3, 3) about the centre of mass, along the frame's axes, in kg m². Its eigenvalues must
            obey the triangle inequality, as those of any real body do.
    """

    mass: float
    com: Array
    inertia: Array

    def __post_init__(self) -> None:
        inertia = as_array(self.inertia, "inertia", (3, 3), batch=False)
        slack = 1e-6 * np.abs(inertia).max() + 1e-15
        if np.abs(inertia - inertia.T).max() > slack:
            raise InputError("inertia must be a symmetric matrix")
        low, middle, high = np.linalg.eigvalsh(inertia)
        if low + middle < high - slack:
            raise InputError(
                f"no body has the principal inertias {low:.4g}, {middle:.4g} and {high:.4g}: "
                "none may be negative or exceed the sum of the other two"
            )
        com = frozen(as_array(self.com, "com", (3,), batch=False))
        check_fields(self, nonnegative="mass", com=com, inertia=frozen((inertia + inertia.T) / 2))


def point_mass(mass: float, position: ArrayLike = (0, 0, 0)) -> Body:
    """Return ``mass`` (kg) concentrated at ``position`` (m)."""
    return Body(mass, as_array(position, "position", (3,), batch=False), np.zeros((3, 3)))


def box(size: ArrayLike, *, mass: float | None = None, density: float | None = None) -> Body:
    """Return a uniform box about the origin, with edges ``size`` (m) along x, y and z.

    Give its ``mass`` (kg) or its ``density`` (kg/m³). An edge of zero makes a plate, and two a thin rod.

    >>> box((1, 2, 3), mass=12).inertia.diagonal()
    array([13., 10.,  5.])
    """
    edges = as_nonnegative(size, "size", (3,))
    return _solid(edges.prod(), edges**2 / 12, mass, density)


def cylinder(
    radius: float, length: float, *, mass: float | None = None, density: float | None = None
) -> Body:
    """Return a uniform solid cylinder about the origin, with its axis along z. See `box` for the mass."""
    r, h = as_nonnegative_number(radius, "radius"), as_nonnegative_number(length, "length")
    return _solid(np.pi * r**2 * h, np.array([r**2 / 4, r**2 / 4, h**2 / 12]), mass, density)


def ellipsoid(semi_axes: ArrayLike, *, mass: float | None = None, density: float | None = None) -> Body:
    """Return a uniform ellipsoid about the origin, with ``semi_axes`` (m) along x, y and z."""
    axes = as_nonnegative(semi_axes, "semi_axes", (3,))
    return _solid(4 / 3 * np.pi * axes.prod(), axes**2 / 5, mass, density)


def sphere(radius: float, *, mass: float | None = None, density: float | None = None) -> Body:
    """Return a uniform solid ball about the origin. See `box` for the mass."""
    return ellipsoid([as_nonnegative_number(radius, "radius")] * 3, mass=mass, density=density)


def placed(body: Body, where: ArrayLike) -> Body:
    """Return ``body``, which is given in frame b, as seen from frame a.

    ``where`` is the pose T_ab (4, 4), or just the position (3,) of b if their axes are parallel.
    """
    _require_body(body, "body")
    if as_array(where, "where", ()).ndim == 1:
        return Body(body.mass, body.com + as_array(where, "where", (3,), batch=False), body.inertia)
    T = as_pose(where, "where")
    R = T[:3, :3]
    return Body(body.mass, R @ body.com + T[:3, 3], R @ body.inertia @ R.T)


def combine(*bodies: Body) -> Body:
    """Return the one rigid body made of ``bodies``, which are all given in the same frame.

    >>> rod, ball = cylinder(0.02, 0.2, density=7500), sphere(0.1, density=7500)
    >>> dumbbell = combine(rod, placed(ball, (0, 0, 0.2)), placed(ball, (0, 0, -0.2)))
    >>> round(dumbbell.mass, 3), dumbbell.inertia.diagonal().round(3)
    (64.717, array([2.771, 2.771, 0.252]))
    """
    for body in bodies:
        _require_body(body, "each argument of combine")
    mass = sum(body.mass for body in bodies)
    if mass == 0:
        raise InputError("combine needs at least one body with mass")
    centre = np.sum([body.mass * body.com for body in bodies], axis=0) / mass
    return Body(mass, centre, np.sum([steiner(body, centre) for body in bodies], axis=0))


def steiner(body: Body, point: ArrayLike) -> Array:
    """Return the inertia (3, 3) of ``body`` about ``point``: I + m (dᵀd 1 − d dᵀ), with d = point − com.

    >>> steiner(box((3, 0, 0), mass=1), (1.5, 0, 0)).diagonal()  # a thin rod about its end: m l² / 3
    array([0., 3., 3.])
    """
    _require_body(body, "body")
    d = as_array(point, "point", (3,), batch=False) - body.com
    return body.inertia + body.mass * (d @ d * np.eye(3) - np.outer(d, d))


def principal_axes(body: Body) -> tuple[Array, Array]:
    """Return the principal inertias (3,), smallest first, and a rotation whose columns are their axes."""
    _require_body(body, "body")
    moments, axes = np.linalg.eigh(body.inertia)
    axes[:, 2] = np.cross(axes[:, 0], axes[:, 1])
    return moments, axes


def spatial_inertia(body: Body) -> Array:
    """Return the (6, 6) matrix G that gives the kinetic energy ½ VᵀGV, for a twist V in the body's frame."""
    _require_body(body, "body")
    return model.spatial_inertia(body.mass, body.com, body.inertia)


def _solid(volume: float, spread: Array, mass: float | None, density: float | None) -> Body:
    """Build a symmetric solid from the mean of x², y² and z² over its volume."""
    if (mass is None) == (density is None):
        raise InputError("give either mass or density, not both or neither")
    if mass is None and volume == 0:
        raise InputError("a solid with no volume has no mass at any density; give mass instead")
    total = as_positive(density, "density") * volume if mass is None else as_positive(mass, "mass")
    return Body(total, np.zeros(3), total * np.diag(spread.sum() - spread))


def _require_body(value: object, name: str) -> None:
    if not isinstance(value, Body):
        raise InputError(f"{name} must be a Body, such as box(...) returns; got {value!r:.60}")
