"""What the commands of every group share."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    from robolib.course.directory import Course

Action = Callable[["Course", argparse.Namespace], int]
Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def assignment_command(
    commands: Commands, name: str, summary: str, action: Action
) -> argparse.ArgumentParser:
    """Add ``robolib course NAME ASSIGNMENT --course DIR``. ``action`` runs with the course locked."""
    parser = commands.add_parser(name, help=summary, description=summary)
    parser.add_argument("assignment", metavar="ASSIGNMENT", help="such as 03-rigid-motions")
    parser.add_argument("--course", metavar="DIR", type=Path, default=Path(), help="default: this folder")

    def run(options: argparse.Namespace) -> int:
        from robolib.course.directory import Course

        course = Course.open(options.course)
        with course.locked():
            return action(course, options)

    parser.set_defaults(run=run)
    return parser
