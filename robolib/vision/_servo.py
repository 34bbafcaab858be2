"""Controllers f(t, q, qd, pixels) for an arm whose tip frame is a camera, and the loop that runs them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib import devices, dynamics, kinematics
from robolib._arrays import Array, as_array, as_count, as_nonnegative_number, as_points, as_positive, frozen
from robolib.control._arguments import Integral, as_gain
from robolib.devices._fields import expect
from robolib.dynamics._sampling import Outcome, as_callback
from robolib.errors import InputError
from robolib.geometry import se3
from robolib.model import Robot
from robolib.vision._laws import Law

Controller = Callable[[float, Array, Array, Array], Any]
_DRIVE_PERIOD = 0.005


@dataclass(frozen=True, eq=False, repr=False)
class ServoRun(Outcome):
    """The record of `simulate`, with a row for each of its k camera frames.

    Attributes:
        t, status, reason: As in a `dynamics.Run`. Losing a feature stops the run.
        q, qd: (k, dof) the state.
        pixels: (k, n, 2) where the points truly appear, without noise or delay. NaN behind the camera.
        lost: The indices of the points that left the image in the last frame; empty if none did.
    """

    q: Array
    qd: Array
    pixels: Array
    lost: tuple[int, ...]

    @property
    def success(self) -> bool:
        """Whether the run neither diverged nor lost a feature."""
        return not self.diverged and not self.lost


def resolved_velocity(model: Any, camera: devices.Camera, law: Law, gain: ArrayLike) -> Controller:
    """Return the controller that asks a `velocity_drive` for the joint rates q̇ = −(L J_b)⁺ K e.

    ``model``, a Robot or a Plant, and ``camera`` are what it believes. ``gain`` is K in 1/s: one number, one
    for each error, or a matrix.
    """
    measure, gain = _measurer(_as_plant(model).robot, camera, law), as_array(gain, "gain", ())

    def controller(t: float, q: Array, qd: Array, pixels: Array) -> Array:
        e, A = measure(q, pixels)
        return -np.asarray(np.linalg.lstsq(A, as_gain(gain, "gain", len(e)) @ e, rcond=1e-9)[0], dtype=float)

    return controller


def pd_gravity(model: Any, camera: devices.Camera, law: Law, kp: ArrayLike, kd: ArrayLike) -> Controller:
    """Return the controller of torques τ = g(q) − (L J_b)ᵀ K_p e − K_d q̇, which needs no drive.

    K_p acts on the errors and K_d on the joints; each is one number, a diagonal or a matrix.
    """
    plant = _as_plant(model)
    robot = plant.loaded_robot
    measure, Kd = _measurer(robot, camera, law), as_gain(kd, "kd", robot.dof)
    kp = as_array(kp, "kp", ())

    def controller(t: float, q: Array, qd: Array, pixels: Array) -> Array:
        e, A = measure(q, pixels)
        weight = dynamics.gravity_torque(robot, q, gravity=plant.gravity)
        return weight - A.T @ as_gain(kp, "kp", len(e)) @ e - Kd @ qd

    return controller


def velocity_drive(model: Any, bandwidth: float = 80.0) -> Controller:
    """Return ``drive(t, q, qd, rates)``, a PI loop that gives the torques for the joint rates asked of it.

    It is inverse dynamics by ``model``, a Robot or a Plant, with q̈ = b ε + (b²/4) ∫ε for the rate error ε and
    the ``bandwidth`` b in rad/s. The integral takes up unknown loads, and starts again with each run.
    """
    plant, b = _as_plant(model), as_positive(bandwidth, "bandwidth")
    robot = plant.loaded_robot
    integral = Integral(robot.dof)

    def drive(t: float, q: Array, qd: Array, rates: Array) -> Array:
        qdd = b * (rates - qd) + b * b / 4 * integral.add(t, rates - qd)
        return dynamics.inverse(robot, q, qd, qdd, gravity=plant.gravity, rotors=plant.rotors)

    return drive


def simulate(
    plant: Any,
    controller: Controller,
    camera: devices.Camera,
    points: ArrayLike | Callable[[float], ArrayLike],
    q0: ArrayLike,
    *,
    duration: float,
    dt: float = 0.02,
    drive: Controller | None = None,
    delay: int = 0,
    noise: float = 0.0,
    seed: int = 0,
) -> ServoRun:
    """Run ``controller(t, q, qd, pixels)`` once a frame on `dynamics.simulate`, from rest at ``q0``.

    The run stops, and says so, at the first frame with a point out of view. Joint limits are not enforced.

    Args:
        plant, camera: The true Robot or Plant, and camera. Its frame is the tip's: see `model.with_tool`.
        points: (n, 3) in the space frame, or a function of t giving them. ``pixels`` (n, 2) is their image.
        dt: The time between frames, in s.
        drive: Turns the controller's result into torques at least every 5 ms. Without one, it is the torques.
        delay: The age of each picture, in whole frames. The first picture stands in for earlier ones.
        noise, seed: The standard deviation of Gaussian errors in the pixels, and their seed.
    """
    plant, dt = _as_plant(plant), as_positive(dt, "dt")
    expect(camera, devices.Camera, "camera")
    if not callable(controller):
        raise InputError(f"controller must be a function of (t, q, qd, pixels); got {controller!r:.60}")
    as_callback(drive, "drive", "t, q, qd, rates")
    delay, seed, noise = (
        as_count(delay, "delay"),
        as_count(seed, "seed"),
        as_nonnegative_number(noise, "noise"),
    )
    where = points if callable(points) else lambda t: points
    n, dof = len(as_points(where(0.0), "points", 3)), plant.robot.dof
    ticks = 1 if drive is None else int(np.ceil(dt / _DRIVE_PERIOD - 1e-9))
    rng, command = np.random.default_rng(seed), np.zeros(dof)
    frames: list[Array] = []
    lost: list[int] = []

    def sample(t: float, q: Array, qd: Array) -> Any:
        nonlocal command
        if round(t / dt * ticks) % ticks == 0:
            T_cs = se3.inverse(kinematics.forward(plant.robot, q))
            p = se3.apply(T_cs, as_points(where(t), "points", 3, count=n))
            ahead = p[:, 2] > 0
            frames.append(np.full((n, 2), np.nan))
            frames[-1][ahead] = devices.project(camera, p[ahead])
            inside = (frames[-1] >= 0) & (frames[-1] <= [camera.width, camera.height])
            lost.extend(np.flatnonzero(~inside.all(axis=1)).tolist())
            if lost:
                return np.zeros(dof)
            seen = frames[max(len(frames) - 1 - delay, 0)] + rng.normal(0, noise, (n, 2))
            command = _as_command(controller(t, q.copy(), qd.copy(), seen), dof)
        return command if drive is None or not np.isfinite(command).all() else drive(t, q, qd, command)

    def until(t: float, q: Array, qd: Array) -> str:
        return f"point{'s' * (len(lost) > 1)} {', '.join(map(str, lost))} left the image" if lost else ""

    run = dynamics.simulate(plant, sample, q0, duration=duration, dt=dt / ticks, until=until)
    t, q, qd = (frozen(signal[::ticks]) for signal in (run.t, run.q, run.qd))
    return ServoRun(t, run.status, run.reason, q, qd, frozen(frames), tuple(lost))


def _as_plant(model: Any) -> dynamics.Plant:
    return model if isinstance(model, dynamics.Plant) else dynamics.Plant(model)


def _as_command(value: Any, dof: int) -> Array:
    """Return a number for each joint. NaN and infinity pass, for the simulator to report as divergence."""
    try:
        return np.array(value, dtype=float).reshape(dof)
    except (TypeError, ValueError):
        raise InputError(
            f"the controller must return {dof} numbers, one a joint; got {value!r:.60}"
        ) from None


def _measurer(
    robot: Robot, camera: devices.Camera, law: Law
) -> Callable[[Array, Array], tuple[Array, Array]]:
    """Return the function of (q, pixels) that gives e and L J_b."""
    expect(camera, devices.Camera, "camera")
    if not callable(law):
        raise InputError(f"law must be a function of xy, such as image_based returns; got {law!r:.60}")

    def measure(q: Array, pixels: Array) -> tuple[Array, Array]:
        e, L = law(devices.normalise(camera, pixels))
        return e, L @ kinematics.jacobian(robot, q, frame="body")

    return measure
