"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import dynamics, model, viz
from robolib.checks import Draw, Drawing, Given, number, once, part, require

from ..shared import DOWN


def demands(hatch, ratio, counterweight):
    """Time, the motor's speed and torque, and the torque of the level hatch's weight."""
    arm = model.from_screws([[0, 0, 1, 0, 0, 0]], np.eye(4))
    rod = dynamics.placed(
        dynamics.box([hatch["length"], 0, 0], mass=hatch["mass"]), [hatch["length"] / 2, 0, 0]
    )
    arm = dynamics.with_bodies(
        arm,
        [dynamics.combine(rod, dynamics.point_mass(max(counterweight, 1e-9), [-0.3, 0, 0]))],
        frame="space",
    )
    a, w = np.linspace(0, 2 * np.pi, 201)[:, None], 2 * np.pi / hatch["duration"]
    q, qd, qdd = (a - np.sin(a)) / 4, w * (1 - np.cos(a)) / 4, w**2 * np.sin(a) / 4
    tau = (
        dynamics.inverse(arm, q, qd, qdd, DOWN, rotors=dynamics.reflected_inertia(hatch["rotor"], ratio))
        + hatch["viscous"] * qd
    )
    return a[:, 0] / w, ratio * qd[:, 0], tau[:, 0] / ratio, dynamics.gravity_torque(arm, [0], DOWN)[0]


def given(draw: Draw) -> dict[str, object]:
    mass, length, duration, viscous, rotor, speed, torque, holding, seal = draw.choice(
        [
            (16, 0.8, 1.0, 3, 0.0016, 350, 2.22, 0.39, 20),
            (18, 0.95, 1.2, 4, 0.0012, 440, 1.77, 0.44, 35),
            (20, 1.1, 1.3, 5, 0.002, 360, 2.22, 0.43, 30),
            (14, 1.2, 1.5, 3, 0.0014, 370, 1.38, 0.37, 31),
            (22, 0.9, 1.4, 4, 0.0018, 360, 1.87, 0.59, 45),
        ]
    )
    size, pace = draw.uniform(0.6, 1.6, step=0.05), draw.uniform(0.6, 1.6, step=0.05)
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


@once
def opening(given: Given, ratio: object, counterweight: object):
    ratio, counterweight = number(ratio, "ratio"), number(counterweight, "counterweight")
    require(
        1 <= ratio <= 1e4 and 0 <= counterweight <= 1e4,
        "The ratio must be from 1 to 10,000, and the counterweight from 0 to 10,000 kg.",
    )
    return demands(
        {name: getattr(given, name) for name in ("mass", "length", "duration", "viscous", "rotor")},
        ratio,
        counterweight,
    )


def admissible(given: Given, opening):
    require(
        opening[1].max() <= 1.001 * given.motor_speed,
        "The motor turns too fast. The hatch's peak rate is twice its mean.",
    )
    require(
        opening[3] >= 0.999 * given.seal_torque,
        "The counterweight is too heavy for the hatch to seal.",
        f"It presses with {opening[3]:.1f} N m.",
    )


@part("Holding, within the speed and seal limits", weight=3)
def holding_within_speed_and_seal_limits(given: Given, opening, ratio: object) -> None:
    admissible(given, opening)
    holding = opening[3] / number(ratio, "ratio")
    require(
        holding <= 1.001 * given.holding_torque,
        "The motor overheats while holding the hatch level.",
        f"It needs {holding:.3f} N m.",
    )


@part("Opening, within the speed and seal limits", weight=4)
def opening_within_speed_and_seal_limits(given: Given, opening) -> None:
    admissible(given, opening)
    peak = np.abs(opening[2]).max()
    require(
        peak <= 1.001 * given.motor_torque,
        "The peak torque is too high. The counterweight and the rotor both add inertia.",
        f"It is {peak:.3f} N m.",
    )


def picture(given: Given, opening) -> Drawing:
    t, speed, torque, _ = opening
    plot = viz.Plot("time (s)", "share of the motor's limit")
    plot.curve(t, np.c_[speed / given.motor_speed, torque / given.motor_torque], ["speed", "torque"])
    return plot.hline(1, color="gray").hline(-1, color="gray").figure(size=(5.5, 3))
