"""Regenerate exercises/ from the bank in solutions/, and optionally verify and preview exercises."""

import argparse
import sys
import time
from pathlib import Path

import nbformat

from robolib.checks.exercise import Variant
from robolib.checks.pictures import to_png
from robolib.course import content, files
from robolib.course.authoring import assembly, catalogue, notebooks, reader, verify, worked
from robolib.course.authoring.bank import Bank
from robolib.course.authoring.master import Exercise

sys.path.insert(0, str(Path(__file__).parents[1]))
from tests.assignments import verified


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ids", nargs="*", metavar="ID", help="exercises or chapters; default: all")
    parser.add_argument(
        "--verify", action="store_true", help="verify in full what has changed, and record it"
    )
    parser.add_argument("--preview", type=Path, metavar="DIR", help="write worked solutions and drawings")
    parser.add_argument("--student", default="s001", help="whose numbers to preview; default: s001")
    options = parser.parse_args()
    ids = catalogue.chosen(Bank(), options.ids)
    for chapter in sorted({each.partition("/")[0] for each in ids}):
        notebook = notebooks.student(reader.load(content.masters()[chapter]))
        files.write(
            content.root() / "exercises" / chapter / f"{chapter}.ipynb", nbformat.writes(notebook) + "\n"
        )
    status = 0
    for exercise_id in ids:
        for item in assembly.alone(Bank().load(exercise_id)).graded:
            if options.verify and not verified.is_current(exercise_id) and not verify_in_full(item):
                status = 1
            if options.preview:
                preview(item, options.student, options.preview / exercise_id.partition("/")[0])
    return status


def verify_in_full(item: Exercise) -> bool:
    digest = verified.digest(item.id)
    start = time.process_time()
    try:
        verify.verify(item)
    except verify.Fault as fault:
        print(f"FAULT  {fault}", flush=True)
        return False
    verified.record(item.id, digest)
    print(f"ok     {item.id}: {time.process_time() - start:.1f} CPU-seconds", flush=True)
    return True


def preview(item: Exercise, student: str, folder: Path) -> None:
    """Write NAME.md, the student's drawing as NAME.png, and the worked solution's as NAME-0.png and so on."""
    drawing = Variant(item.code, student).figure()
    if drawing is not None:
        files.write(folder / f"{item.name}.png", to_png(drawing))
    solution = worked.solve(item, student)
    if solution is None:
        return
    text = solution.markdown
    for number, png in enumerate(solution.pictures):
        files.write(folder / f"{item.name}-{number}.png", png)
        text = text.replace(f"(picture:{number})", f"({item.name}-{number}.png)")
    files.write(folder / f"{item.name}.md", text + "\n")


if __name__ == "__main__":
    sys.exit(main())
