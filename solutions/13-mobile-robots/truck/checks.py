"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib import mobile
from robolib.checks import Draw, Given, array, close, expect, number, once, part, require


def given(draw: Draw) -> dict[str, object]:
    phi, psi = draw.sign(2) * draw.uniform(0.3, 1.2, 2, step=0.05)
    return {"wheelbase": draw.uniform(0.6, 1.4, step=0.05), "q": np.array([phi, 1, 2, psi])}


@once
def columns(given: Given):
    fields, q = mobile.bicycle(given.wheelbase, "front").symbolic()
    for _ in range(2):
        fields.append(mobile.lie_bracket(fields[0], fields[-1], q))
    return np.array([list(g.xreplace(dict(zip(q, given.q.tolist())))) for g in fields], dtype=float)


def compare(answer, wanted, name):
    expect(
        array(answer, (4,), name),
        lambda g: close(g, wanted),
        {f"{name} has the wrong sign: [f, g] is g′f − f′g.": np.negative},
        otherwise=f"{name} is not the bracket. With front drive the rear axle moves at cos ψ; differentiate before you put in numbers.",
    )


@part("The first bracket", weight=2)
def first_bracket(columns, g3: object) -> None:
    compare(g3, columns[2], "g3")


@part("The second bracket", weight=2)
def second_bracket(columns, g4: object) -> None:
    compare(g4, columns[3], "g4")


@part("The rank condition")
def rank_condition(columns, volume: object) -> None:
    require(
        close(number(volume, "volume"), np.linalg.det(columns)),
        "Keep the columns in order, and the rows as (φ, x, y, ψ).",
    )
