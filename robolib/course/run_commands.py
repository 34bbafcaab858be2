"""The commands between a platform and the course: collect, feedback, export, and run for all of them."""

import argparse
import functools
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from robolib.course.arguments import Commands, assignment_command
from robolib.errors import InputError

if TYPE_CHECKING:
    from robolib.course.directory import Course
    from robolib.course.platforms.collect import Collected
    from robolib.course.records.marks import Results

_UPLOAD = {
    "plain": "Grade sheet",
    "canvas": "Upload to Canvas (Grades, Import)",
    "moodle": "Upload to Moodle (Upload grading worksheet)",
    "blackboard": "Upload to Blackboard (Work Offline, Upload)",
    "brightspace": "Upload to Brightspace (Grades, Import)",
}
_HAND_BACK = {
    "canvas": "Re-Upload Submissions",
    "moodle": "Upload multiple feedback files in a zip",
    "brightspace": "Add Feedback Files",
}


def register(commands: Commands) -> None:
    collect = assignment_command(commands, "collect", "sort a platform's download by student", _collect)
    feedback = assignment_command(
        commands, "feedback", "write a page for each student and the class", _feedback
    )
    export = assignment_command(commands, "export", "write the marks as a file to upload", _export)
    grade, summary = commands.choices["grade"], "collect, grade, write feedback and export"
    run = commands.add_parser("run", parents=[grade], add_help=False, help=summary, description=summary)
    run.set_defaults(run=functools.partial(_run, grade.get_default("run")))
    for parser in (collect, run):
        add = parser.add_argument
        add(
            "source",
            metavar="SOURCE",
            type=Path,
            nargs="?",
            help="a zip or folder; default: inbox/ASSIGNMENT",
        )
        add("--assign", metavar="LABEL=ID", action="append", default=[], help="say whose an upload is")
        add("--time", metavar="ID=TIME", action="append", default=[], help="such as 's001=2027-02-13 09:30'")
    for parser in (collect, export, run):
        add = parser.add_argument
        add(
            "--worksheet", metavar="FILE", type=Path, help="Moodle's grading worksheet, or a gradebook export"
        )
        add("--encoding", metavar="NAME", help="the worksheet's, if it is not Unicode")
    for parser in (export, run):
        add = parser.add_argument
        add("--format", choices=[*_UPLOAD, "csv"], help="default: the worksheet's platform, else a plain CSV")
        add("--output", metavar="FILE", type=Path, help="default: in reports/")
        add("--column", metavar="NAME", help="the assignment's column in the platform's gradebook")
        add("--overwrite", action="store_true", help="replace marks that were typed on the platform")
        add("--zero-missing", action="store_true", help="give 0 to those who handed in nothing")
    for parser in (feedback, run):
        parser.add_argument(
            "--no-pictures", action="store_true", help="leave out the drawings, which are slow"
        )


def _collect(course: "Course", options: argparse.Namespace) -> int:
    return 1 if _gather(course, options).waiting else 0


def _feedback(course: "Course", options: argparse.Namespace) -> int:
    results = _results(course, options)
    _write_pages(course, results, options)
    _point_out(results)
    return 0


def _export(course: "Course", options: argparse.Namespace) -> int:
    _write_marks(course, _results(course, options), options, "plain")
    return 0


def _run(grade: Callable[[argparse.Namespace], int], options: argparse.Namespace) -> int:
    from robolib.course.directory import Course

    course = Course.open(options.course)
    with course.locked():
        collected = _gather(course, options)
    if not collected.present:
        raise InputError("there is nothing to grade")
    print(flush=True)
    status = grade(options)  # It takes the lock itself.
    print(flush=True)
    with course.locked():
        results = _results(course, options)
        _write_pages(course, results, options)
        _write_marks(course, results, options, collected.platform)
    return max(status, 1 if collected.waiting else 0)


