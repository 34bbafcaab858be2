"""The parts that only grading runs."""

from robolib.checks import Draw, Function, Given, part

from .checks import no_gouge, sand, steady_force, steady_speed


@part("Another board and tool", weight=2)
def another_board_and_tool(given: Given, draw: Draw, make_sander: Function) -> None:
    runs = [
        sand(
            given,
            make_sander,
            draw.uniform(6000, 18000),
            draw.uniform(-3, 3),
            draw.uniform(0, 0.3),
            draw.uniform(0, 0.4),
        )
    ]
    for requirement in steady_force, steady_speed, no_gouge:
        requirement(given, runs)
