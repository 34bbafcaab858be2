"""What passes between the coordinator and its workers. None of it names a file that they must share."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from robolib.course.authoring.master import Master
from robolib.course.records.outcome import Outcome

Notebook = dict[str, Any]


@dataclass(frozen=True)
class Policy:
    """How students' code runs. ``memory`` is in bytes; ``hidden`` are folders that it must not see.

    Where there is no sandbox, root can name a ``user`` to run it as.
    """

    sandbox: bool = True
    memory: int = 2_000_000_000
    hidden: tuple[str, ...] = ()
    fork: bool = True
    user: str = ""


@dataclass(frozen=True)
class PreparedAssignment:
    """An assignment: its master, the notebook as ``released``, and as ``source`` with the hidden parts."""

    master: Master
    released: Notebook
    source: Notebook
    policy: Policy = Policy()


@dataclass(frozen=True)
class Job:
    """One student's files, by their paths in the submission."""

    student_id: str
    secret: str
    files: Mapping[str, bytes]


@dataclass(frozen=True)
class Result:
    """``notebook`` is the autograded one. ``unanswered`` names the cells that certainly hold no answer.

    ``obstacle`` is why there was no sandbox. ``retry`` means that grading failed, not the submission.
    """

    outcome: Outcome
    notebook: Notebook | None = None
    unanswered: frozenset[str] = frozenset()
    obstacle: str = ""
    retry: bool = False


def ungraded(student_id: str, reason: str, *, retry: bool = False) -> Result:
    return Result(Outcome(student_id, attention=(reason,)), retry=retry)


def prepare_assignment(master: Master, policy: Policy) -> PreparedAssignment:
    """The notebooks become plain dictionaries, so that a worker need not import nbgrader."""
    from robolib.course.authoring import notebooks

    released = json.loads(json.dumps(notebooks.student(master)))
    source = json.loads(json.dumps(notebooks.source(master)))
    return PreparedAssignment(master, released, source, policy)
