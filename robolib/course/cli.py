"""The command line. Each command registers its own arguments and imports its work only when it runs."""

import argparse
import sys
from collections.abc import Sequence

import robolib
from robolib.errors import RobolibError


def main(arguments: Sequence[str]) -> int:
    """Run one command. The status is 0, 1 if it finished but found faults, or 2 if it could not be done."""
    options = _parser().parse_args(arguments)
    try:
        return int(options.run(options))
    except (RobolibError, OSError) as error:
        print(f"robolib: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("robolib: stopped; run the same command again to go on", file=sys.stderr)
        return 130


def _parser() -> argparse.ArgumentParser:
    from robolib.course import commands as authoring
    from robolib.course.grading import commands as grading
    from robolib.course.platforms import commands as platforms
    from robolib.course.site import commands as book

    parser = argparse.ArgumentParser(prog="robolib", description="Publish the book and grade a course.")
    parser.add_argument("--version", action="version", version=f"robolib {robolib.__version__}")
    groups = parser.add_subparsers(required=True, metavar="COMMAND")
    book.register(groups)
    course = groups.add_parser("course", help="run a course: release, collect, grade, export")
    commands = course.add_subparsers(required=True, metavar="COMMAND")
    authoring.register(commands)
    grading.register(commands)
    platforms.register(commands)
    return parser
