"""The commands ``robolib bank list``, ``new``, ``verify`` and ``update``."""

import argparse
import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from robolib.course.arguments import Commands
from robolib.errors import InputError

if TYPE_CHECKING:
    from robolib.course.authoring.bank import Bank
    from robolib.course.authoring.master import Exercise, Written


def register(groups: Commands) -> None:
    bank = groups.add_parser("bank", help="choose, write and verify exercises")
    commands = bank.add_subparsers(required=True, metavar="COMMAND")

    def add(name: str, summary: str, run: Callable[[argparse.Namespace], int]) -> argparse.ArgumentParser:
        parser = commands.add_parser(name, help=summary, description=summary)
        parser.add_argument(
            "--course", metavar="DIR", type=Path, help="default: this folder, if it is a course"
        )
        parser.set_defaults(run=run)
        return parser

    listing = add("list", "show the exercises that an assignment can use", _list)
    listing.add_argument("--chapter", metavar="NN", help="such as 05")
    listing.add_argument("--kind", metavar="KIND", help="numeric, function or written")
    listing.add_argument("--json", action="store_true", help="for a program to read")

    new = add("new", "start an exercise from a working example", _new)
    new.add_argument("id", metavar="NN-topic/NAME")
    new.add_argument(
        "--kind", metavar="KIND", default="numeric", help="numeric (default), function or written"
    )
    new.add_argument("--urdf", metavar="FILE", type=Path, help="make the example about this robot")
    new.add_argument("--tip", metavar="LINK", help="the end of its chain, if the URDF has several")

    verify = add("verify", "try exercises' checks on right, wrong and lazy answers", _verify)
    verify.add_argument(
        "ids", nargs="*", metavar="ID", help="exercises or chapters; default: the course's, or all"
    )
    verify.add_argument("--variants", metavar="N", type=int, help="how many students' variants to try")

    update = add(
        "update", "show robolib's corrections to a course's exercises, and take those named", _update
    )
    update.add_argument("ids", nargs="*", metavar="ID", help="the exercises whose corrections to take")
    update.add_argument("--all", action="store_true", help="take every correction")
    update.add_argument(
        "--force", action="store_true", help="even if it changes numbers or replaces your edits"
    )


def report_verification(items: Sequence["Exercise | Written"], variants: int | None) -> int:
    """Verify each exercise and print a line for it. Returns the command's status."""
    from robolib.course.authoring.master import Written
    from robolib.course.authoring.verify import Fault, verify

    if variants is not None and variants < 1:
        raise InputError(f"--variants must be at least 1; got {variants}")
    status = 0
    for item in items:
        if isinstance(item, Written):
            print(f"ok     {item.id}: marked by a person", flush=True)
            continue
        try:
            notes = verify(item, variants)
        except Fault as fault:
            status = 1
            print(f"FAULT  {fault}", flush=True)
            continue
        print(f"ok     {item.id}: {variants or item.variants} variants", flush=True)
        for note in notes:
            print(f"NOTE   {note}")
        if notes:
            print("       This copy is from robolib 0.1.0. The bank's exercise of that name is corrected.")
    return status


def _bank(options: argparse.Namespace) -> "Bank":
    from robolib.course.authoring.bank import Bank
    from robolib.course.directory import SETTINGS_FILE, Course

    if options.course is None and not Path(SETTINGS_FILE).exists():
        return Bank()
    return Bank(Course.open(options.course or Path()).root)


def _list(options: argparse.Namespace) -> int:
    from robolib.course.authoring import catalogue

    rows = catalogue.rows(_bank(options), options.chapter, options.kind)
    print(json.dumps(rows, indent=1) if options.json else catalogue.table(rows))
    return 0


def _new(options: argparse.Namespace) -> int:
    from robolib.course.authoring import starting

    bank = _bank(options)
    folder = starting.start(bank, options.id, options.kind, options.urdf, options.tip)
    names = sorted(path.name for path in folder.iterdir())
    print(f"New exercise: {folder}\nEdit its files ({', '.join(names)}), and then run:")
    where = f" --course {options.course}" if options.course else ""
    print(f"    robolib bank verify {options.id}{where}")
    return 0


def _verify(options: argparse.Namespace) -> int:
    from robolib.course.authoring import assembly, catalogue, notebooks

    bank = _bank(options)
    if options.variants is not None and options.variants < 1:
        raise InputError(f"--variants must be at least 1; got {options.variants}")
    status = 0
    for exercise_id in catalogue.chosen(bank, options.ids):
        try:
            master = assembly.alone(bank.load(exercise_id))
            notebooks.student(master)  # Refuses to go on if a solution would show.
        except InputError as error:
            print(f"FAULT  {exercise_id}: {error}", flush=True)
            status = 1
            continue
        status = max(status, report_verification(master.exercises, options.variants))
    return status


def _update(options: argparse.Namespace) -> int:
    from robolib.course.authoring import updating
    from robolib.course.directory import Course

    course = Course.open(options.course or Path())
    with course.locked():
        offers = updating.offers(course.root)
        if not offers and not options.ids:
            print("Every exercise that the course has copied from robolib is up to date.")
            return 0
        if not options.ids and not options.all:
            for offer in offers.values():
                print(f"== {offer.id}", *offer.warnings, offer.correction.difference(), "", sep="\n")
            print("To take a correction, name its exercise after `robolib bank update`, or add --all.")
            return 0
        for offer in updating.chosen(offers, options.ids or list(offers), force=options.force):
            print(f"Updated {offer.id}. Your earlier copy is kept in {updating.take(offer)}")
        print("Release the assignments that use them again; `robolib course grade` will regrade them.")
    return 0
