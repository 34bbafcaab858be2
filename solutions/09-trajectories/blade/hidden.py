"""The parts that only grading runs."""

from robolib.checks import Draw, Function, part

from .checks import cycle_of, smooth


@part("Only two intervals")
def only_two_intervals(periodic: Function, draw: Draw) -> None:
    smooth(
        cycle_of(periodic, draw, 2),
        "With N = 2 a point's two neighbours are the same point, so their coefficients add.",
    )
