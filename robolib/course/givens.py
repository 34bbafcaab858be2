"""A student's own numbers and drawing for an exercise, as their notebook showed them.

The feedback, the formgrader and the worked solutions all show these. A drawing is slow, so each is kept
under the course's ``.cache``, which may be deleted at any time.
"""

import contextlib
import hashlib
import html
from pathlib import Path

import numpy as np

import robolib
from robolib.checks.assignment import value_text
from robolib.checks.code import ExerciseCode
from robolib.checks.exercise import Variant
from robolib.checks.pictures import to_png
from robolib.checks.report import png_to_html
from robolib.course import files


def to_html(root: Path, code: ExerciseCode, student_id: str, *, drawing: bool = True) -> str:
    """Nothing if the exercise is the same for everyone. ``root`` is the course's folder."""
    variant = Variant(code, student_id)
    with np.printoptions(precision=4, suppress=True, threshold=100, linewidth=100):
        rows = [
            f"<dt><code>{html.escape(f'{code.name}.{name}')}</code></dt>"
            f"<dd><pre>{html.escape(value_text(value))}</pre></dd>"
            for name, value in vars(variant.given()).items()
        ]
    page = f'<dl class="givens">{"".join(rows)}</dl>' if rows else ""
    png = _drawing(root, variant) if drawing else None
    if png:
        page += f'<figure class="picture">{png_to_html(png, f"The drawing for {code.name}")}</figure>'
    return page


def _drawing(root: Path, variant: Variant) -> bytes | None:
    identity = repr((robolib.__version__, variant.code, variant.key))
    path = root / ".cache" / "drawings" / f"{hashlib.sha256(identity.encode()).hexdigest()}.png"
    if path.is_file():
        return path.read_bytes()
    figure = variant.figure()
    if figure is None:
        return None
    png = to_png(figure)
    with contextlib.suppress(OSError):  # A marker may have no right to write in the course.
        files.write(path, png)
    return png
