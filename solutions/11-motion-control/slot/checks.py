"""Task-space springs on a two-link arm, judged by releasing its tip and by pushing on it."""

from dataclasses import dataclass

import numpy as np

from robolib import dynamics, kinematics, model, viz
from robolib.checks import Array, Draw, Drawing, Given, array, expect, once, part, require

from ...reading import function
from ...responses import Band, Response, band_around, during, require_stable, shade
from ..shared import DOWN

AT_THE_GOAL = Band(1.5, 1.8, -0.001, 0.001)
TOLERANCE = 0.03


@dataclass(frozen=True)
class Push:
    """The force and the tip's displacement both have two components: along the slot, and across it."""

    force: Array
    displacement: Response


def given(draw: Draw) -> dict[str, object]:
    masses = (draw.integer(4, 7), draw.integer(3, 5))
    arm = model.catalogue.planar_2r((0.5, 0.4), masses)
    q = np.array([draw.uniform(-0.9, 0), draw.uniform(1.4, 1.7)])
    return {
        "arm": arm,
        "goal": kinematics.forward(arm, q)[:2, 3].round(3),
        "angle": draw.sign() * draw.uniform(0.35, 1.1, step=0.05),
        "soft": draw.integer(6, 10) * 50,
        "stiff": draw.integer(15, 25) * 100,
        "_q": q,
    }


def slot_axes(given: Given) -> Array:
    """The rows are unit vectors along the slot and across it."""
    along = [np.cos(given.angle), np.sin(given.angle)]
    across = [-np.sin(given.angle), np.cos(given.angle)]
    return np.array([along, across])


def hold(given: Given, hold_card: object, start: Array, force: Array) -> Response:
    """The tip's displacement along and across the slot, under a force given along the same axes."""
    law = function(hold_card, "hold_card")
    axes = slot_axes(given)
    wrench = np.zeros(6)
    wrench[3:5] = force @ axes

    def worker(t: float, pose: Array, twist: Array) -> Array:
        return wrench

    def torque(t: float, q: Array, qd: Array) -> Array:
        return array(law(q, qd), (2,), "The result")

    plant = dynamics.Plant(given.arm, DOWN, environment=worker if force.any() else None)
    run = dynamics.simulate(plant, torque, start, duration=AT_THE_GOAL.end, dt=0.005, substeps=1, bound=30)
    tip = kinematics.forward(given.arm, run.q)[:, :2, 3]
    return Response(run.t, (tip - given.goal) @ axes.T, run.status == "finished")


def on_two_springs(given: Given, force: Array) -> Array:
    """The displacement of two perpendicular springs, the soft one first."""
    return force / [given.soft, given.stiff]


@once
def released(given: Given, draw: Draw, hold_card: object) -> Response:
    offset = draw.sign() * draw.uniform(0.06, 0.09, 2)
    return hold(given, hold_card, given._q + offset, np.zeros(2))


@once
def pushed(given: Given, draw: Draw, hold_card: object) -> Push:
    force = draw.sign(2) * draw.uniform(10, 14, 2)
    return Push(force, hold(given, hold_card, given._q, force))


@part("It returns to the goal")
def returns(released: Response) -> None:
    require_stable([released])
    late = during(released, AT_THE_GOAL)
    if np.ptp(late, axis=0).max() < 1e-4:
        hint = "The tip rests away from the goal. At rest on the goal, the torques must just balance gravity."
    else:
        hint = (
            "The tip is still moving after 1.5 s. "
            "The damping should suit the stiffness and a mass of a few kilograms."
        )
    distance = np.linalg.norm(late, axis=1).max()
    require(distance < AT_THE_GOAL.high, hint, f"It is up to {1000 * distance:.1f} mm from the goal.")


@part("It yields as specified", weight=2)
def yields(given: Given, pushed: Push) -> None:
    require_stable([pushed.displacement])
    late = during(pushed.displacement, AT_THE_GOAL)
    wanted = on_two_springs(given, pushed.force)

    def stays_at(displacement: Array) -> bool:
        return bool(np.all(np.abs(late - displacement) < TOLERANCE * np.abs(displacement)))

    def with_springs_along_x_and_y(_: Array) -> Array:
        axes = slot_axes(given)
        return axes @ on_two_springs(given, pushed.force @ axes)

    expect(
        wanted,
        stays_at,
        {"Your springs act along x and y, and not along and across the slot.": with_springs_along_x_and_y},
        otherwise="From 1.5 s on, the displacement is not that of the two springs. "
        "The picture shows whether the tip rests in another place or is still moving.",
        detail=f"Along and across, it ends at {late[-1].round(4)} m and should be {wanted.round(4)} m.",
    )


def displacement_plot(title: str, response: Response, bands: list[Band]) -> viz.Plot:
    plot = viz.Plot("time (s)", "displacement (mm)", title=title)
    plot.curve(response.t, 1000 * response.y, ["along", "across"])
    for band in bands:
        shade(plot, band, scale=1000)
        middle = (band.low + band.high) / 2
        plot.point([band.end, 1000 * middle], color="green")
    return plot


def picture(given: Given, released: Response, pushed: Push) -> Drawing:
    wanted = on_two_springs(given, pushed.force)
    bands = [band_around(each, TOLERANCE, AT_THE_GOAL.start, AT_THE_GOAL.end) for each in wanted]
    left = displacement_plot("released", released, [AT_THE_GOAL])
    right = displacement_plot("pushed", pushed.displacement, bands)
    return viz.figure(left, right, size=(7, 2.8))
