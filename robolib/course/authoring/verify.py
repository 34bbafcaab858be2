"""Trying a master's checks on its own right, wrong and blank answers, over many students' variants."""

import contextlib
import dataclasses
import io
from collections.abc import Iterator
from types import SimpleNamespace
from typing import Any

from robolib.checks.answers import Namespace
from robolib.checks.code import compiled
from robolib.checks.exercise import Variant
from robolib.checks.pictures import to_png
from robolib.checks.report import Report
from robolib.course.authoring.markers import SOLUTION, split
from robolib.course.authoring.master import Exercise
from robolib.errors import RobolibError


class Fault(RobolibError):
    """An exercise would treat some student unfairly."""


def verify(item: Exercise, variants: int | None = None) -> None:
    """Raise a `Fault` unless, in every variant, right answers get full marks and the rest do not.

    Wrong samples must draw their hint. Each exercise runs alone,
    so one that leans on another's answer fails.
    """
    if not any(s.hint is None for s in item.samples) or sum(s.hint is not None for s in item.samples) < 2:
        raise Fault(f"{item.name} needs a samples cell with a `### RIGHT` answer and two `### WRONG` ones")
    count = variants or item.variants
    copies = copies_that_score = 0
    previous: dict[str, Any] | None = None
    for index in range(count):
        trial = _Trial(item, f"v{index:03}")
        with trial.blaming("its numbers"):
            exercise = trial.exercise = Variant(item.code, trial.student)
        reference = trial.right(item.answer, "the solution", draw=index == 0)
        for number, sample in enumerate(item.samples, 1):
            if sample.hint is None:
                trial.right(sample.source, f"sample {number}")
            else:
                trial.wrong(sample.source, sample.hint, f"sample {number}")
        if index == 0:
            trial.self_check()
        if index < 3:
            trial.blank()
        if previous and not any(callable(previous[name]) for name in exercise.answer_names()):
            copies += 1
            copies_that_score += exercise.check(Namespace(previous), item.points, "secret").passed
        previous = reference
    if copies >= 10 and copies_that_score > copies / 2:
        raise Fault(
            f"{item.name}: a classmate's answer gets full marks {copies_that_score} times in {copies}"
        )


def answered(item: Exercise, exercise: Variant, source: str) -> dict[str, Any]:
    """The variables of a notebook in which only this exercise has been answered."""
    hw = SimpleNamespace(_drawn=lambda name: exercise.given(private=True))
    variables: dict[str, Any] = {"__name__": "__main__", "hw": hw}
    exec(compiled(item.setup, "<setup>"), variables)
    variables[exercise.code.name] = exercise.given()
    exec(compiled(source, "<answer>"), variables)
    return variables


class _Trial:
    exercise: Variant

    def __init__(self, item: Exercise, student: str) -> None:
        self.item, self.student = item, student

    @contextlib.contextmanager
    def blaming(self, what: str) -> Iterator[None]:
        try:
            with contextlib.redirect_stdout(io.StringIO()):
                yield
        except Exception as error:
            cause = str(error) if isinstance(error, Fault) else f"raised {type(error).__name__}: {error}"
            raise Fault(f"{self.item.name}, for the id {self.student}: {what} {cause}") from error

    def run(self, source: str, secret: str | None) -> tuple[dict[str, Any], Report]:
        variables = answered(self.item, self.exercise, source)
        return variables, self.exercise.check(Namespace(variables), self.item.points, secret)

    def right(self, source: str, what: str, *, draw: bool = False) -> dict[str, Any]:
        with self.blaming(what):
            variables, report = self.run(source, "secret")
            if not report.passed:
                raise Fault(f"is right but gets {_hints(self.run(source, None)[1]) or _hints(report)}")
            if draw and self.exercise.has_picture and self.exercise.picture(report) is None:
                raise Fault("has no picture: `picture` can take only `given` and plain data")
        return variables

    def wrong(self, source: str, hint: str, what: str) -> None:
        with self.blaming(what):
            _, report = self.run(source, "secret")
            if report.score >= report.points:
                raise Fault("is wrong but gets full marks")
            if any(part.status == "error" for part in report.parts):
                raise Fault(f"breaks the check: {_hints(report)}")
            if not any(hint.casefold() in part.hint.casefold() for part in report.parts):
                raise Fault(f"should be told {hint!r} but gets {_hints(report)}")

    def blank(self) -> None:
        with self.blaming("a blank answer"):
            _, report = self.run(split(self.item.answer, SOLUTION)[0], "secret")
            if report.score or any(part.status == "error" for part in report.parts):
                raise Fault(f"gets {report.score:g} points and {_hints(report)}")

    def self_check(self) -> None:
        """The student's view: the drawing works, and the visible parts alone diagnose some wrong sample."""
        graded = self.exercise
        with self.blaming("the self-check"):
            visible = dataclasses.replace(self.item.code, hidden="")
            self.exercise = Variant(visible, self.student)
            if (drawing := self.exercise.figure()) is not None:
                to_png(drawing)
            if not (report := self.run(self.item.answer, None)[1]).passed:
                raise Fault(f"refuses the solution: {_hints(report) or 'it has no visible part'}")
            wrong = [sample for sample in self.item.samples if sample.hint]
            if all(self.run(sample.source, None)[1].passed for sample in wrong):
                raise Fault("passes every wrong sample")
        self.exercise = graded


def _hints(report: Report) -> str:
    return "; ".join(f"[{p.title}] {p.hint} {p.detail}".strip() for p in report.parts if p.status != "right")
