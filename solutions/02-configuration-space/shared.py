"""Helpers for the exercises on configuration space."""

import math
from collections.abc import Sequence

from robolib import viz
from robolib.checks import Hint, close, number, require

from ..linkages import draw_links

#: Each hint, with the value that its mistake leads to.
Slips = dict[str, float]


def whole(value: object, name: str) -> int:
    """Read an answer as a whole number."""
    found = number(value, name)
    require(abs(found - round(found)) < 1e-5, f"{name} should be a whole number.")
    return round(found)


def require_count(found: int, wanted: int, slips: Slips, otherwise: str) -> None:
    if found == wanted:
        return
    for hint, mistaken in slips.items():
        if found == mistaken:
            raise Hint(hint)
    raise Hint(otherwise)


def require_value(found: float, wanted: float, slips: Slips, otherwise: str) -> None:
    """Require a typed number. Each slip must lead to a value that clearly differs from the wanted one."""
    for hint, mistaken in slips.items():
        # Unlike `close`, this allows nothing for few decimals, which would confuse a slip with the answer.
        require(not math.isclose(found, mistaken, rel_tol=2e-3), hint)
    require(close(found, wanted), otherwise)


def require_links_nearly_right(is_nearly_right: bool) -> None:
    """A number of freedoms is small enough to guess, so it earns no mark alone."""
    require(is_nearly_right, "This part is marked only when your count of the links is right, or nearly so.")


def draw_leg(scene: viz.Scene2D, points: Sequence[Sequence[float]], letters: str) -> None:
    """Bars through the points, and a lettered joint at each point until the letters run out."""
    draw_links(scene, points)
    for point, letter in zip(points, letters, strict=False):
        scene.point(point, size=14, hollow=True, color="ink")
        scene.label(letter, point, offset=[0, 0])


def draw_slab(scene: viz.Scene2D, leg_count: int, y: float, text: str, color: str) -> None:
    """A body that spans all the legs, which stand 1.2 apart from x = 0."""
    left = -0.6
    width = 1.2 * leg_count
    scene.rectangle([width, 0.36], [left + width / 2, y], color=color, layer="back")
    scene.label(text, [left, y], offset=[-32, 0])