def _gather(course: "Course", options: argparse.Namespace) -> "Collected":
    from robolib.course import settings
    from robolib.course.platforms import collect, export
    from robolib.course.records import ledger

    zone, name = course.settings.timezone, options.assignment
    times = {
        who: settings.moment(text, zone, "--time") for who, text in _pairs(options.time, "ID=TIME").items()
    }
    is_moodles = options.worksheet and export.platform_of(options.worksheet, options.encoding) == "moodle"
    sheet = options.worksheet if is_moodles else None
    request = collect.Request(
        options.source, sheet, _pairs(options.assign, "LABEL=ID"), times, options.encoding
    )
    done = collect.collect(course, name, request)
    origin = "" if done.platform == "plain" else f" from {done.platform.title()}"
    print(
        f"Submissions{origin}: {len(done.present)}, {len(done.changed)} new, in {course.root / 'submitted'}"
    )
    _list("Handed in", [] if options.source else done.present)
    _list("Nothing handed in", done.missing)
    for remark in done.remarks:
        print(remark)
    stores = {r.label: ledger.store(course, name, r) for r in ledger.load(course, name).receipts}
    for label, reason in done.waiting.items():
        print(f"Unmatched: {label!r} {reason}" + (f"\n  kept in {stores[label]}" if label in stores else ""))
    if done.waiting:
        print("Run this again with --assign 'LABEL=ID' for each, or --assign 'LABEL=' to set one aside.")
    return done


def _results(course: "Course", options: argparse.Namespace) -> "Results":
    from robolib.course.records import marks

    results = marks.results(course, options.assignment)
    if all(standing.status in ("missing", "not graded yet") for standing in results.standings):
        raise InputError(f"nothing is graded yet; run `robolib course grade {options.assignment}`")
    return results


def _write_pages(course: "Course", results: "Results", options: argparse.Namespace) -> None:
    from robolib.course import feedback
    from robolib.course.platforms import replies
    from robolib.course.records import ledger

    done = feedback.write(course, results, pictures=not options.no_pictures)
    print(f"Feedback: {done.pages} pages, {done.written} new, in {course.root / 'feedback'}")
    name = results.master.name
    paths = {
        s.person.id: course.folder("feedback", s.person.id, name) / f"{name}.html" for s in results.standings
    }
    bundle = replies.bundle(course, name, {who: path for who, path in paths.items() if path.is_file()})
    if bundle.path:
        print(
            f"The same pages, to hand back ({_HAND_BACK[ledger.load(course, name).platform]}): {bundle.path}"
        )
    _list("The platform cannot hand these pages back, so send them yourself", bundle.left_out)
    for fault in done.faults:
        print(fault)
    print(f"Class page: {done.class_page}")


def _write_marks(course: "Course", results: "Results", options: argparse.Namespace, default: str) -> None:
    from robolib.course.platforms import export

    if options.worksheet:
        default = export.platform_of(options.worksheet, options.encoding)
    chosen = "plain" if options.format == "csv" else options.format or default
    if options.worksheet and chosen not in (default, "plain"):
        raise InputError(f"{options.worksheet} is not a worksheet for --format {options.format}")
    request = export.Request(
        format=chosen,
        output=options.output,
        worksheet=options.worksheet,
        column=options.column,
        zero_missing=options.zero_missing,
        encoding=options.encoding,
        overwrite=options.overwrite,
    )
    path, remarks = export.export(course, results, request)
    if chosen != "plain":
        sheet, _ = export.export(course, results, export.Request(zero_missing=options.zero_missing))
        print(f"Marks by exercise: {sheet}")
    _point_out(results, options.zero_missing)
    for remark in remarks:
        print(remark)
    print(f"{_UPLOAD[chosen]}: {path}")


def _point_out(results: "Results", zero_missing: bool = False) -> None:
    for status in ("missing", "not graded yet", "could not be graded"):
        verdict = "given 0" if zero_missing and status == "missing" else "no mark"
        _list(
            f"{status.capitalize()}, so {verdict}",
            [s.person.id for s in results.standings if s.status == status],
        )
    waiting = [standing.person.id for standing in results.standings if standing.unmarked]
    _list("Written answers are not marked yet, and count 0 until they are", waiting)
    if waiting:
        print("  To mark them, run `jupyter lab` in the course's folder and choose Nbgrader, Formgrader.")
    _list("Needs a look, see the class page or the notes", [s.person.id for s in results.graded if s.doubts])
    for label, reason in results.strays.items():
        print(f"Not counted: {label!r} {reason}")
    for note in results.notes:
        print(note)


def _list(heading: str, ids: list[str]) -> None:
    if ids:
        rest = f" and {len(ids) - 20} more" if len(ids) > 20 else ""
        print(f"{heading}: {', '.join(ids[:20])}{rest}")


def _pairs(texts: list[str], form: str) -> dict[str, str]:
    """An id may begin with an equals sign, or a label hold one, but not both."""
    pairs = {}
    for text in texts:
        name, sign, value = text.partition("=") if "==" in text[1:] else text.rpartition("=")
        if not (name and sign):
            raise InputError(f"expected {form}; got {text!r}")
        pairs[name.strip()] = value.strip()
    return pairs
