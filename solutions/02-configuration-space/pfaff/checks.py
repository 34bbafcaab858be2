"""The numbers, drawings and checks that students can read."""

import numpy as np

from robolib.checks import Draw, Function, Given, choice, close, number, part, require, unpack
from robolib.kinematics import constraints


def given(draw: Draw) -> dict[str, object]:
    def one(form):
        p, q, r = draw.sample(range(2, 8), 3)
        x, y, z = names = draw.sample("xyz", 3)
        entries = dict(zip(names, form.format(p=p, q=q, r=r, twice=2 * p, x=x, y=y, z=z).split(", ")))
        return "(" + ", ".join(entries[name] for name in "xyz") + ")"

    stock = [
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
    forms = [draw.choice(stock[6:]), *draw.sample(stock, 3)]
    p, q, r = draw.sample(range(2, 8), 3)
    return {
        "rows": [one(form) for form in draw.sample(forms, 4)],
        "hidden": f"({p}*y, {q}*x, {r}*x*y*z)",
        "_numbers": (p, q, r),
    }


def field(text):
    """One of the exercise's own formulas as a function of q."""
    code = compile(text, "formula", "eval")
    return lambda q: eval(code, dict(zip("xyz", q)))


def verdicts(given: Given, kinds):
    points = [[0.7, 1.3, 1.9], [1.6, 0.9, 0.6]]
    for k, (text, kind) in enumerate(zip(given.rows, unpack(kinds, 4, "kinds"))):
        kind = choice(
            kind.replace("-", "") if isinstance(kind, str) else kind,
            ["exact", "integrable", "nonholonomic"],
            "Each entry of kinds",
        )
        yield (
            k,
            kind,
            constraints.is_exact(field(text), points),
            constraints.is_integrable(field(text), points),
        )


@part("Which are exact", weight=2)
def which_are_exact(given: Given, kinds: object) -> None:
    for _, kind, exact, _ in verdicts(given, kinds):
        require(
            (kind == "exact") == exact,
            "A constraint is exact precisely when its curl is zero. Check all three components for each row.",
        )


@part("Which are nonholonomic", weight=2)
def which_are_nonholonomic(given: Given, kinds: object) -> None:
    for _, kind, _, integrable in verdicts(given, kinds):
        require(
            not integrable or kind != "nonholonomic",
            "One that you call nonholonomic can be integrated. A curl that is not zero does not settle it.",
        )
        require(
            integrable or kind == "nonholonomic",
            "One that you take to be holonomic fails the integrability test.",
        )


@part("The surface", weight=3)
def checks_surface(given: Given, draw: Draw, level: Function) -> None:
    require(callable(level), "level should be a function.")
    for q in draw.uniform(0.5, 2, (4, 3)):
        slope = constraints.jacobian(lambda q: number(level(*q), "The result of level"), q)[0]
        require(slope.any(), "Your function does not change at all. It must tell one surface from another.")
        free = constraints.admissible_velocities([field(given.hidden)(q)])
        require(
            close(slope @ free / np.linalg.norm(slope), [0, 0]),
            "Your function changes along an admissible motion. Divide the constraint by something that leaves each term with a single variable.",
        )
