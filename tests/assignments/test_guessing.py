"""Where answers are small whole numbers or words, the commonest ones must not pay as a guess."""

from collections import Counter

import numpy as np
import pytest

from robolib.course.authoring import assembly, sweeps
from robolib.course.authoring.bank import Bank
from robolib.course.authoring.trial import Trial

COUNTING = [
    "02-configuration-space/archive",
    "02-configuration-space/pfaff",
    "02-configuration-space/platform",
    "02-configuration-space/rig",
    "02-configuration-space/walker",
    "07-closed-chains/count",
    "07-closed-chains/kinds",
]


def commonest(values):
    text, _ = Counter(map(repr, values)).most_common(1)[0]
    return next(value for value in values if repr(value) == text)


@pytest.mark.slow
@pytest.mark.parametrize("exercise_id", COUNTING)
def test_the_commonest_answers_earn_little(exercise_id):
    (item,) = assembly.alone(Bank().load(exercise_id)).graded
    trials = [Trial(item, f"g{index:03}") for index in range(50)]
    solutions = [trial.solution() for trial in trials]
    guess = {name: commonest([solution[name] for solution in solutions]) for name in solutions[0]}
    share = np.mean([trial.grade(guess).fraction for trial in trials])
    assert share <= sweeps.MOST_FOR_LAZY
