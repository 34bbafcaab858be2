"""The same specification for a turn the other way, with noisy pictures that come one frame late."""

from robolib.checks import Draw, Function, Given, part

from ..servoing import run_trial
from .checks import DURATION, require_gentle_roll, require_on_time, require_steady_height


@part("The other way, with noise and delay")
def turns_the_other_way(given: Given, draw: Draw, make_swing: Function) -> None:
    turn = -given.turn * draw.uniform(0.9, 1)
    seed = draw.integer(0, 9999)
    trial = run_trial(make_swing, given, [0, 0, 0, turn], DURATION, noise=0.1, delay=1, seed=seed)
    require_steady_height(trial)
    require_gentle_roll(given, trial)
    require_on_time(given, trial)
