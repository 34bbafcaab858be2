"""One student's variant of an exercise: its numbers, its drawings, and the verdicts on an answer."""

import contextlib
import copy
import dataclasses
import inspect
import sys
import warnings
from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from robolib.checks import plain, rounding, toolkit
from robolib.checks.answers import Answers, Student
from robolib.checks.code import ExerciseCode, Loaded, Part, load
from robolib.checks.draw import Draw, canonical_id
from robolib.checks.pictures import styled, to_png
from robolib.checks.plain import Json
from robolib.checks.report import Report, Verdict
from robolib.checks.toolkit import Blank, Function, Given, Hint

Image = TypeVar("Image")


class Variant:
    """An exercise with the numbers of one student."""

    def __init__(self, code: ExerciseCode, student_id: str) -> None:
        self.code = code
        self.key: tuple[str, ...] = (code.assignment, code.original_name, canonical_id(student_id))
        if code.seed:
            self.key += (code.seed,)
        self.loaded: Loaded = load(code)
        given = self.loaded.names.get("given")
        self._given = given(Draw(*self.key)) if given else {}

    @property
    def has_picture(self) -> bool:
        return "picture" in self.loaded.names

    def given(self, *, private: bool = False) -> Given:
        """A fresh copy of the variant's numbers. Names with a leading underscore are for the checks alone."""
        chosen = {name: value for name, value in self._given.items() if private or not name.startswith("_")}
        return Given(**copy.deepcopy(chosen))

    def answer_names(self) -> list[str]:
        """The variables of the student's notebook that the checks read."""
        shared = self.loaded.shared
        functions = [part.function for part in self.loaded.parts] + list(shared.values())
        names = dict.fromkeys(name for function in functions for name in _parameters(function))
        return [self.code.renamed.get(name, name) for name in names if name not in ("given", "draw", *shared)]

    def check(self, student: Student, points: float, secret: str | None = None) -> Report:
        """Run every part. With a ``secret`` this is grading: other cases are drawn, and not described."""
        # nbgrader gives nothing for a cell that writes to standard error.
        with contextlib.redirect_stderr(sys.stdout), warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore")
            attempt = _Attempt(self, student, secret)
            verdicts = []
            for part in self.loaded.parts:
                verdict = attempt.judge(part)
                if verdict.status == "wrong":
                    verdict = self._told_if_rounded(verdict, part, attempt)
                verdicts.append(verdict)
            seen = None
            if self.has_picture and any(verdict.status != "blank" for verdict in verdicts):
                seen = attempt.seen_by(self.loaded.names["picture"])
        return Report(points, tuple(verdicts), seen)

    def figure(self) -> Any:
        """The drawing that goes with the variant's numbers, or None."""
        draw = self.loaded.names.get("figure")
        return styled(draw, self.given(private=True)) if draw else None

    def picture(self, report: Report) -> bytes | None:
        """A PNG of what the answer does; None if the exercise has no picture or the answer allows none."""
        return self.rendered_picture(report, to_png)

    def rendered_picture(self, report: Report, render: Callable[[Any], Image]) -> Image | None:
        """The same drawing, in whatever form ``render`` gives it."""
        if report.seen is None or not self.has_picture:
            return None
        draw = self.loaded.names["picture"]
        try:
            values = {"given": self.given(private=True), **plain.decode(report.seen)}
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                return render(styled(draw, *[values[name] for name in _parameters(draw)]))
        except Exception:
            if report.passed:
                raise  # A right answer can be drawn, so the fault is the author's.
            return None

    def _told_if_rounded(self, verdict: Verdict, part: Part, attempt: "_Attempt") -> Verdict:
        """Replace the hint if the part would pass with an allowance for the decimals that were typed."""
        answers = attempt.answers_read_by(part.function)
        if any(callable(answer) for answer in answers):
            return verdict
        decimals = rounding.fewest_decimals(answers)
        if decimals is None:
            return verdict
        with toolkit.allowing(rounding.allowance(decimals, answers)):
            lenient = _Attempt(self, attempt.student, attempt.secret).judge(part)
        if lenient.status == "right":
            return dataclasses.replace(verdict, hint=rounding.hint(decimals), detail="")
        # Rounding may have stopped the part before it reached the real mistake.
        return lenient if lenient.status == "wrong" else verdict


class _Attempt:
    """One run of the checks on one student's answers. It supplies each function's parameters by name."""

    def __init__(self, variant: Variant, student: Student, secret: str | None) -> None:
        self.student = student
        self.secret = secret
        self._variant = variant
        self._shared = variant.loaded.shared
        self._answers = Answers(student, variant.code.rule)
        self._results: dict[str, object] = {}

    def judge(self, part: Part) -> Verdict:
        try:
            if self._run(part.function, part.title) is not None:
                raise TypeError("a part returns nothing: it fails through `require` or `expect`")
        except Hint as hint:
            detail = hint.detail if self.secret is None else ""
            if isinstance(hint, Blank):
                return Verdict(part.title, part.weight, "blank", hint.message, detail)
            return Verdict(part.title, part.weight, "wrong", hint.message, detail)
        except Exception as error:
            advice = "The check could not use this answer. Compare its form with what the exercise asks."
            return Verdict(
                part.title, part.weight, "error", advice, f"{type(error).__name__}: {error!s:.300}"
            )
        return Verdict(part.title, part.weight, "right")

    def seen_by(self, picture: Function) -> Json:
        """The encoded values that a picture is drawn from; None if the answer does not yield them."""
        names = [name for name in _parameters(picture) if name != "given"]
        with contextlib.suppress(Exception):  # The verdicts already say what is wrong.
            return plain.encode({name: self._value(name, name) for name in names})
        return None

    def answers_read_by(self, function: Function) -> list[object]:
        """The student's values that reach a function, directly or through `once` functions."""
        answers: list[object] = []
        for name in _parameters(function):
            if name in self._shared:
                answers += self.answers_read_by(self._shared[name])
            elif name not in ("given", "draw"):
                with contextlib.suppress(Hint):
                    answers.append(self._value(name, name))
        return answers

    def _run(self, function: Function, stream: str) -> object:
        return function(*[self._value(name, stream) for name in _parameters(function)])

    def _value(self, name: str, stream: str) -> object:
        if name == "given":
            return self._variant.given(private=True)
        if name == "draw":
            return Draw(*self._variant.key, stream, self.secret or "")
        if name in self._shared:
            return self._shared_result(name)
        return self._answers[self._variant.code.renamed.get(name, name)]

    def _shared_result(self, name: str) -> object:
        if name not in self._results:
            try:
                self._results[name] = self._run(self._shared[name], name)
            except Exception as error:
                self._results[name] = error
        result = self._results[name]
        if isinstance(result, Exception):
            raise result
        return result


def _parameters(function: Function) -> list[str]:
    parameters = inspect.signature(function).parameters.values()
    return [parameter.name for parameter in parameters if parameter.default is parameter.empty]
