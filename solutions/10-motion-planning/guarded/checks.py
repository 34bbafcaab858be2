"""A guarded move towards flat sheets. It must stop before the first, close to it, and after few questions."""

import numpy as np

from robolib.checks import Array, Draw, Function, array, number, part, require

MOST_CALLS = 300
#: Allows for the rounding of the fraction that is returned.
SLACK = 1e-5


def require_guarded(advance: Function, draw: Draw, size: int, half_width: float, places: list[float]) -> None:
    """Try a move of `size` coordinates, towards sheets that stand at these fractions of the way."""
    a = draw.uniform(-1, 1, size)
    r = draw.uniform(2, 4, size)
    directions = np.resize([1, -1], size)
    b = a + directions * draw.uniform(0.5, 1, size)
    gradient = draw.uniform(0.6, 0.95) * r * directions
    span = gradient @ (b - a)
    sheets = span * np.array(places)
    calls = 0

    def clearance(q: Array) -> float:
        progress = gradient @ (q - a)
        return float(np.abs(sheets - progress).min() - half_width)

    def gap(q: object) -> float:
        nonlocal calls
        calls += 1
        require(calls <= MOST_CALLS, f"Your function calls gap more than {MOST_CALLS} times in one move.")
        return clearance(array(q, (size,), "The argument of gap"))

    s = number(advance(gap, a, b, r), "The result of advance")
    contact = min(places) - half_width / span
    obstacle = f"the first obstacle begins at s = {contact:.4f}" if contact < 1 else "the whole move is free"
    case = f"With a = {a.round(3)}, b = {b.round(3)} and r = {r.round(3)} you return {s:.4f}; {obstacle}."
    require(-SLACK <= s <= 1 + SLACK, "The fraction must be between 0 and 1.", case)
    require(
        s < contact,
        "The move runs into or through an obstacle. Take only steps that the clearance proves to be safe.",
        case,
    )
    is_complete = s >= 1 - SLACK
    is_close = clearance(a + s * (b - a)) <= 0.01 + SLACK
    require(is_complete or is_close, "The move stops too early: the clearance there is above 0.01.", case)


@part("A wall, and a clear run")
def wall_and_clear_run(draw: Draw, advance: Function) -> None:
    require_guarded(advance, draw, size=2, half_width=0.2, places=[draw.uniform(0.4, 0.9)])
    require_guarded(advance, draw, size=2, half_width=0.2, places=[1.5])


@part("Thin sheets, in more dimensions", weight=2)
def thin_sheets(draw: Draw, advance: Function) -> None:
    for size in (1, 3, 6, 6):
        places = [draw.uniform(0.1, 0.4), draw.uniform(0.5, 0.9)]
        require_guarded(advance, draw, size, half_width=1e-6, places=places)
