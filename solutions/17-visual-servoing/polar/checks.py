"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Function, array, close, expect, part

from ..shared import flow


def predicts(draw: Draw, polar_interaction, row, hint):
    for _ in range(4):
        rho, phi, Z = draw.uniform(0.2, 0.6), draw.uniform(-3, 3), draw.uniform(0.2, 0.7)
        seen = flow(
            lambda xy: [np.hypot(*xy[0]), np.arctan2(*xy[0, ::-1])],
            Z * np.array([[rho * np.cos(phi), rho * np.sin(phi), 1]]),
        )
        expect(
            array(polar_interaction(rho, phi, Z), (2, 6), "The result")[row],
            lambda L: close(L, seen[row], 1e-5),
            {
                "The columns are in the order (v, ω).": lambda L: np.roll(L, 3),
                "This row should be divided by ρ.": lambda L: L / rho,
                "Every sign is reversed.": np.negative,
            },
            otherwise=hint,
        )


@part("The row of ρ")
def row_of(draw: Draw, polar_interaction: Function) -> None:
    predicts(
        draw, polar_interaction, 0, "The rate of ρ is the part of the point's velocity along the radius."
    )


@part("The row of φ")
def checks_row_of(draw: Draw, polar_interaction: Function) -> None:
    predicts(
        draw,
        polar_interaction,
        1,
        "The rate of φ comes from the part of the point's velocity across the radius.",
    )
