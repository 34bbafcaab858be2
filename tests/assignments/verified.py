"""Which exercises have been verified in full, as their files now stand.

Only `tools/exercises.py --verify` writes these digests. The tests try two variants of an exercise whose
digest is current, and everything of any other.
"""

import hashlib
import json
from pathlib import Path

from robolib.course import files
from robolib.course.authoring import copies
from robolib.course.authoring.bank import Bank

FOLDER = Path(__file__).with_name("digests")


def digest(exercise_id):
    """Covers the exercise's own files, and those parts of the shared helpers that it uses."""
    contents = copies.snapshot(Bank().folder(exercise_id))
    contents.pop("conventions.md", None)
    return hashlib.sha256(ascii(sorted(contents.items())).encode()).hexdigest()[:20]


def is_current(exercise_id):
    return _read(exercise_id).get(exercise_id) == digest(exercise_id)


def record(exercise_id, verified_digest):
    digests = _read(exercise_id) | {exercise_id: verified_digest}
    files.write(_path(exercise_id), json.dumps(digests, indent=1, sort_keys=True) + "\n")


def _path(exercise_id):
    return FOLDER / f"{exercise_id.partition('/')[0]}.json"


def _read(exercise_id):
    path = _path(exercise_id)
    return json.loads(path.read_text("utf-8")) if path.exists() else {}
