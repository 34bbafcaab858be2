"""An exercise in the page: a student's numbers, and the self-check of their answer cell."""

import dataclasses
from typing import Any, TypedDict

from robolib.checks import attachments
from robolib.checks.answers import Namespace
from robolib.checks.assignment import value_text
from robolib.checks.code import ExerciseCode
from robolib.checks.exercise import Variant
from robolib.checks.own_work import OwnWork
from robolib.page import drawings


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


def numbers(exercise: PublicExercise, student: str) -> dict[str, object]:
    variant = _variant(exercise, student)
    rows = [[f"{exercise['name']}.{key}", value_text(value)] for key, value in vars(variant.given()).items()]
    return {"numbers": rows, "drawing": drawings.packed(variant.figure(), "Your drawing")}


def check(exercise: PublicExercise, student: str, answer: str) -> dict[str, object]:
    variant = _variant(exercise, student)
    variables: dict[str, Any] = {"__name__": "__main__"}
    exec(exercise["setup"], variables)
    variables[exercise["name"]] = variant.given()
    exec(compile(answer, "<your answer>", "exec"), variables)
    report = variant.check(Namespace(variables), exercise["points"])
    return {"passed": report.passed, "parts": [dataclasses.asdict(part) for part in report.parts]}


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
