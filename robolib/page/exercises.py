"""An exercise in the page: a student's numbers, and the self-check of their answer cell."""

import dataclasses
from typing import TypedDict

import numpy as np

from robolib.checks import attachments
from robolib.checks.answers import Namespace
from robolib.checks.assignment import value_text
from robolib.checks.code import ExerciseCode
from robolib.checks.exercise import Variant
from robolib.checks.own_work import OwnWork
from robolib.checks.report import without_repeats
from robolib.page import drawings, running


class PublicExercise(TypedDict):
    """What the notebook's folded cell holds of an exercise, and so nothing secret."""

    assignment: str
    name: str
    seed: str
    points: float
    seconds: float
    setup: str
    stub: str
    source: str
    helpers: str
    modules: dict[str, str] | None
    allow: list[str] | None
    forbid: list[str]
    files: dict[str, str]
    renamed: dict[str, str]


class Numbers(TypedDict):
    """Each row is a name and its value as text. ``drawing`` is packed for the page's renderer."""

    rows: list[tuple[str, str]]
    drawing: str | None


def numbers(exercise: PublicExercise, student: str) -> Numbers:
    return numbers_of(_variant(exercise, student))


def numbers_of(variant: Variant) -> Numbers:
    with np.printoptions(precision=4, suppress=True, threshold=100, linewidth=100):
        given = vars(variant.given())
        rows = [(f"{variant.code.name}.{key}", value_text(value)) for key, value in given.items()]
    return Numbers(rows=rows, drawing=drawings.packed(variant.figure(), "The drawing for your numbers"))


def check(exercise: PublicExercise, student: str, answer: str) -> dict[str, object]:
    """Run the answer cell as a notebook would, and check whatever it defined, even if it failed halfway."""
    variant = _variant(exercise, student)
    variables: dict[str, object] = {"__name__": "__main__"}
    exec(exercise["setup"], variables)
    variables[exercise["name"]] = variant.given()
    with running.captured() as output:
        error = running.run(answer, "<your answer>", variables)
        report = variant.check(Namespace(variables), exercise["points"])
    picture = variant.rendered_picture(
        report, lambda drawing: drawings.packed(drawing, "What your answer does")
    )
    return {
        "status": "right" if report.passed else "blank" if report.blank and not error else "wrong",
        "parts": [dataclasses.asdict(part) for part in without_repeats(report.parts)],
        "output": output.text(),
        "error": error,
        "picture": picture,
    }


def _variant(exercise: PublicExercise, student: str) -> Variant:
    rule = None
    if exercise["allow"] is not None:
        rule = OwnWork(tuple(exercise["allow"]), tuple(exercise["forbid"]))
    files = {name: attachments.unpack(text) for name, text in exercise["files"].items()}
    for name, content in files.items():
        attachments.place(exercise["renamed"].get(name, name), content, replace=True)
    code = ExerciseCode(
        assignment=exercise["assignment"],
        name=exercise["name"],
        source=exercise["source"],
        helpers=exercise["helpers"],
        rule=rule,
        modules=exercise["modules"],
        files=files,
        renamed=exercise["renamed"],
        seed=exercise["seed"],
    )
    return Variant(code, student)
