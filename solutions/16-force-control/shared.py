"""Helpers for the exercises on force control."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from robolib import dynamics, model, viz
from robolib.checks import Array, require

from ..responses import Band, Response, plot_against, require_stable

#: From a slide's position, its speed and the force that it exerts, to the force of its motor.
SlideLaw = Callable[[float, float, float], float]


def unit_vector(angle: float) -> Array:
    return np.array([np.cos(angle), np.sin(angle)])


def wall(
    stiffness: float,
    point: ArrayLike = (0, 0),
    inward: ArrayLike = (1, 0),
    damping: float = 0,
    friction: float = 0,
) -> dynamics.Surface:
    """An elastic wall through a point of the xy plane, with the normal `inward` pointing into it."""
    outward = -np.append(inward, 0)
    return dynamics.Surface(np.append(point, 0), outward, stiffness, damping, friction)


def force_on_a_slide(
    mass: float, surface: dynamics.Surface, law: SlideLaw, duration: float, breaking_force: float
) -> Response:
    """Run the law every 2 ms on a mass that slides along x, from rest at zero."""
    joint = model.from_screws([[0, 0, 0, 1, 0, 0]], np.eye(4))
    slide = dynamics.with_bodies(joint, [dynamics.point_mass(mass)])

    def motor_force(t: float, q: Array, qd: Array, wrench: Array) -> float:
        return law(q[0], qd[0], wrench[3])

    def breaks(t: float, q: Array, qd: Array, wrench: Array) -> bool:
        return bool(wrench[3] > breaking_force)

    plant = dynamics.Plant(slide, surfaces=[surface])
    run = dynamics.simulate(
        plant, motor_force, [0], duration=duration, dt=0.002, wrench_sensor=True, until=breaks
    )
    return Response(run.t, run.force[:, 0], run.status == "finished", f"{surface.stiffness:.0f} N/m")


def require_peak_below(forces: Sequence[Response], limit: float, hint: str) -> None:
    require_stable(forces)
    peak = max(force.y.max() for force in forces)
    require(peak <= limit, hint, f"The force reaches {peak:.1f} N; the limit is {limit:.1f} N.")


def require_gentle_contact(forces: Sequence[Response], wanted: float, advice: str) -> None:
    """Require that in every run the force passes half of the wanted one, and never 1.5 times it."""
    require_peak_below(forces, 1.5 * wanted, f"The force passes its limit. {advice}")
    weakest = min(force.y.max() for force in forces)
    require(
        weakest > wanted / 2,
        "On some surface the force never reaches half of the wanted one.",
        f"It reaches {weakest:.1f} N.",
    )


def plot_regulated(
    responses: Sequence[Response], band: Band, label: str, limit: float | None = None
) -> viz.Plot:
    """Signals that should rise from zero into the band, without passing the limit."""
    wanted = (band.low + band.high) / 2
    plot = plot_against(responses, [band], label, ylim=(-0.1 * wanted, 2.2 * wanted))
    if limit is not None:
        plot.hline(limit, "limit", color="red", dash=True)
    return plot
