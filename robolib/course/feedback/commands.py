"""The command that writes worked solutions."""

import argparse
from typing import TYPE_CHECKING

from robolib.course.arguments import Commands, assignment_command

if TYPE_CHECKING:
    from robolib.course.directory import Course


def register(commands: Commands) -> None:
    summary = "write each student's worked solutions, once every deadline has passed"
    parser = assignment_command(commands, "solutions", summary, _solutions)
    parser.add_argument("--force", action="store_true", help="even if a deadline is open, or there is none")


def _solutions(course: "Course", options: argparse.Namespace) -> int:
    from robolib.course.feedback import solutions

    done = solutions.write(course, options.assignment, force=options.force)
    print(f"Worked solutions: {done.pages} pages, {done.written} new, in {course.root / 'solutions'}")
    if done.bundle:
        print(f"The same pages, named for the platform to hand back: {done.bundle}")
    for line in (*done.remarks, *done.faults):
        print(line)
    return 1 if done.faults else 0
