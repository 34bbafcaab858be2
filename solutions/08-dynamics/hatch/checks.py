"""A gear ratio and a counterweight, judged by what the library's dynamics then demand of the motor."""

from dataclasses import dataclass

import numpy as np

from robolib import dynamics, model, trajectory, viz
from robolib.checks import Array, Draw, Drawing, Given, number, once, part, require

from ...reading import within
from ..shared import DOWN

#: Hatches that can be built, which `given` scales. The columns are in the order in which it unpacks them.
HATCHES = [
    (16, 0.8, 1.0, 3, 0.0016, 350, 2.22, 0.39, 20),
    (18, 0.95, 1.2, 4, 0.0012, 440, 1.77, 0.44, 35),
    (20, 1.1, 1.3, 5, 0.002, 360, 2.22, 0.43, 30),
    (14, 1.2, 1.5, 3, 0.0014, 370, 1.38, 0.37, 31),
    (22, 0.9, 1.4, 4, 0.0018, 360, 1.87, 0.59, 45),
]


@dataclass
class Opening:
    times: Array
    motor_speed: Array
    motor_torque: Array
    seal_torque: float
    holding_torque: float


def given(draw: Draw) -> dict[str, object]:
    mass, length, duration, viscous, rotor, speed, torque, holding, seal = draw.choice(HATCHES)
    size = draw.uniform(0.6, 1.6, step=0.05)
    pace = draw.uniform(0.6, 1.6, step=0.05)
    return {
        "mass": round(mass * size, 2),
        "length": length,
        "duration": duration,
        "viscous": round(viscous * size, 2),
        "rotor": round(rotor * size / pace**2, 5),
        "motor_speed": round(speed * pace),
        "motor_torque": round(torque * size / pace, 3),
        "holding_torque": round(holding * size / pace, 3),
        "seal_torque": round(seal * size, 1),
    }


def hatch_with(given: Given, counterweight: float) -> model.Robot:
    hinge = model.from_screws([[0, 0, 1, 0, 0, 0]], np.eye(4))
    rod = dynamics.box([given.length, 0, 0], mass=given.mass)
    body = dynamics.placed(rod, [given.length / 2, 0, 0])
    if counterweight > 0:
        body = dynamics.combine(body, dynamics.point_mass(counterweight, [-0.3, 0, 0]))
    return dynamics.with_bodies(hinge, [body], frame="space")


@once
def opening(given: Given, ratio: object, counterweight: object) -> Opening:
    gear_ratio = number(ratio, "ratio")
    added_mass = number(counterweight, "counterweight")
    require(1 <= gear_ratio <= 1e4, "The ratio must be from 1 to 10,000.")
    require(0 <= added_mass <= 1e4, "The counterweight must be from 0 to 10,000 kg.")
    hatch = hatch_with(given, added_mass)
    times = np.linspace(0, given.duration, 201)
    q, qd, qdd = trajectory.cycloidal([0], [np.pi / 2], given.duration)(times)
    rotors = dynamics.reflected_inertia(given.rotor, gear_ratio)
    rigid = dynamics.inverse(hatch, q, qd, qdd, DOWN, rotors=rotors)
    hinge_torque = rigid + dynamics.friction_torque(qd, given.viscous)
    weight_torque = dynamics.gravity_torque(hatch, [0], DOWN)[0]
    return Opening(
        times=times,
        motor_speed=gear_ratio * qd[:, 0],
        motor_torque=hinge_torque[:, 0] / gear_ratio,
        seal_torque=weight_torque,
        holding_torque=weight_torque / gear_ratio,
    )


def at_most(value: float, limit: float) -> bool:
    """A design that lies on a limit may pass it by 0.1% when it is typed."""
    return value <= limit or within(value, limit, 1e-3)


def require_speed_and_seal(given: Given, opening: Opening) -> None:
    top_speed = opening.motor_speed.max()
    require(
        at_most(top_speed, given.motor_speed),
        "The motor turns too fast.",
        f"It reaches {top_speed:.1f} rad/s.",
    )
    require(
        at_most(given.seal_torque, opening.seal_torque),
        "The counterweight is too heavy for the hatch to seal.",
        f"It presses with {opening.seal_torque:.2f} N m.",
    )


@part("Holding, within the speed and seal limits", weight=3)
def holds(given: Given, opening: Opening) -> None:
    require_speed_and_seal(given, opening)
    require(
        at_most(opening.holding_torque, given.holding_torque),
        "The motor overheats while holding the hatch level.",
        f"It needs {opening.holding_torque:.3f} N m.",
    )


@part("Opening, within the speed and seal limits", weight=4)
def opens(given: Given, opening: Opening) -> None:
    require_speed_and_seal(given, opening)
    peak = np.abs(opening.motor_torque).max()
    require(
        at_most(peak, given.motor_torque),
        "The motor's peak torque is too high while the hatch opens.",
        f"It is {peak:.3f} N m.",
    )


def picture(given: Given, opening: Opening) -> Drawing:
    plot = viz.Plot("time (s)", "share of the motor's limit")
    plot.curve(opening.times, opening.motor_speed / given.motor_speed, "speed")
    plot.curve(opening.times, opening.motor_torque / given.motor_torque, "torque")
    plot.hline(1, color="gray")
    plot.hline(-1, color="gray")
    return plot.figure(size=(5.5, 3))
