"""The parts that only grading runs."""

from robolib.checks import Draw, Function, part

from .checks import guards


@part("Thin sheets, in more dimensions", weight=2)
def thin_sheets_in_more_dimensions(draw: Draw, advance: Function) -> None:
    for size in 1, 3, 6, 6:
        guards(advance, draw, size, 1e-6, [draw.uniform(0.1, 0.4), draw.uniform(0.5, 0.9)])
