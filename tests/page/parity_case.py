"""What the page would show for some answers to an exercise. This file runs in CPython and in Pyodide."""

import json
import time

import numpy as np

from robolib.page import entry
from robolib.page.exercises import _variant

# Solutions and samples may read the private numbers, as `hw._drawn(name)`. A student's page has no `hw`.
PRIVATE_NUMBERS = """
from types import SimpleNamespace as _Namespace
from robolib.page.exercises import _variant
_private_numbers = _variant({exercise!r}, {student!r}).given(private=True)
hw = _Namespace(_drawn=lambda name: _private_numbers)
"""


def outcome(case_json):
    case = json.loads(case_json)
    exercise, student = case["exercise"], case["student"]
    numbers = ask("numbers", exercise=exercise, student=student)
    setup = exercise["setup"] + PRIVATE_NUMBERS.format(exercise=exercise, student=student)
    checks, seconds = {}, {}
    for name, answer in case["answers"].items():
        start = time.perf_counter()
        checked = ask("check", exercise=exercise | {"setup": setup}, student=student, answer=answer)
        seconds[name] = time.perf_counter() - start
        checks[name] = {
            "status": checked["status"],
            "parts": [[part["title"], part["status"], part["hint"]] for part in checked["parts"]],
            "error": checked["error"],
            "has picture": checked["picture"] is not None,
        }
    found = {"rows": numbers["rows"], "has drawing": numbers["drawing"] is not None, "checks": checks}
    return json.dumps({**found, "values": unrounded(exercise, student), "seconds": seconds})


def ask(request, **arguments):
    return json.loads(entry.handle(request, json.dumps(arguments)))


def unrounded(exercise, student):
    given = vars(_variant(exercise, student).given(private=True))
    arrays = {
        name: np.asarray(value) for name, value in given.items() if isinstance(value, float | np.ndarray)
    }
    return {name: array.ravel()[:1000].tolist() for name, array in arrays.items() if array.dtype.kind in "fi"}
