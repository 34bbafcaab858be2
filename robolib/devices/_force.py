"""The six-axis force-torque sensor. A wrench is (m, f), and the sensor's own frame is {f}."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import GRAVITY, Array, as_array, as_each, as_positive, check_fields, frozen, not_negative
from robolib.devices._fields import expect
from robolib.errors import InputError
from robolib.geometry import se3, so3
from robolib.geometry._entries import times
from robolib.geometry._validate import as_rotation, as_transform


@dataclass(frozen=True, eq=False)
class ForceSensor:
    """A sensor behind a tool. It reads the wrench that the tool's side applies to it, in its own frame.

    Attributes:
        T_tf: The sensor's frame {f} seen from the tool's frame {t}; by default they coincide.
        mass, centre: The tool's mass in kg, and its centre of mass in {f}.
        bias: The reading under no load.
        noise: The standard deviation of a reading.
        limit: Readings are clipped to ± this; by default they are not.

    The last three are one number, or six in the order (m, f).
    """

    T_tf: Any = None
    mass: float = 0.0
    centre: Any = (0.0, 0.0, 0.0)
    bias: Any = 0.0
    noise: Any = 0.0
    limit: Any = None

    def __post_init__(self) -> None:
        T_tf = np.eye(4) if self.T_tf is None else as_transform(self.T_tf, "T_tf", batch=False)
        centre = frozen(as_array(self.centre, "centre", (3,), batch=False))
        check_fields(self, nonnegative="mass", T_tf=frozen(T_tf), centre=centre)
        bias = as_each(self.bias, "bias", (6,))
        noise = not_negative(as_each(self.noise, "noise", (6,)), "noise")
        check_fields(self, bias=frozen(bias), noise=frozen(noise))
        if self.limit is not None:
            limit = not_negative(as_each(self.limit, "limit", (6,)), "limit")
            check_fields(self, limit=frozen(limit))


def force_reading(
    sensor: ForceSensor,
    wrench: ArrayLike,
    R_sf: ArrayLike | None = None,
    *,
    gravity: ArrayLike = GRAVITY,
    rng: np.random.Generator | None = None,
) -> Array:
    """Return what the sensor reads while the surroundings apply ``wrench`` (..., 6) **to** the tool, in {t}.

    That is minus the ``wrench`` of a `dynamics.Run`. The tool's weight is added, but not its inertia: it
    needs ``R_sf``, the sensor's orientation in space. A sensor with noise needs ``rng``.

    >>> force_reading(ForceSensor(se3.make(p=[0, 0, -0.1])), [0, 0, 0, 20, 0, 0])
    array([ 0.,  2.,  0., 20.,  0.,  0.])
    """
    offset = _offset(sensor, R_sf, gravity)
    reading = se3.transform_wrench(se3.inverse(sensor.T_tf), as_array(wrench, "wrench", (6,))) + offset
    if sensor.noise.any():
        if not isinstance(rng, np.random.Generator):
            raise InputError("a sensor with noise needs rng, such as np.random.default_rng(0)")
        reading = reading + sensor.noise * rng.standard_normal(reading.shape)
    return reading if sensor.limit is None else np.clip(reading, -sensor.limit, sensor.limit)


def contact_wrench(
    sensor: ForceSensor, reading: ArrayLike, R_sf: ArrayLike | None = None, *, gravity: ArrayLike = GRAVITY
) -> Array:
    """Return the wrench on the tool in {t}: the reading, less bias and weight, moved to the tool's frame."""
    offset = _offset(sensor, R_sf, gravity)
    return se3.transform_wrench(sensor.T_tf, as_array(reading, "reading", (6,)) - offset)


def fit_tool(
    R_sf: ArrayLike, readings: ArrayLike, T_tf: ArrayLike | None = None, *, gravity: ArrayLike = GRAVITY
) -> ForceSensor:
    """Return the sensor whose bias, tool mass and centre best explain readings (n, 6) at rest in free air.

    The orientations (n, 3, 3) must show the sensor at least three different directions of gravity.
    """
    R = as_rotation(as_array(R_sf, "R_sf", (None, 3, 3), batch=False), "R_sf")
    F = as_array(readings, "readings", (len(R), 6), batch=False)
    g = as_array(gravity, "gravity", (3,), batch=False) @ R
    A = np.zeros((len(R), 6, 10))  # The unknowns are the bias, the mass, and the mass times the centre.
    A[:, :, :6], A[:, 3:, 6], A[:, :3, 7:] = np.eye(6), g, -so3.hat(g)
    x, _, rank, _ = np.linalg.lstsq(A.reshape(-1, 10), F.ravel(), rcond=1e-9)
    if rank < 10:
        raise InputError("R_sf must show the sensor at least three different directions of gravity")
    if x[6] <= 0:
        raise InputError(f"the readings give a mass of {x[6]:g} kg; check their sign and their order, (m, f)")
    return ForceSensor(T_tf, mass=x[6], centre=x[7:] / x[6], bias=x[:6])


def cross_calibration(radius: float) -> Array:
    """Return the matrix C (6, 8) with F = C w for a hub on four spokes, along +x, +y, −x and −y.

    Spoke j reports two forces applied at ``radius`` from the centre: w[2j] anticlockwise about z, and
    w[2j + 1] along z. The spokes carry nothing along their length.
    """
    out = np.array([[1.0, 0, 0], [0, 1, 0], [-1, 0, 0], [0, -1, 0]])
    up = np.broadcast_to([0.0, 0, 1], out.shape)
    forces = np.stack([np.cross(up, out), up], axis=1).reshape(8, 3)
    return np.c_[np.cross(as_positive(radius, "radius") * out.repeat(2, axis=0), forces), forces].T + 0.0


def _offset(sensor: ForceSensor, R_sf: ArrayLike | None, gravity: ArrayLike) -> Array:
    """Return the reading in free air."""
    expect(sensor, ForceSensor, "sensor")
    if not sensor.mass:
        return np.asarray(sensor.bias)
    if R_sf is None:
        raise InputError("R_sf, the sensor's orientation, is needed to find the tool's weight")
    g = as_array(gravity, "gravity", (3,), batch=False)
    weight = sensor.mass * times(as_rotation(R_sf, "R_sf").swapaxes(-1, -2), g)
    return np.asarray(sensor.bias + np.concatenate([np.cross(sensor.centre, weight), weight], axis=-1))
