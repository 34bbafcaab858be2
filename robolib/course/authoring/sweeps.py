"""The two sweeps that every exercise must pass: right answers in other forms, and lazy answers."""

import functools
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from robolib.checks import rounding
from robolib.course.authoring import forms
from robolib.course.authoring.markers import SOLUTION, split
from robolib.course.authoring.master import Exercise
from robolib.course.authoring.trial import Fault, Trial, hints

#: The notebook asks for this many decimals.
TYPED_DECIMALS = 4
#: What a lazy answer may earn on average, as a share of the points.
MOST_FOR_LAZY = 0.25
_LAZY_VARIANTS = 8
_FORM_VARIANTS = 2


def faults(item: Exercise, variants: int) -> Iterator[Fault]:
    """One fault for each form of answer that the exercise treats wrongly, and has not exempted."""
    trial = functools.cache(lambda index: _Solved(item, index))
    first = trial(0)
    is_typed = not any(callable(answer) for answer in first.solved.values())
    sweeps: dict[str, Callable[[], None]] = {"blank": functools.partial(_blank, first)}
    for form in forms.RIGHT:
        some = [trial(index) for index in range(min(variants, _FORM_VARIANTS))]
        sweeps[form] = functools.partial(_right_form, form, some)
    if not all(callable(answer) for answer in first.solved.values()):
        # Rounding hurts only the odd student, whose answer is tiny or lies just inside a limit.
        many = 4 * variants if is_typed and variants >= 50 else variants
        sweeps[forms.ROUNDED] = lambda: _rounded([trial(index) for index in range(many)])
    if is_typed:
        sweeps[forms.TOO_FEW_DECIMALS] = lambda: _too_few([trial(index) for index in range(min(variants, 6))])
    for form in forms.LAZY:
        sweeps[form] = functools.partial(_lazy_form, form, trial)
    for form, sweep in sweeps.items():
        if form not in item.exempt:
            try:
                sweep()
            except Fault as fault:
                yield fault


class _Solved(Trial):
    def __init__(self, item: Exercise, index: int) -> None:
        super().__init__(item, f"v{index:03}")
        self.solved = self.solution()


def _blank(trial: Trial) -> None:
    with trial.blaming("a blank answer"):
        stub = split(trial.item.answer, SOLUTION)[0]
        report = trial.grade(trial.answers(stub))
        if any(part.status != "blank" for part in report.parts):
            verdicts = ", ".join(f"{part.title}: {part.status}" for part in report.parts)
            raise Fault(f"should be 'Not answered yet' in every part, but gets {verdicts}. {hints(report)}")


def _right_form(form: str, trials: Sequence[_Solved]) -> None:
    for trial in trials:
        answers = {name: forms.RIGHT[form](value) for name, value in trial.solved.items()}
        trial.require_full_marks(answers, f"the solution in the form `{form}`")


def _rounded(trials: Sequence[_Solved]) -> None:
    for trial in trials:
        answers = {name: forms.rounded(value, TYPED_DECIMALS) for name, value in trial.solved.items()}
        trial.require_full_marks(answers, f"the solution `{forms.ROUNDED}` to {TYPED_DECIMALS} decimals")


def _too_few(trials: Sequence[_Solved]) -> None:
    """An answer with two decimals may lose marks, but it is told why, and blamed for nothing else."""
    told = {rounding.hint(decimals) for decimals in (1, 2)}
    for trial in trials:
        answers = {name: forms.rounded(value, 2) for name, value in trial.solved.items()}
        if not all(_is_close_to(answers[name], value) for name, value in trial.solved.items()):
            continue
        with trial.blaming(f"the solution with `{forms.TOO_FEW_DECIMALS}` (two)"):
            report = trial.grade(answers)
            if any(part.status != "right" and part.hint not in told for part in report.parts):
                raise Fault(f"should pass, or be told to give more digits, but gets {hints(report)}")


def _is_close_to(coarse: object, exact: object) -> bool:
    """Whether the rounded value still looks like a rounded one: within 2%, and not a whole number."""
    found = np.array(list(rounding.floats_in(coarse)))
    wanted = np.array(list(rounding.floats_in(exact)))
    if np.allclose(found, wanted, rtol=0, atol=1e-9):
        return True
    if rounding.fewest_decimals([coarse]) is None:
        return False
    return bool(np.abs(found - wanted).max() <= 0.02 * np.abs(wanted).max())


def _lazy_form(form: str, trial_at: Callable[[int], _Solved]) -> None:
    lazy = forms.Lazy(form)
    shares = []
    earning: dict[str, None] = {}
    for index in range(_LAZY_VARIANTS + 1):
        trial = trial_at(index)
        with trial.blaming(f"the lazy answer `{form}`"):
            offered = list(vars(trial.variant.given()).values())
            answers = {name: lazy.answer(name, value, offered) for name, value in trial.solved.items()}
            report = trial.grade(answers)
        if index == 0:
            continue  # This is the classmate, from whom constants are copied.
        shares.append(report.fraction)
        earning.update({part.title: None for part in report.parts if part.status == "right"})
        if shares == [0, 0]:
            return
    mean = float(np.mean(shares))
    if mean > MOST_FOR_LAZY + 1e-9:
        raise Fault(
            f"{trial.item.id}: the lazy answer `{form}` earns {mean:.0%} of the points on average, "
            f"from: {'; '.join(earning)}"
        )
