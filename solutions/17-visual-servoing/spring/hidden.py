"""The same specification from the opposite side, with a load that the controller does not know."""

import numpy as np

from robolib.checks import Draw, Function, Given, part

from ..servoing import QUILL, Trial, require_settles, run_trial
from ..shared import CAMERA
from .checks import DURATION, LATE, SETTLED_PIXELS, SETTLING_TIME, require_within_limits


def sags_too_far(given: Given, trial: Trial) -> bool:
    """Whether the quill comes to rest so low that this alone breaks the specification."""
    sags = trial.q[trial.t >= trial.t[-1] - 0.5, QUILL] - given._q[QUILL]
    sag = sags.mean()
    is_at_rest = np.ptp(sags) < 0.1 * sag
    farthest = np.linalg.norm(given.goal_pixels - [CAMERA.cx, CAMERA.cy], axis=1).max()
    return bool(is_at_rest and farthest * sag / (given.depth - sag) >= SETTLED_PIXELS)


@part("With an unknown load", weight=2)
def carries_a_load(given: Given, draw: Draw, make_spring: Function) -> None:
    payload = given.payload * draw.uniform(0.9, 1)
    trial = run_trial(make_spring, given, -given.offset, DURATION, takes_torques=True, payload=payload)
    if sags_too_far(given, trial):
        hint = "The camera sags too far. A spring holds an unknown weight only by stretching."
    else:
        hint = LATE
    require_settles(trial, SETTLING_TIME, SETTLED_PIXELS, hint)
    require_within_limits(given, trial)
