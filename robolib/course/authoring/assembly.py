"""An assignment as one course sets it."""

import dataclasses
from pathlib import Path

from robolib.course import content
from robolib.course.authoring import reader, scaling
from robolib.course.authoring.master import Master
from robolib.course.settings import Settings
from robolib.course.spelling import known


def for_course(root: Path, settings: Settings, assignment: str) -> Master:
    """The course's own copy of a master, with the course's points and address."""
    known(assignment, settings.assignments, "assignment in course.toml called")
    paths = content.masters(root / "masters")
    master = reader.load(paths[known(assignment, paths, f"master in {root / 'masters'} called")])
    master = dataclasses.replace(master, url=settings.url, linked=master.cites(settings.chapters))
    return scaling.scaled(master, settings.assignments[assignment])
