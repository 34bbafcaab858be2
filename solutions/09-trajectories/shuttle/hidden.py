"""The parts that only grading runs."""

from robolib.checks import Draw, Function, part, require

from .checks import drives, shuttle_case


@part("From rest, from top speed, and too late to stop", weight=2)
def from_rest_from_top_speed_and(replan: Function, draw: Draw) -> None:
    distance, v0, top, a, b = shuttle_case(draw, 2)
    drives(replan, (distance, 0.0, top, a, b))
    drives(replan, (distance, top, top, a, b))
    require(
        replan(0.4 * v0**2 / b, v0, top, a, b) is None,
        "Return None when the braking distance exceeds the distance left.",
    )
