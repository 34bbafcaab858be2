"""Regenerate exercises/ from the masters in solutions/, and optionally verify and draw them."""

import argparse
import sys
import time
from pathlib import Path

import nbformat

from robolib.checks.answers import Namespace
from robolib.checks.exercise import Variant
from robolib.checks.pictures import to_png
from robolib.course import content, files
from robolib.course.authoring import master, notebooks, reader, verify


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help="default: every assignment")
    parser.add_argument("--verify", action="store_true", help="try the sample answers too")
    parser.add_argument("--variants", type=int, help="how many ids to verify; default: each exercise's own")
    parser.add_argument("--only", nargs="+", metavar="EXERCISE", help="verify and draw only these")
    parser.add_argument("--pictures", type=Path, metavar="DIR", help="write drawings and feedback pictures")
    options = parser.parse_args()
    faults = 0
    for name in options.names or content.masters():
        loaded = reader.load(content.masters()[name])
        path = content.root() / "exercises" / name / f"{name}.ipynb"
        files.write(path, nbformat.writes(notebooks.student(loaded)) + "\n")
        for item in loaded.graded:
            if options.only and item.name not in options.only:
                continue
            if options.verify:
                start = time.process_time()
                try:
                    verify.verify(item, options.variants)
                    print(f"ok     {item.name}: {time.process_time() - start:.1f} CPU-seconds", flush=True)
                except verify.Fault as fault:
                    faults += 1
                    print(f"FAULT  {fault}", flush=True)
            if options.pictures:
                draw(loaded, item, options.pictures)
    return int(faults > 0)


def draw(loaded: master.Master, item: master.Exercise, folder: Path) -> None:
    """Write two students' drawings, and the picture of the first wrong sample."""
    for student in ("s001", "s002"):
        exercise = Variant(item.code, student)
        if (figure := exercise.figure()) is not None:
            files.write(folder / f"{item.name}-{student}.png", to_png(figure))
    wrong = next(sample.source for sample in item.samples if sample.hint)
    variables = verify.answered(item, exercise, wrong)
    if picture := exercise.picture(exercise.check(Namespace(variables), item.points)):
        files.write(folder / f"{item.name}-picture.png", picture)


if __name__ == "__main__":
    sys.exit(main())
