"""A geared hoist. These parts test only that the answers are plausible; grading tests their values."""

import numpy as np

from robolib import viz
from robolib.checks import Array, Draw, Drawing, Given, number, part, require

from ...reading import positive

GRAVITY = 9.81


def given(draw: Draw) -> dict[str, object]:
    return {
        "k": draw.uniform(0.3, 0.6, step=0.01),
        "J_rotor": draw.uniform(5e-4, 9e-4, step=1e-5),
        "J_drum": draw.uniform(0.02, 0.05, step=0.001),
        "_teeth": (draw.integer(14, 20), draw.integer(80, 110)),
        "_diameter": draw.uniform(0.1, 0.16, step=0.01),
        "_masses": (draw.integer(18, 30), draw.integer(8, 14)),
    }


def gear_outline(teeth: int, radius: float, centre_x: float) -> Array:
    angles = np.linspace(0, 2 * np.pi, 4 * teeth, endpoint=False)
    rim = radius + 0.02 * np.tile([1, 1, -1, -1], teeth)
    return np.column_stack([centre_x + rim * np.cos(angles), rim * np.sin(angles)])


def hang(scene: viz.Scene2D, name: str, mass: int, x: float, y: float) -> None:
    scene.line([[x, 0], [x, y + 0.2]], color="ink")
    scene.rectangle([0.55, 0.4], [x, y], color="sky")
    scene.label(f"{mass} kg", [x, y], offset=[0, 0])
    scene.label(name, [x, y - 0.35], offset=[0, 0])


def figure(given: Given) -> Drawing:
    few, many = given._teeth
    car, counterweight = given._masses
    small_radius = few / many
    scene = viz.Scene2D()
    scene.polygon(gear_outline(many, 1, 0), color="gray", fill=0.12, width=0.8)
    scene.polygon(gear_outline(few, small_radius, -1 - small_radius), color="blue", fill=0.12, width=0.8)
    scene.circle(0.55, color="orange")
    scene.dimension([-0.55, 0], [0.55, 0], f"{given._diameter:g} m", [0, 0])
    hang(scene, "car", car, 0.55, -1.75)
    hang(scene, "counterweight", counterweight, -0.55, -1.45)
    scene.label(f"{many} teeth", [0, 1.17], offset=[0, 0])
    scene.label(f"motor,\n{few} teeth", [-1.5, 0.45], offset=[0, 0])
    return scene.figure(size=(4.6, 4.4))


@part("The inertia is of a plausible size", weight=0)
def plausible_inertia(given: Given, J_hoist: object) -> None:
    J = positive(J_hoist, "J_hoist")
    require(
        2 * given.J_rotor < J,
        "This inertia is too small. The drum, the car and the counterweight all move when the rotor does.",
    )
    require(
        2 * given.J_drum > J,
        "This inertia is too large for the motor's shaft, which turns much faster than the drum.",
    )


@part("The current is of a plausible size", weight=0)
def plausible_current(given: Given, i_hold: object) -> None:
    torque = given.k * abs(number(i_hold, "i_hold"))
    require(torque > 0, "The two masses do not balance, so some current is needed.")
    # A loose ceiling, which every hoist of this kind stays under.
    require(
        torque < 0.1 * GRAVITY * max(given._masses) * given._diameter,
        "This current is too large. Both the gears and the counterweight ease the motor's task.",
    )
