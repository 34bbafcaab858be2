"""Controllers that treat each joint alone."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from robolib._arrays import Array, as_limits, as_positive, check_fields
from robolib.control._arguments import Clock, Controller, Integral, as_gain, as_reference, joint_error
from robolib.dynamics._arguments import per_joint
from robolib.dynamics._sampling import as_callback
from robolib.errors import InputError


def pid(
    reference: Any,
    kp: Any,
    ki: Any = 0.0,
    kd: Any = 0.0,
    *,
    limits: Any = None,
    feedforward: Callable[[Array, Array, Array], Any] | None = None,
) -> Controller:
    """Return the controller τ = Kp e + Ki ∫e dt + Kd ė, with e = q_d − q.

    Args:
        limits: The torque limits. Given these, it clips its command and guards against wind-up: a joint's
            integral stands still while the command is past the limit and the error pushes it further.
        feedforward: A function of the desired (q, qd, qdd) whose torques are added, such as
            ``functools.partial(dynamics.inverse, robot)``.

    >>> pid([1.0], kp=10, kd=2)(0.0, np.array([0.5]), np.array([1.0]))
    array([3.])
    """
    desired, n = as_reference(reference)
    Kp, Ki, Kd = as_gain(kp, "kp", n), as_gain(ki, "ki", n), as_gain(kd, "kd", n)
    highest, integral = as_limits(limits, "limits", n), Integral(n)
    as_callback(feedforward, "feedforward", "q, qd, qdd")

    def control(t: float, q: Array, qd: Array) -> Array:
        wanted = desired(t)
        e = joint_error(wanted[0], q)
        tau = Kp @ e + Kd @ (wanted[1] - qd)
        if feedforward is not None:
            tau += feedforward(*wanted)
        if limits is None:
            return tau + Ki @ integral.add(t, e)
        asked = tau + Ki @ integral.value
        winding = (np.abs(asked) > highest) & (asked * e > 0)
        return np.maximum(np.minimum(tau + Ki @ integral.add(t, e * ~winding), highest), -highest)

    return control


def velocity_control(
    reference: Any, kp: Any, ki: Any = 0.0, *, feedforward: bool = True
) -> Callable[[float, Array], Array]:
    """Return ``controller(t, q)``, which commands the joint rates q̇ = q̇_d + Kp e + Ki ∫e dt.

    Without ``feedforward`` the first term is left out. The plant is ẋ = u:

    >>> from robolib import dynamics
    >>> run = dynamics.simulate_system(lambda t, q, u: u, velocity_control(1.0, kp=2), [0], duration=0.5)
    >>> run.x[-1].round(2)  # one time constant
    array([0.63])
    """
    desired, n = as_reference(reference)
    Kp, Ki, integral = as_gain(kp, "kp", n), as_gain(ki, "ki", n), Integral(n)

    def control(t: float, q: Array) -> Array:
        position, velocity, _ = desired(t)
        e = joint_error(position, q)
        return Kp @ e + Ki @ integral.add(t, e) + (velocity if feedforward else 0.0)

    return control


@dataclass(frozen=True)
class CascadeGains:
    """Nested loops for the drive Tm q̈ + q̇ = km (u + d). The innermost is a PI, K (1 + s Tm)/s.

    Attributes:
        km, Tm: The drive's gain and time constant. For I q̈ + b q̇ = τ they are 1/b and I/b.
        kp, kv: The gains of the position and velocity loops.
        ka: The gain of the acceleration loop, or None if there is none.
    """

    km: float
    Tm: float
    kp: float
    kv: float
    ka: float | None = None

    def __post_init__(self) -> None:
        check_fields(self, positive="km Tm kp kv" + " ka" * (self.ka is not None))

    @property
    def rejection(self) -> float:
        """The rejection factor: a disturbance that grows at a unit rate leaves the error 1/this."""
        return self.kp * self.kv * (self.ka or 1.0)

    @property
    def polynomial(self) -> Array:
        """s² + 2 ζ ωn s + ωn². A disturbance also excites the cancelled pole at −1/Tm."""
        square = self.km * self.rejection / (1 + self.km * (self.ka or 0.0))
        return np.array([1.0, square / self.kp, square])


def cascade_gains(
    km: float, Tm: float, damping_ratio: float, natural_frequency: float, rejection: float | None = None
) -> CascadeGains:
    """Design position and velocity loops for these poles; with ``rejection``, an acceleration loop too.

    The sensors have unit gain. Two loops alone reject disturbances by the factor ωn²/km.

    >>> cascade_gains(km=2, Tm=7.2, damping_ratio=0.4, natural_frequency=20, rejection=400)
    CascadeGains(km=2.0, Tm=7.2, kp=25.0, kv=32.0, ka=0.5)
    """
    km, omega = as_positive(km, "km"), as_positive(natural_frequency, "natural_frequency")
    kp, least = omega / (2 * as_positive(damping_ratio, "damping_ratio")), omega**2 / km
    if rejection is None:
        return CascadeGains(km, Tm, kp, least / kp)
    if (rejection := as_positive(rejection, "rejection")) <= least:
        raise InputError(
            f"rejection must be above ωn²/km = {least:g}, which needs no acceleration loop; got {rejection:g}"
        )
    ka = (rejection / least - 1) / km
    return CascadeGains(km, Tm, kp, rejection / (kp * ka), ka)


def cascade(reference: Any, gains: Any, *, feedforward: bool = False) -> Controller:
    """Return independent joint control by nested loops, with one `CascadeGains` for all joints or a list.

    With ``feedforward`` the desired velocity and acceleration enter the inner loops, and an exact model then
    tracks with no error. Acceleration is estimated by a filtered difference of velocities.
    """
    desired, n = as_reference(reference)
    each = list(gains) if isinstance(gains, list | tuple) else [gains] * n
    if len(each) != n or not all(isinstance(g, CascadeGains) for g in each):
        raise InputError(f"gains must be a result of cascade_gains, or a list of {n}; got {gains!r:.60}")
    km, Tm, kp, kv, ka = (
        per_joint([getattr(g, name) or 0.0 for g in each], name, n) for name in ("km", "Tm", "kp", "kv", "ka")
    )
    outer, lead = kv * np.where(ka > 0, ka, 1.0), 1 / km + ka
    # Fed back raw and a sample late, the acceleration would be unstable for km ka ≥ 1.
    blend = 0.5 / (1 + km * ka)
    clock, integral, before, acceleration = Clock(), Integral(n), np.zeros(n), np.zeros(n)

    def control(t: float, q: Array, qd: Array) -> Array:
        nonlocal before, acceleration
        dt, (position, velocity, wanted) = clock.tick(t), desired(t)
        e = joint_error(position, q)
        acceleration = acceleration + blend * ((qd - before) / dt - acceleration) if dt else np.zeros(n)
        before = np.array(qd)
        x = outer * (kp * e - qd) - ka * acceleration
        if feedforward:
            x += outer * velocity + lead * wanted
        return Tm * x + integral.add(t, x)

    return control
