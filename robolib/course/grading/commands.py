"""The commands ``grade`` and ``gradescope``."""

import argparse
import functools
import os
import sys
from typing import TYPE_CHECKING

from robolib.course.arguments import Commands, assignment_command
from robolib.errors import InputError

if TYPE_CHECKING:
    from robolib.course.directory import Course

_MOST_DEFAULT_WORKERS = 8
_MOST_SCORES_SHOWN = 40


def register(commands: Commands) -> None:
    grade = assignment_command(commands, "grade", "grade what is new or changed under submitted/", _grade)
    grade.add_argument("--workers", metavar="N", type=int, help="default: one for each core, up to 8")
    grade.add_argument("--scheduler", metavar="ADDRESS", help="grade on this Dask cluster")
    grade.add_argument(
        "--memory", metavar="MB", type=int, default=2000, help="for each student; default: 2000"
    )
    grade.add_argument("--force", action="store_true", help="grade unchanged submissions too")
    grade.add_argument("--no-sandbox", action="store_true", help="run students' code with your own rights")

    summary = "make an autograder zip for Gradescope"
    gradescope = assignment_command(commands, "gradescope", summary, _gradescope)
    gradescope.add_argument(
        "--visibility",
        choices=("after_published", "after_due_date", "visible"),
        default="after_published",
        help="when students see marks and hints; default: after_published",
    )


def _gradescope(course: "Course", options: argparse.Namespace) -> int:
    from robolib.course import files
    from robolib.course.grading import waived
    from robolib.course.grading.gradescope import bundle

    master = waived.built_in(course.master(options.assignment))
    path = course.root / "gradescope" / f"{master.name}-autograder.zip"
    files.write(path, bundle.build(course, master, options.visibility))
    points = sum(item.points for item in master.graded)
    print(f"Autograder ({points:g} points; it holds the solutions): {path}")
    for item in master.written:
        if item.name in master.full_marks:
            print(f"Add to the outline, with full marks for everyone: {item.title} ({item.points:g} points)")
        elif item.points:
            print(f"Add to the outline for manual grading: {item.title} ({item.points:g} points)")
    return 0


def _grade(course: "Course", options: argparse.Namespace) -> int:
    from robolib.course import files
    from robolib.course.grading import batch, pools, sandbox
    from robolib.course.grading.job import Policy

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(cores, _MOST_DEFAULT_WORKERS) if options.workers is None else options.workers
    if not 1 <= workers <= 256:
        raise InputError(f"--workers must be from 1 to 256; got {workers}")
    if not 100 <= options.memory <= 1_000_000:
        raise InputError(f"--memory must be from 100 to 1000000 MB; got {options.memory}")
    policy = Policy(not options.no_sandbox, options.memory * 1_000_000, (str(course.root),))
    pool: batch.Pool = functools.partial(pools.local, workers=workers)
    if options.scheduler:
        pool = functools.partial(pools.cluster, address=options.scheduler)
    elif policy.sandbox and sandbox.obstacle():  # Say so while there is time to stop.
        print(sandbox.UNPROTECTED.format(reason=sandbox.obstacle()), file=sys.stderr, flush=True)
    summary = batch.grade(course, options.assignment, policy, pool, force=options.force)
    path = course.root / "reports" / f"{options.assignment}-grading.txt"
    files.write(path, summary.text(scores=True) + "\n")
    print(summary.text(scores=len(summary.scores) <= _MOST_SCORES_SHOWN))
    print(f"This report, with every score: {path}")
    return 1 if summary.ungraded or summary.unread else 0
