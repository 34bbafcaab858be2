"""The commands that set a course up: init, verify, release and sample."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from robolib.course.arguments import Commands, assignment_command
from robolib.course.bank_commands import report_verification

if TYPE_CHECKING:
    from robolib.course.directory import Course


def register(commands: Commands) -> None:
    init = commands.add_parser("init", help="make a course directory, or add a roster to one")
    init.add_argument("directory", metavar="DIR", type=Path)
    init.add_argument("--roster", metavar="FILE", type=Path, help="the class list, as CSV or xlsx")
    init.add_argument("--id-column", metavar="NAME", help="the column that students type as their id")
    init.add_argument("--encoding", metavar="NAME", help="the roster's, if it is not Unicode")
    init.set_defaults(run=_init)

    verify = assignment_command(commands, "verify", "try an assignment's checks on sample answers", _verify)
    verify.add_argument("--variants", metavar="N", type=int, help="how many students' variants to try")

    assignment_command(commands, "release", "make the notebook that students receive", _release)

    sample = assignment_command(commands, "sample", "hand in notebooks for made-up ids s001, …", _sample)
    sample.add_argument("--students", metavar="N", type=int, default=5, help="default: 5")
    sample.add_argument("--mistakes", action="store_true", help="mix in typical wrong answers")


def _init(options: argparse.Namespace) -> int:
    from robolib.course.directory import SETTINGS_FILE, Course
    from robolib.course.records import roster

    course = Course.create(options.directory)
    print(f"Course: {course.root}\nIts title, chapters, points and dates: {course.root / SETTINGS_FILE}")
    if options.roster:
        with course.locked():
            print(*roster.update(course, options.roster, options.id_column, options.encoding), sep="\n")
    return 0


def _verify(course: "Course", options: argparse.Namespace) -> int:
    from robolib.course.authoring import notebooks
    from robolib.course.authoring.verify import refuse_shared_variables

    master = course.master(options.assignment, keep=False)
    notebooks.student(master)
    status = report_verification(master.exercises, options.variants)
    if status == 0:
        refuse_shared_variables(master)
    return status


def _release(course: "Course", options: argparse.Namespace) -> int:
    from robolib.course.release import release

    master = course.master(options.assignment)
    print(f"Student notebook ({master.points:g} points): {release(course, master)}")
    return 0


def _sample(course: "Course", options: argparse.Namespace) -> int:
    from robolib.course import release, sample

    master = release.current(course, options.assignment)
    ids = sample.populate(course, master, options.students, mistakes=options.mistakes)
    print(f"Sample submissions {ids[0]} to {ids[-1]}: {course.root / 'submitted'}")
    return 0
