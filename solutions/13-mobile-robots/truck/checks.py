"""Lie brackets of a front-driven bicycle, compared with numerical ones of the library's model."""

from collections.abc import Callable

import numpy as np

from robolib import mobile
from robolib.checks import Array, Draw, Given, array, close, expect, number, part

Field = Callable[[Array], Array]


def given(draw: Draw) -> dict[str, object]:
    phi, psi = draw.sign(2) * draw.uniform(0.3, 1.2, 2, step=0.05)
    return {"wheelbase": draw.uniform(0.6, 1.4, step=0.05), "q": np.array([phi, 1, 2, psi])}


def rate_along(field: Field, direction: Array, q: Array) -> Array:
    step = 1e-4
    return (field(q + step * direction) - field(q - step * direction)) / (2 * step)


def bracket(f: Field, g: Field) -> Field:
    def field(q: Array) -> Array:
        return rate_along(g, f(q), q) - rate_along(f, g(q), q)

    return field


def columns(given: Given, driven: str = "front") -> Array:
    """The matrix whose columns are g1, g2, g3 and g4."""
    vehicle = mobile.bicycle(given.wheelbase, driven)

    def roll(q: Array) -> Array:
        return vehicle.fields(q)[:, 0]

    def steer(q: Array) -> Array:
        return vehicle.fields(q)[:, 1]

    first = bracket(roll, steer)
    second = bracket(roll, first)
    return np.column_stack([field(given.q) for field in (roll, steer, first, second)])


def require_column(given: Given, answer: object, name: str, index: int) -> None:
    g = array(answer, (4,), name)
    wanted = columns(given)[:, index]
    if close(g, columns(given, "rear")[:, index]):
        otherwise = f"{name} is that of a rear drive. With front drive the rear wheel moves at cos ψ."
    else:
        otherwise = f"{name} is not the bracket. Keep q in symbols until you have taken all derivatives."
    mistakes = {f"{name} has the wrong sign: [f, g] is g′f − f′g.": np.negative}
    expect(g, lambda g: close(g, wanted), mistakes, otherwise=otherwise)


@part("The first bracket", weight=2)
def first_bracket(given: Given, g3: object) -> None:
    require_column(given, g3, "g3", 2)


@part("The second bracket", weight=2)
def second_bracket(given: Given, g4: object) -> None:
    require_column(given, g4, "g4", 3)


@part("The rank condition")
def determinant(given: Given, volume: object) -> None:
    found = number(volume, "volume")
    wanted = np.linalg.det(columns(given))
    expect(
        found,
        lambda found: close(found, wanted),
        {"The sign is wrong. It depends on the order of rows and columns, and on each sign.": np.negative},
        otherwise="This is not the determinant of the columns g1, g2, g3 and g4.",
    )
