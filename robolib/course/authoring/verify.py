"""Trying an exercise's checks on its own right, wrong and blank answers, over many students' variants."""

import dataclasses
import functools
import hashlib
import importlib.util
from pathlib import Path

from robolib.checks.answers import Namespace
from robolib.checks.exercise import Variant
from robolib.checks.pictures import to_png
from robolib.course.authoring import forms, sweeps, worked
from robolib.course.authoring.master import Exercise, Master
from robolib.course.authoring.trial import Fault, Trial, answered, hints
from robolib.course.authoring.workspace import files_at_hand
from robolib.errors import InputError

__all__ = ["Fault", "answered", "refuse_dead", "refuse_shared_variables", "verify"]

_WORKED_VARIANTS = 10


def verify(item: Exercise, variants: int | None = None, *, brief: bool = False) -> list[str]:
    """Raise a `Fault` unless, in every variant, right answers get full marks and the rest do not.

    Each exercise runs alone, so one that leans on another's answer fails. Returns notes: the sweeps'
    findings on an exercise of version 0.1.0, which a running course may have to keep as it is.
    A ``brief`` run leaves out the sweeps and the worked solution's drawings.
    """
    right = [sample for sample in item.samples if sample.hint is None]
    if not right or len(item.samples) - len(right) < 2:
        raise Fault(f"{item.id} needs a right sample answer and two wrong ones")
    count = variants or item.variants
    with files_at_hand(item):
        _try_samples(item, count, draw=not brief)
        findings = [] if brief else [str(fault) for fault in sweeps.faults(item, count)]
    if findings and not _is_of_first_release(item):
        raise Fault("\n       ".join(findings))
    return findings


def refuse_dead(master: Master) -> None:
    """Refuse an assignment with an exercise that cannot run, or whose answer another one would overwrite."""
    for item in master.graded:
        for package in item.needs:
            if importlib.util.find_spec(package.partition(".")[0]) is None:
                raise InputError(f"{item.id} needs the package {package}, which is not installed")
        try:
            # Beside the whole assignment's imports, as the students will meet it.
            with files_at_hand(item):
                trial = Trial(dataclasses.replace(item, setup=master.setup), "instructor")
                trial.require_full_marks(trial.solution(), "the solution")
                with trial.blaming("its drawing"):
                    trial.variant.figure()
        except Fault as fault:
            raise InputError(f"{master.name} holds an exercise that cannot run: {fault}") from None
    refuse_shared_variables(master)


def refuse_shared_variables(master: Master) -> None:
    """Refuse an assignment in which two exercises read the same variable of the notebook."""
    owners = {item.name: item for item in master.graded}
    for item in master.graded:
        for name in Variant(item.code, "instructor").answer_names():
            if name in owners:
                raise InputError(
                    f"{master.name}: the exercises {owners[name].name} and {item.name} both use the "
                    f"variable `{name}`, so one would overwrite the other; rename it in one of them"
                )
            owners[name] = item


def _try_samples(item: Exercise, count: int, *, draw: bool) -> None:
    copies = 0
    copies_that_score = 0
    classmate: dict[str, object] = {}
    for index in range(count):
        trial = Trial(item, f"v{index:03}")
        solution = trial.solution()
        report = trial.require_full_marks(solution, "the solution")
        for number, sample in enumerate(item.samples, 1):
            what = f"sample {number}"
            with trial.blaming(what):
                answers = trial.answers(sample.source)
            if sample.hint is None:
                trial.require_full_marks(answers, what)
            else:
                _require_hint(trial, answers, sample.hint, what)
        if index == 0:
            with trial.blaming("the solution"):
                if trial.variant.has_picture and trial.variant.picture(report) is None:
                    raise Fault("has no picture: `picture` can take only `given` and plain data")
            _try_self_check(item, trial.student)
        if item.worked and index < _WORKED_VARIANTS:
            _try_worked_solution(trial, draw=draw and index == 0)
        if classmate and not any(callable(answer) for answer in classmate.values()):
            copies += 1
            if trial.grade(classmate).passed:
                copies_that_score += 1
        classmate = solution
    if copies >= 10 and copies_that_score > copies / 2:
        raise Fault(f"{item.id}: a classmate's answer gets full marks {copies_that_score} times in {copies}")


def _require_hint(trial: Trial, answers: dict[str, object], hint: str, what: str) -> None:
    with trial.blaming(what):
        report = trial.grade(answers)
        if report.fraction == 1:
            raise Fault("is wrong but gets full marks")
        if any(part.status == "error" for part in report.parts):
            raise Fault(f"breaks the check: {hints(report)}")
        if not any(hint.casefold() in part.hint.casefold() for part in report.parts):
            raise Fault(f"should be told {hint!r} but gets {hints(report)}")


def _try_self_check(item: Exercise, student: str) -> None:
    """The student's view: the drawing works, and the visible parts alone diagnose some wrong sample."""
    visible = dataclasses.replace(item.code, hidden="")
    trial = Trial(dataclasses.replace(item, code=visible), student)
    with trial.blaming("the self-check"):
        drawing = trial.variant.figure()
        if drawing is not None:
            to_png(drawing)
        report = trial.variant.check(Namespace(trial.answers(item.answer)), item.points)
        if not report.passed:
            raise Fault(f"refuses the solution: {hints(report) or 'it has no visible part'}")
        wrong = (trial.answers(sample.source) for sample in item.samples if sample.hint)
        if all(trial.variant.check(Namespace(answers), item.points).passed for answers in wrong):
            raise Fault("passes every wrong sample")


def _try_worked_solution(trial: Trial, *, draw: bool) -> None:
    """Its final answer, as it is printed, must get full marks."""
    with trial.blaming("the worked solution"):
        answers = worked.work_through(trial.item, trial.variant, draw=draw).answers
    if forms.ROUNDED not in trial.item.exempt:
        answers = {name: forms.rounded(value, sweeps.TYPED_DECIMALS) for name, value in answers.items()}
    trial.require_full_marks(answers, "the worked solution's answer")


def _is_of_first_release(item: Exercise) -> bool:
    return checks_digest(item) in _first_release()


def checks_digest(item: Exercise) -> str:
    code = item.code
    return hashlib.sha256("\0".join([code.helpers, code.source, code.hidden]).encode()).hexdigest()[:16]


@functools.cache
def _first_release() -> set[str]:
    lines = Path(__file__).with_name("first_release.txt").read_text("utf-8").splitlines()
    return {line.split()[0] for line in lines if not line.startswith("#")}
