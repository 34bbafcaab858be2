"""Constraints on three coordinates. The library judges the kinds, and `level` is judged by its slope."""

from collections.abc import Callable

import numpy as np

from robolib.checks import (
    Array,
    Draw,
    Function,
    Given,
    call_text,
    choice,
    close,
    number,
    part,
    require,
    unpack,
)
from robolib.kinematics import constraints

from ...reading import function

#: Each gets its own numbers, and its own order of the coordinates.
FORMS = [
    "{p}*{y}, {p}*{x}, {q}*{z}",
    "{twice}*{x}*{y}, {p}*{x}**2, {q}",
    "{p}*{y} + {q}*{z}, {p}*{x}, {q}*{x}",
    "{p}*{y}, {q}*{x}, {r}",
    "{p}*{y}, {q}*{z}, {r}*{x}",
    "{p}*{y}*{z}, {q}*{x}*{z}, {r}",
    "{p}*{y}*{z}, {p}*{x}*{z}, {q}",
    "{p}*{y}*{z}, {q}*{x}*{z}, {r}*{x}*{y}",
    "{p}*{z}, {q}*{z}, {r}",
]
KINDS = ["exact", "integrable", "nonholonomic"]
POINTS = [[0.7, 1.3, 1.9], [1.6, 0.9, 0.6]]
#: The step of a central difference, long enough for a function that works in single precision.
STEP = 2e-3


def filled_in(form: str, draw: Draw) -> str:
    p, q, r = draw.sample(range(2, 8), 3)
    x, y, z = draw.sample("xyz", 3)
    entries = form.format(p=p, q=q, r=r, twice=2 * p, x=x, y=y, z=z).split(", ")
    by_coordinate = dict(zip((x, y, z), entries, strict=True))
    return "({x}, {y}, {z})".format(**by_coordinate)


def given(draw: Draw) -> dict[str, object]:
    forms = [draw.choice(FORMS[6:]), *draw.sample(FORMS, 3)]
    p, q, r = draw.sample(range(2, 8), 3)
    return {
        "rows": [filled_in(form, draw) for form in draw.sample(forms, 4)],
        "hidden": f"({p}*y, {q}*x, {r}*x*y*z)",
        "_numbers": (p, q, r),
    }


def field(formula: str) -> Callable[[Array], Array]:
    """One of the exercise's own formulas, as a function of q = (x, y, z)."""
    code = compile(formula, "formula", "eval")

    def a(q: Array) -> Array:
        return np.array(eval(code, dict(zip("xyz", q, strict=True))))

    return a


def read_kinds(kinds: object) -> list[str]:
    words = []
    for kind in unpack(kinds, 4, "kinds"):
        if isinstance(kind, str):
            kind = kind.replace("-", "")
        words.append(choice(kind, KINDS, "Each entry of kinds"))
    return words


@part("Which are exact", weight=2)
def exact_ones(given: Given, kinds: object) -> None:
    for row, kind in zip(given.rows, read_kinds(kinds), strict=True):
        is_exact = constraints.is_exact(field(row), POINTS)
        require(
            (kind == "exact") == is_exact,
            "The rows that you call exact should be precisely those whose whole curl is zero.",
        )


@part("Which are nonholonomic", weight=2)
def nonholonomic_ones(given: Given, kinds: object) -> None:
    for row, kind in zip(given.rows, read_kinds(kinds), strict=True):
        if constraints.is_integrable(field(row), POINTS):
            require(
                kind != "nonholonomic",
                "One that you call nonholonomic can be integrated. A non-zero curl does not settle it.",
            )
        else:
            require(kind == "nonholonomic", "One that you take to be holonomic fails the integrability test.")


def gradient(level: Function, q: Array) -> Array:
    slopes = []
    for step in STEP * np.eye(3):
        ahead = number(level(*(q + step)), "The result of level")
        behind = number(level(*(q - step)), "The result of level")
        slopes.append((ahead - behind) / (2 * STEP))
    return np.array(slopes)


@part("The surface", weight=3)
def surface(given: Given, draw: Draw, level: object) -> None:
    level = function(level, "level")
    for q in draw.uniform(0.5 + STEP, 2 - STEP, (4, 3)):
        case = f"Look near {call_text(level, *q)}"
        slope = gradient(level, q)
        require(
            slope.any(),
            "Near one point your function does not change at all. It must tell one surface from another.",
            case,
        )
        admissible = constraints.admissible_velocities([field(given.hidden)(q)])
        require(
            close(slope @ admissible / np.linalg.norm(slope), [0, 0]),
            "Your function changes along an admissible motion. "
            "Its gradient must be a multiple of the constraint's vector.",
            case,
        )
