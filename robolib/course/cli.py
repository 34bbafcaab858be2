"""The command line. Each command registers its own arguments and imports its work only when it runs."""

import argparse
import contextlib
import errno
import sys
from collections.abc import Sequence

import robolib
from robolib.errors import RobolibError


def main(arguments: Sequence[str]) -> int:
    """Run one command. The status is 0, 1 if it finished but found faults, or 2 if it could not be done."""
    options = _parser().parse_args(arguments)
    try:
        with _watching_sheets(options):
            return int(options.run(options))
    except RobolibError as error:
        print(f"robolib: {error}", file=sys.stderr)
        return 2
    except OSError as error:
        print(f"robolib: {_described(error, options)}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("robolib: stopped; run the same command again to go on", file=sys.stderr)
        return 130


def _watching_sheets(options: argparse.Namespace) -> contextlib.AbstractContextManager[None]:
    from robolib.course.records import exported

    if getattr(options, "assignment", None) and getattr(options, "course", None):
        return exported.watched(options.course, options.assignment)
    return contextlib.nullcontext()


def _described(error: OSError, options: argparse.Namespace) -> str:
    """The file and the reason. A write to a full disk may name no file, and then the course stands in."""
    if error.filename and error.strerror:
        return f"{error.filename2 or error.filename}: {error.strerror}"
    if error.errno in (errno.ENOSPC, errno.EDQUOT) and getattr(options, "course", None):
        return f"{error.strerror}, while working in {options.course.resolve()}"
    return str(error)


def _parser() -> argparse.ArgumentParser:
    from robolib.course import bank_commands, run_commands
    from robolib.course import commands as authoring
    from robolib.course.feedback import commands as feedback
    from robolib.course.grading import commands as grading
    from robolib.course.site import commands as book

    parser = argparse.ArgumentParser(prog="robolib", description="Publish the book and grade a course.")
    parser.add_argument("--version", action="version", version=f"robolib {robolib.__version__}")
    groups = parser.add_subparsers(required=True, metavar="COMMAND")
    book.register(groups)
    bank_commands.register(groups)
    course = groups.add_parser("course", help="run a course: release, collect, grade, export")
    commands = course.add_subparsers(required=True, metavar="COMMAND")
    authoring.register(commands)
    grading.register(commands)
    run_commands.register(commands)
    feedback.register(commands)
    return parser
