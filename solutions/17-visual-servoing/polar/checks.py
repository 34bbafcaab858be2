"""The interaction matrix of polar features, compared with what happens when the camera is nudged."""

import numpy as np

from robolib.checks import Array, Draw, Function, array, call_text, close, expect, part

from ..shared import measured_flow


def polar_features(xy: Array) -> Array:
    x, y = xy[0]
    return np.array([np.hypot(x, y), np.arctan2(y, x)])


def require_predicts(draw: Draw, polar_interaction: Function, row: int, otherwise: str) -> None:
    """Require that one row is right, at one random point."""
    rho = draw.uniform(0.2, 0.6)
    phi = draw.uniform(-3, 3)
    depth = draw.uniform(0.2, 0.7)
    point = depth * np.array([[rho * np.cos(phi), rho * np.sin(phi), 1]])
    seen = measured_flow(polar_features, point)[row]
    mistakes: dict[str, Function] = {
        "The columns are in the order (v, ω).": lambda entries: np.roll(entries, 3),
        "This row should be divided by ρ.": lambda entries: entries / rho,
        "Every sign is reversed.": np.negative,
    }
    expect(
        array(polar_interaction(rho, phi, depth), (2, 6), "The result")[row],
        lambda entries: close(entries, seen, 1e-5),
        mistakes,
        otherwise=otherwise,
        detail=f"Try {call_text(polar_interaction, rho, phi, depth)}",
    )


@part("The row of ρ")
def predicts_radius(draw: Draw, polar_interaction: Function) -> None:
    hint = "The first row does not give the rate of ρ, which is the point's velocity along the radius."
    for _ in range(4):
        require_predicts(draw, polar_interaction, 0, hint)


@part("The row of φ")
def predicts_angle(draw: Draw, polar_interaction: Function) -> None:
    hint = "The second row does not give the rate of φ, which comes from the velocity across the radius."
    for _ in range(4):
        require_predicts(draw, polar_interaction, 1, hint)
