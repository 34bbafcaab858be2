"""Trying answers on one variant of an exercise, in this process."""

import contextlib
import io
from collections.abc import Iterator, Mapping
from types import SimpleNamespace
from typing import Any

from robolib.checks.answers import Namespace
from robolib.checks.code import compiled
from robolib.checks.exercise import Variant
from robolib.checks.report import Report
from robolib.course.authoring.master import Exercise
from robolib.errors import RobolibError


class Fault(RobolibError):
    """An exercise would treat some student unfairly."""


def answered(item: Exercise, variant: Variant, source: str) -> dict[str, Any]:
    """The variables of a notebook in which only this exercise has been answered."""
    hw = SimpleNamespace(_drawn=lambda name: variant.given(private=True))
    variables: dict[str, Any] = {"__name__": "__main__", "hw": hw}
    exec(compiled(item.setup, "<setup>"), variables)
    variables[item.name] = variant.given()
    exec(compiled(source, "<answer>"), variables)
    return variables


class Trial:
    """One made-up student. Whatever goes wrong is a `Fault` that names the exercise and the id."""

    def __init__(self, item: Exercise, student: str) -> None:
        self.item = item
        self.student = student
        with self.blaming("its numbers"):
            self.variant = Variant(item.code, student)

    @contextlib.contextmanager
    def blaming(self, what: str) -> Iterator[None]:
        try:
            with contextlib.redirect_stdout(io.StringIO()):
                yield
        except Exception as error:
            cause = str(error) if isinstance(error, Fault) else f"raised {type(error).__name__}: {error}"
            raise Fault(f"{self.item.id}, for the id {self.student}: {what} {cause}") from error

    def answers(self, source: str) -> dict[str, object]:
        """Run an answer cell, and return those of its variables that the checks read."""
        variables = answered(self.item, self.variant, source)
        return {name: variables[name] for name in self.variant.answer_names() if name in variables}

    def solution(self) -> dict[str, object]:
        with self.blaming("the solution"):
            return self.answers(self.item.answer)

    def grade(self, answers: Mapping[str, object]) -> Report:
        return self.variant.check(Namespace(dict(answers)), self.item.points, "secret")

    def require_full_marks(self, answers: Mapping[str, object], what: str) -> Report:
        with self.blaming(what):
            report = self.grade(answers)
            if not report.passed:
                # The self-check describes the failing case, where it meets one too.
                described = self.variant.check(Namespace(dict(answers)), self.item.points)
                raise Fault(f"is right but gets {hints(described) or hints(report)}")
        return report


def hints(report: Report) -> str:
    """What the parts that did not pass say, on one line."""
    failed = [part for part in report.parts if part.status != "right"]
    return "; ".join(f"[{part.title}] {part.hint} {part.detail}".strip() for part in failed)
