"""A student's variant of an assignment, and the self-checks that diagnose their answers.

Assignment notebooks use `Assignment`. The other names are the vocabulary that an exercise's checks are
written in; docs/exercises.md describes them.
"""

from robolib._arrays import Array
from robolib.checks.assignment import Assignment
from robolib.checks.code import once, part
from robolib.checks.draw import Draw
from robolib.checks.pictures import Drawing
from robolib.checks.toolkit import (
    Function,
    Given,
    Hint,
    agrees,
    array,
    call_text,
    choice,
    close,
    expect,
    number,
    require,
    rotation,
    same_angle,
    transform,
    unpack,
)

__all__ = [
    "Array",
    "Assignment",
    "Draw",
    "Drawing",
    "Function",
    "Given",
    "Hint",
    "agrees",
    "array",
    "call_text",
    "choice",
    "close",
    "expect",
    "number",
    "once",
    "part",
    "require",
    "rotation",
    "same_angle",
    "transform",
    "unpack",
]
