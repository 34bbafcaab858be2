"""The parts that only grading runs."""

from robolib.checks import Draw, Function, Given, part

from ..shared import trial
from .checks import gentle, level, prompt


@part("The other way, with noise and delay")
def other_way_with_noise_and_delay(given: Given, draw: Draw, make_swing: Function) -> None:
    result = trial(
        make_swing,
        given,
        [0, 0, 0, -given.turn * draw.uniform(0.9, 1)],
        4,
        noise=0.1,
        delay=1,
        seed=int(draw.integer(0, 9999)),
    )
    for requirement in level, gentle, prompt:
        requirement(given, result)
