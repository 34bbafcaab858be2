"""A sampled controller in closed loop with a robot."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from robolib._arrays import Array, as_positive, frozen, one_of
from robolib._compile import lazy
from robolib.dynamics import _workspace as at
from robolib.dynamics._arguments import chain_of, massless
from robolib.dynamics._plant import Plant
from robolib.dynamics._sampling import (
    UNSTABLE,
    Ended,
    Outcome,
    as_callback,
    as_substeps,
    call_user_function,
    check_until,
    initial_state,
    sample_times,
)
from robolib.errors import InputError
from robolib.model import Robot

_stepping = lazy("robolib.dynamics._stepping")


@dataclass(frozen=True, eq=False, repr=False)
class Run(Outcome):
    """The record of a simulation, with a row for each of its k samples. Every value in it is finite.

    Attributes:
        t: (k,) the sample times, from 0, in s.
        status: "finished", "stopped" (by ``until``) or "diverged".
        reason: A sentence that says when and why the run ended.
        q, qd: (k, dof) the state.
        command: (k, dof) what the controller asked for. It is zero in a last sample where it gave NaN.
        tau: (k, dof) the command within the torque limits, held until the next sample.
        wrench: (k, 6) the wrench (m, f) that the tip exerts on its surroundings, in the tip's frame.
        force: (k, 3) the same f along the space frame's axes.
    """

    q: Array
    qd: Array
    command: Array
    tau: Array
    wrench: Array
    force: Array


def simulate(
    plant: Plant | Robot,
    controller: Callable[..., Any] | None,
    q0: ArrayLike,
    qd0: ArrayLike | None = None,
    *,
    duration: float,
    dt: float = 0.001,
    wrench_sensor: bool = False,
    until: Callable[..., Any] | None = None,
    substeps: int | None = None,
    method: str = "rk4",
    bound: float = 1e3,
) -> Run:
    """Call ``controller(t, q, qd)`` every ``dt`` seconds, hold the torques it returns, and move the plant.

    Args:
        plant: A `Plant`, or a robot to stand for ``Plant(robot)``.
        controller: Called once for each sample, in order, so it may keep state. None gives no torque.
        q0, qd0: (dof,) the initial state; at rest by default.
        duration: In s, rounded up to whole samples.
        wrench_sensor: Pass the measured `Run.wrench` as a fourth argument to ``controller`` and ``until``.
        until: Called after the controller with the same arguments. A true result ends the run, and a string
            becomes its reason.
        substeps: Integration steps in a sample. By default, enough for steps of at most 2 ms that resolve
            the plant's surfaces and viscous friction. A stiff ``environment`` needs this set by hand.
        method: "rk4", "semi-implicit" or "euler".
        bound: The joint speed, in rad/s or m/s, past which the run has diverged.

    A run that diverges returns the samples so far: check `Run.diverged`. A wrong shape raises InputError.

    >>> from robolib import dynamics, model
    >>> slider = dynamics.with_bodies(model.from_dh([[0, 0, 0, 0]], "P"), [dynamics.point_mass(2)])
    >>> simulate(slider, None, [1.0], duration=1, until=lambda t, q, qd: q[0] < 0 and "it hit the floor")
    <Run of 453 samples: stopped at t = 0.452 s: it hit the floor>
    """
    if not isinstance(plant, Plant | Robot):
        raise InputError(f"plant must be a dynamics.Plant or a model.Robot; got {plant!r:.60}")
    plant = plant if isinstance(plant, Plant) else Plant(plant)
    as_callback(controller, "controller", "t, q, qd")
    as_callback(until, "until", "t, q, qd")
    n = plant.robot.dof
    times = sample_times(duration, dt, n)
    x = np.zeros((2, n))
    x[0] = initial_state(q0, "q0", n)
    if qd0 is not None:
        x[1] = initial_state(qd0, "qd0", n)
    world = _World(plant, x, float(times[1]), substeps, method, as_positive(bound, "bound"))

    states = np.empty((len(times), 2, n))
    commands = np.zeros((len(times), n))
    felt = np.zeros((len(times), 9))
    q, qd = x  # These are views, so they follow the state.
    applied = world.joints[at.APPLIED]
    limits = plant.torque_limits
    limited = np.isfinite(limits).any()
    touches = bool(plant.surfaces or plant.environment)
    end = Ended("finished", times[-1])
    try:
        for k, t in enumerate(times.tolist()):
            # Measure.
            states[k] = x
            if touches:
                world.measure(t, felt[k])
            sensed = (felt[k, :6].copy(),) if wrench_sensor else ()
            # Decide, and hold the torques within their limits.
            if controller is not None:
                tau = call_user_function(controller, "controller", n, t, q.copy(), qd.copy(), *sensed)
                commands[k] = tau
                applied[:] = np.maximum(np.minimum(tau, limits), -limits) if limited else tau
            if until is not None:
                check_until(until, t, q.copy(), qd.copy(), *sensed)
            # Move on to the next sample.
            if k + 1 < len(times):
                world.advance(t)
    except Ended as early:
        end = early
    signals = states[:, 0], states[:, 1], commands, commands.clip(-limits, limits), felt[:, :6], felt[:, 6:]
    return Run(
        frozen(times[: k + 1]), end.status, end.reason, *(frozen(signal[: k + 1]) for signal in signals)
    )


class _World:
    """A plant's tables and its state x = (q, qd), which the compiled steps change in place."""

    def __init__(self, plant: Plant, x: Array, dt: float, substeps: Any, method: str, bound: float) -> None:
        self.plant, self.x, self.dt, self.bound = plant, x, dt, bound
        self.substeps = 0 if substeps is None else as_substeps(substeps)
        self.method = at.METHODS[one_of(method, "method", at.METHODS)]
        self.joints = np.zeros((at.JOINT_ROWS, plant.robot.dof))
        self.joints[[at.ROTORS, at.VISCOUS, at.COULOMB]] = plant.rotors, plant.viscous, plant.coulomb
        surfaces = np.zeros((len(plant.surfaces), at.SURFACE_COLUMNS))
        for row, s in zip(surfaces, plant.surfaces, strict=True):
            row[: at.NORMAL_FORCE] = *s.point, *s.normal, s.stiffness, s.damping, s.friction
        self.tool = np.zeros((at.TOOL_ROWS, 3))
        self.tool[at.GRAVITY] = plant.gravity
        self.tables = chain_of(plant.loaded_robot), self.joints, surfaces, self.tool, x
        self.pose, self.scratch = np.eye(4), np.empty(9)
        self.velocity = self.tool[at.ANGULAR : at.LINEAR + 1].reshape(6)
        self.wrench = self.tool[at.TORQUE : at.FORCE + 1].reshape(6)

    def measure(self, t: float, felt: Array) -> None:
        """Write the wrench that the tip exerts now."""
        self._consult_environment(t, 0.0)
        _stepping.sense(*self.tables, 0.0, self.pose, felt)

    def advance(self, t: float) -> None:
        """Move on by one sample.

        The plant's Python functions are called for the predicted middle of each step and held over it.
        For a spring that is the leapfrog method: second order, with no steady gain of energy.
        """
        if self.plant.disturbance is None and self.plant.environment is None:
            self._integrate(t, self.dt, self.substeps)
            return
        steps = self.substeps or max(1, int(np.ceil(self.dt / at.LONGEST_STEP - 1e-9)))
        h, (q, qd) = self.dt / steps, self.x
        for i in range(steps):
            middle = t + (i + 0.5) * h
            if self.plant.disturbance is not None:
                torque = call_user_function(
                    self.plant.disturbance, "disturbance", len(q), middle, q + h / 2 * qd, qd.copy()
                )
                self.joints[at.DISTURBANCE] = torque
            self._consult_environment(middle, h / 2)
            self._integrate(t + i * h, h, min(self.substeps, 1))

    def _consult_environment(self, t: float, ahead: float) -> None:
        if self.plant.environment is not None:
            _stepping.sense(*self.tables, ahead, self.pose, self.scratch)
            self.wrench[:] = call_user_function(
                self.plant.environment, "environment", 6, t, self.pose.copy(), self.velocity.copy()
            )

    def _integrate(self, t: float, period: float, substeps: int) -> None:
        outcome = _stepping.advance(*self.tables, period, substeps, self.method, self.bound)
        if outcome == at.FINE:
            return
        robot, speeds = self.plant.robot, np.nan_to_num(np.abs(self.x[1]), nan=np.inf)
        if outcome == at.TOO_STIFF:
            why = f"the plant needs over {at.MOST_SUBSTEPS} steps a sample; soften it or add rotors"
        elif outcome == at.RUNAWAY:
            joint = robot.joint_names[speeds.argmax()]
            why = f"the speed of {joint!r} passed {self.bound:g}; {UNSTABLE}"
        elif t == 0:
            raise massless(robot, outcome)
        else:
            why = str(massless(robot, outcome))
        raise Ended("diverged", t + period, why)
