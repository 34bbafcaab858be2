"""Hybrid control of a two-link arm, judged by its force and its speed on two boards that it does not know."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from robolib import dynamics, kinematics, model, viz
from robolib.checks import Array, Draw, Drawing, Given, array, once, part

from ...reading import function
from ...responses import Band, Response, band_around, require_inside
from ..shared import plot_regulated, require_gentle_contact, unit_vector, wall

DURATION = 1.4


class Job(NamedTuple):
    """What the controller is not told."""

    stiffness: float
    tilt_error_in_degrees: float
    friction: float
    tool_mass: float


@dataclass(frozen=True)
class Stroke:
    """The force along the board's true normal, and the speed along the board."""

    force: Response
    speed: Response


def given(draw: Draw) -> dict[str, object]:
    return {
        "q0": [draw.uniform(0.4, 0.6, step=0.05), draw.uniform(-1.8, -1.6, step=0.05)],
        "tilt": draw.sign() * draw.uniform(0.2, 0.5, step=0.05),
        "force": draw.integer(16, 30),
        "speed": draw.integer(7, 12) / 100,
        "arm": model.catalogue.planar_2r((0.5, 0.4), (6, 4)),
    }


def sand(given: Given, make_sander: object, job: Job) -> Stroke:
    make = function(make_sander, "make_sander")
    controller = function(make(), "What make_sander returns")
    tilt = given.tilt + np.radians(job.tilt_error_in_degrees)
    inward = unit_vector(tilt)
    along = unit_vector(tilt + np.pi / 2)
    start = kinematics.forward(given.arm, given.q0)[:2, 3]
    board = wall(job.stiffness, start, inward, damping=20, friction=job.friction)
    plant = dynamics.Plant(given.arm, (0, -9.81, 0), payload=job.tool_mass, surfaces=[board])

    def torques(t: float, q: Array, qd: Array, wrench: Array) -> Array:
        return array(controller(t, q, qd, wrench), (2,), "The controller's torques")

    def is_violent(t: float, q: Array, qd: Array, wrench: Array) -> bool:
        return bool(np.abs(wrench).max() > 15 * given.force or np.abs(qd).max() > 4)

    run = dynamics.simulate(
        plant, torques, given.q0, duration=DURATION, dt=0.004, wrench_sensor=True, until=is_violent
    )
    end = kinematics.forward(given.arm, run.q[-1])[:2, 3]
    height_above_board = (start - end) @ inward
    stable = run.status == "finished" and bool(height_above_board < 0.03)
    jacobians = kinematics.jacobian(given.arm, run.q, "geometric")[:, :2]
    velocities = np.einsum("kij,kj->ki", jacobians, run.qd)
    name = f"{job.stiffness:.0f} N/m"
    force = Response(run.t, run.force[:, :2] @ inward, stable, name)
    speed = Response(run.t, velocities @ along, stable, name)
    return Stroke(force, speed)


def steady(wanted: float) -> Band:
    return band_around(wanted, 0.05, 0.8, DURATION)


@once
def strokes(given: Given, make_sander: object) -> list[Stroke]:
    soft = Job(stiffness=5000, tilt_error_in_degrees=-3, friction=0.1, tool_mass=0)
    stiff = Job(stiffness=20000, tilt_error_in_degrees=3, friction=0.3, tool_mass=0.4)
    return [sand(given, make_sander, soft), sand(given, make_sander, stiff)]


def require_steady_force(given: Given, strokes: list[Stroke]) -> None:
    hint = (
        "The force is outside its band. The picture shows whether it is offset, slow or ringing. "
        "An integral removes the offset that a misjudged tilt or weight leaves."
    )
    require_inside([stroke.force for stroke in strokes], steady(given.force), hint, "N")


def require_steady_speed(given: Given, strokes: list[Stroke]) -> None:
    hint = "The speed along the board is outside its band. See in the picture how it misses."
    require_inside([stroke.speed for stroke in strokes], steady(given.speed), hint, "m/s")


def require_gentle(given: Given, strokes: list[Stroke]) -> None:
    advice = "A stiff board lowers the loop's damping, and an integral adds overshoot."
    require_gentle_contact([stroke.force for stroke in strokes], given.force, advice)


@part("The force", weight=3)
def holds_the_force(given: Given, strokes: list[Stroke]) -> None:
    require_steady_force(given, strokes)


@part("The speed", weight=2)
def holds_the_speed(given: Given, strokes: list[Stroke]) -> None:
    require_steady_speed(given, strokes)


@part("The peak", weight=2)
def is_gentle(given: Given, strokes: list[Stroke]) -> None:
    require_gentle(given, strokes)


def picture(given: Given, strokes: list[Stroke]) -> Drawing:
    forces = [stroke.force for stroke in strokes]
    speeds = [stroke.speed for stroke in strokes]
    left = plot_regulated(forces, steady(given.force), "force (N)", limit=1.5 * given.force)
    right = plot_regulated(speeds, steady(given.speed), "speed (m/s)")
    return viz.figure(left, right, size=(7.5, 3))
