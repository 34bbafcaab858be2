"""The parts that only grading runs."""

from robolib.checks import Draw, Given, part

from .checks import careful, in_order, shift


@part("Other boxes, and two misses", weight=2)
def other_boxes_and_two_misses(given: Given, draw: Draw, sorter: object) -> None:
    kinds = draw.choice([[False, True], [False, False], [True, True]])
    run = shift(
        given,
        sorter,
        kinds,
        draw.uniform(-0.005, 0.003),
        draw.sample([0, 1, 2], 2),
        draw.uniform(-0.02, 0.02),
    )
    in_order(run), careful(run)
