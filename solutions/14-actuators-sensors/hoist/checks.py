"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import viz
from robolib.checks import Draw, Drawing, Given, number, part, require

from ..shared import positive


def given(draw: Draw) -> dict[str, object]:
    return {
        "k": draw.uniform(0.3, 0.6, step=0.01),
        "J_rotor": draw.uniform(5e-4, 9e-4, step=1e-5),
        "J_drum": draw.uniform(0.02, 0.05, step=0.001),
        "_teeth": (draw.integer(14, 20), draw.integer(80, 110)),
        "_diameter": draw.uniform(0.1, 0.16, step=0.01),
        "_masses": (draw.integer(18, 30), draw.integer(8, 14)),
    }


def figure(given: Given) -> Drawing:
    (few, many), scene = given._teeth, viz.Scene2D()
    small = few / many
    for teeth, radius, x, color in (many, 1, 0, "gray"), (few, small, -1 - small, "blue"):
        a = np.arange(4 * teeth) * np.pi / (2 * teeth)
        rim = radius + 0.02 * np.tile([1, 1, -1, -1], teeth)
        scene.polygon(np.c_[x + rim * np.cos(a), rim * np.sin(a)], color=color, fill=0.12, width=0.8)
    scene.circle(0.55, color="orange").dimension([-0.55, 0], [0.55, 0], f"{given._diameter:g} m", [0, 0])
    for x, y, mass, name in zip((0.55, -0.55), (-1.75, -1.45), given._masses, ("car", "counterweight")):
        scene.line([[x, 0], [x, y + 0.2]], color="ink").rectangle([0.55, 0.4], [x, y], color="sky")
        scene.label(f"{mass} kg", [x, y], offset=[0, 0]).label(name, [x, y - 0.35], offset=[0, 0])
    scene.label(f"{many} teeth", [0, 1.17], offset=[0, 0]).label(
        f"motor,\n{few} teeth", [-1.5, 0.45], offset=[0, 0]
    )
    return scene.figure(size=(4.6, 4.4))


@part("The inertia is of a plausible size", weight=0)
def inertia_is_of_plausible_size(given: Given, J_hoist: object) -> None:
    J = positive(J_hoist, "J_hoist")
    require(
        J > 2 * given.J_rotor,
        "This is too small. The drum, the car and the counterweight all move when the rotor does.",
    )
    require(J < 2 * given.J_drum, "This is too large for the motor's shaft. Is it the inertia at the drum?")


@part("The current is of a plausible size", weight=0)
def current_is_of_plausible_size(given: Given, i_hold: object) -> None:
    torque = given.k * positive(abs(number(i_hold, "i_hold")), "i_hold")
    # A loose ceiling, which every hoist of this kind stays under.
    require(
        torque < 0.1 * 9.81 * max(given._masses) * given._diameter,
        "This current is too large. Both the gears and the counterweight ease the motor's task.",
    )
