"""Which combinations of the inertial parameters show in the torques, and estimating them from data."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import GRAVITY, Array, above_zero, as_positive, frozen
from robolib.dynamics._arguments import as_gravity, as_rows, dof_of, per_joint
from robolib.dynamics._regressor import LINK_PARAMETERS, parameters, regressor
from robolib.errors import InputError
from robolib.model import Robot

MOST_LINKS = 60
_CHUNK = 2_000_000  # entries of the regressor held at a time


@dataclass(frozen=True, eq=False, repr=False)
class BaseParameters:
    """A smallest set of b combinations of the p standard parameters that determines the torques.

    The standard parameters are those of `parameters`, then each joint's reflected rotor inertia Ir if
    ``rotors``, then its viscous and Coulomb coefficients Fv and Fc if ``friction``.

    Attributes:
        names: Each combination written out, such as "Izz1 + 0.25 m2".
        columns: The b columns of the full regressor that are kept.
        combination: (b, p) matrix K. The base parameters are K π, and Y π = Y[:, columns] K π.
        robot, gravity, rotors, friction: What they were found for.
    """

    names: tuple[str, ...]
    columns: tuple[int, ...]
    combination: Array
    robot: Robot
    gravity: Array
    rotors: bool
    friction: bool

    def regressor(
        self, q: ArrayLike, qd: ArrayLike, qdd: ArrayLike, *, qd_ref: ArrayLike | None = None
    ) -> Array:
        """Return the base regressor (..., dof, b). See `dynamics.regressor`."""
        Y = _extended(self.robot, q, qd, qdd, self.gravity, self.rotors, self.friction, qd_ref)
        return Y[..., self.columns]

    def values(
        self, robot: Robot, *, rotors: ArrayLike = 0.0, viscous: ArrayLike = 0.0, coulomb: ArrayLike = 0.0
    ) -> Array:
        """Return the base parameters (b,) of a robot with this geometry and these drives."""
        standard = [parameters(robot)]
        if robot.screws.shape != self.robot.screws.shape or not (
            np.allclose(robot.screws, self.robot.screws)
            and np.allclose(robot.link_frames, self.robot.link_frames)
        ):
            raise InputError(f"robot must have the joints and link frames of {self.robot.name!r}")
        drives = {"rotors": rotors, "viscous": viscous, "coulomb": coulomb}
        for name, included in zip(drives, (self.rotors, self.friction, self.friction), strict=True):
            values = per_joint(drives[name], name, robot.dof)
            if values.any() and not included:
                raise InputError(f"these base parameters were found without {name}")
            if included:
                standard.append(values)
        return self.combination @ np.concatenate(standard)

    def __repr__(self) -> str:
        return f"<BaseParameters of {self.robot.name!r}: {len(self.names)} of {self.combination.shape[1]}>"


@dataclass(frozen=True, eq=False)
class Identification:
    """A least-squares estimate of the base parameters.

    Attributes:
        base: The `BaseParameters` that were estimated.
        values: (b,) the estimates.
        standard_errors: (b,) their standard deviations, if the torques' noise is white and the motion exact.
        residual: (dof,) the root-mean-square torque that the fit leaves unexplained at each joint.
        condition: The condition number of the stacked, weighted regressor with its columns scaled to unit
            length. Below about 100, the motion excites every parameter well.
    """

    base: BaseParameters
    values: Array
    standard_errors: Array
    residual: Array
    condition: float

    def predict(self, q: ArrayLike, qd: ArrayLike, qdd: ArrayLike) -> Array:
        """Return the torques (..., dof) that the estimate expects for a motion."""
        return self.base.regressor(q, qd, qdd) @ self.values


def base_parameters(
    robot: Robot,
    gravity: ArrayLike = GRAVITY,
    *,
    rotors: bool = False,
    friction: bool = False,
    tolerance: float = 1e-5,
) -> BaseParameters:
    """Find the base parameters from the robot's geometry, by sampling its regressor at fixed random states.

    A column that earlier ones explain is folded into them, so parameters regroup towards the base.
    ``tolerance`` is the share of the largest column below which a remainder counts as nothing; the default
    overlooks a right angle written as 1.570796.

    >>> from robolib import model
    >>> base_parameters(model.from_dh([[0.5, 0, 0, 0], [0.4, 0, 0, 0]]), gravity=(0, -9.81, 0)).names
    ('Izz1 + 0.25 m2', 'mx1 + 0.5 m2', 'my1', 'Izz2', 'mx2', 'my2')
    """
    n, g, links = dof_of(robot), as_gravity(gravity), len(robot.screws)
    if links > MOST_LINKS:
        raise InputError(f"base parameters are found for at most {MOST_LINKS} links; got {links}")
    q, qd, qdd = np.random.default_rng(0).uniform(-2, 2, (3, 40 + 40 * links // n, n))
    Y = _extended(robot, q, qd, qdd, g, rotors, friction, None)
    Y = _triangle(Y.reshape(-1, Y.shape[-1]))
    lengths = np.linalg.norm(Y, axis=0)
    floor = as_positive(tolerance, "tolerance") * lengths.max()
    columns, remainder = [], Y.copy()
    for j in range(Y.shape[1]):
        length = np.linalg.norm(remainder[:, j])
        if length > floor:
            columns.append(j)
            direction = remainder[:, j] / length
            remainder -= np.outer(direction, direction @ remainder)
    K = np.linalg.lstsq(Y[:, columns], Y, rcond=None)[0]
    K[np.abs(K) * lengths[columns, None] < 1e-11 * lengths.max()] = 0
    K[:, columns] = np.eye(len(columns))

    symbols = [f"{name}{i + 1}" for i in range(links) for name in LINK_PARAMETERS]
    if rotors:
        symbols += [f"Ir{i + 1}" for i in range(n)]
    if friction:
        symbols += [f"{name}{i + 1}" for name in ("Fv", "Fc") for i in range(n)]
    names = tuple(
        _sum(row, symbols, np.abs(row) * lengths[j] > floor) for row, j in zip(K, columns, strict=True)
    )
    return BaseParameters(names, tuple(columns), frozen(K), robot, frozen(g), bool(rotors), bool(friction))


def identify(
    base: BaseParameters,
    q: ArrayLike,
    qd: ArrayLike,
    qdd: ArrayLike,
    tau: ArrayLike,
    *,
    noise: ArrayLike | None = None,
) -> Identification:
    """Estimate the base parameters from samples (..., dof) of a motion and its torques, by least squares.

    ``noise`` (dof,) is the standard deviation of each joint's torque; its equations are weighted by the
    inverse. Without it, all joints count alike. A motion that leaves parameters undetermined is refused,
    with their names.
    """
    if not isinstance(base, BaseParameters):
        raise InputError(f"base must be the result of dynamics.base_parameters(robot); got {base!r:.60}")
    n, b = base.robot.dof, len(base.names)
    _, (q, qd, qdd, tau) = as_rows(n, q=q, qd=qd, qdd=qdd, tau=tau)
    if tau.size <= b:
        raise InputError(f"{b} base parameters need at least {b // n + 1} samples; got {len(q)}")
    spread = per_joint(1.0 if noise is None else noise, "noise", n)
    above_zero(spread, "noise")

    size = max(1, _CHUNK // (n * base.combination.shape[1]))
    chunks = [slice(start, start + size) for start in range(0, len(q), size)]
    R = np.empty((0, b + 1))  # the triangular factor of [Y τ] so far
    for k in chunks:
        rows = (
            np.concatenate([base.regressor(q[k], qd[k], qdd[k]), tau[k, :, None]], axis=2) / spread[:, None]
        )
        R = _triangle(np.vstack([R, rows.reshape(-1, b + 1)]))
    lengths = np.linalg.norm(R[:, :b], axis=0)
    lengths = np.where(lengths > 1e-10 * lengths.max(), lengths, np.inf)
    U, singular, Vt = np.linalg.svd(R[:b, :b] / lengths)
    hidden = np.linalg.norm(Vt[singular <= 1e-9], axis=0) > 1e-3
    if hidden.any():
        names = [name.split()[0] for name, lost in zip(base.names, hidden, strict=True) if lost]
        raise InputError(
            f"this motion does not determine {len(names)} of the {b} base parameters ({', '.join(names[:12])}"
            f"{', …' * (len(names) > 12)}); move every joint, both ways and at several frequencies"
        )
    root = Vt.T / singular / lengths[:, None]  # root @ root.T = (YᵀY)⁻¹
    values = root @ U.T @ R[:b, b]
    errors = abs(R[b, b]) / np.sqrt(tau.size - b) * np.linalg.norm(root, axis=1)
    misfit = np.vstack([base.regressor(q[k], qd[k], qdd[k]) @ values - tau[k] for k in chunks])
    residual = np.sqrt((misfit**2).mean(axis=0))
    return Identification(
        base, frozen(values), frozen(errors), frozen(residual), float(singular[0] / singular[-1])
    )


def _extended(
    robot: Robot, q: Any, qd: Any, qdd: Any, gravity: Array, rotors: bool, friction: bool, qd_ref: Any
) -> Array:
    """Return the regressor with the drives' columns after the links'."""
    Y = regressor(robot, q, qd, qdd, gravity, qd_ref=qd_ref)
    signals = []
    if rotors:
        signals.append(qdd)
    if friction:
        signals.append(qd if qd_ref is None else qd_ref)  # viscous
        signals.append(np.sign(qd))  # Coulomb
    blocks = [np.broadcast_to(x, Y.shape[:-1])[..., None] * np.eye(robot.dof) for x in signals]
    return np.concatenate([Y, *blocks], axis=-1)


def _triangle(A: Array) -> Array:
    """Return a triangular R with RᵀR = AᵀA: all that least squares needs of A's many rows."""
    return np.asarray(np.linalg.qr(A, mode="r"))


def _sum(row: Array, symbols: list[str], shown: Any) -> str:
    terms = (f"{'−' if row[j] < 0 else '+'} {abs(row[j]):.4g} {symbols[j]}" for j in np.flatnonzero(shown))
    return " ".join(terms).replace(" 1 ", " ").removeprefix("+ ")
