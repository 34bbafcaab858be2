"""The object that an assignment notebook calls ``hw``.

Released notebooks hold calls to this class, so its arguments are part of their stored format.
"""

import contextlib
import dataclasses
import html
import os
import pprint
import re
import sys
from collections.abc import Mapping, Sequence
from types import SimpleNamespace
from typing import Any

import numpy as np

from robolib.checks import attachments
from robolib.checks.answers import Namespace
from robolib.checks.code import ExerciseCode
from robolib.checks.exercise import Variant
from robolib.checks.own_work import OwnWork
from robolib.checks.pictures import to_png
from robolib.checks.report import SelfCheck, png_to_html
from robolib.errors import InputError

#: Format 2 adds the course's ``seed``, and the ``helpers``, ``files`` and ``renamed`` of each exercise.
NOTEBOOK_FORMAT = 2

#: A grader sets the first to the roster's id. It sets the second only where checks run in the notebook's
#: own kernel, as under stock nbgrader; without it `check` does nothing, as the checks run elsewhere.
STUDENT_VARIABLE = "ROBOLIB_STUDENT_ID"
SECRET_VARIABLE = "ROBOLIB_SECRET"

_PRE = "margin:0;word-break:normal"  # JupyterLab would break a line inside a number.


class Assignment:
    """Hands out a student's variant of each exercise, and checks the answers in ``variables``.

    ``variables`` is the notebook's ``globals()``, where ``STUDENT_ID`` selects the variant.
    """

    def __init__(
        self, name: str, variables: dict[str, Any], *, helpers: str = "", format: int = 1, seed: str = ""
    ) -> None:
        if format > NOTEBOOK_FORMAT:
            raise InputError("This notebook needs a newer robolib: install the kit from your course's site.")
        self._grading = STUDENT_VARIABLE in os.environ
        self._secret = os.environ.get(SECRET_VARIABLE) if self._grading else None
        self.student_id = os.environ[STUDENT_VARIABLE] if self._grading else _typed_id(variables)
        self.name = name
        self._helpers = helpers
        self._seed = seed
        self._variables = variables
        self._exercises: dict[str, Variant] = {}

    def exercise(
        self,
        name: str,
        source: str,
        *,
        allow: Sequence[str] | None = None,
        forbid: Sequence[str] = (),
        helpers: Mapping[str, str] | None = None,
        files: Mapping[str, str] | None = None,
        renamed: Mapping[str, str] | None = None,
    ) -> SimpleNamespace:
        """Define an exercise, show this student's numbers and drawing, and return the numbers.

        ``helpers`` holds the modules that ``source`` imports, and ``files`` the exercise's packed files,
        which are written beside the notebook.
        """
        rule = None if allow is None else OwnWork(tuple(allow), tuple(forbid))
        contents = {path: attachments.unpack(text) for path, text in (files or {}).items()}
        code = ExerciseCode(
            self.name,
            name,
            source,
            self._helpers,
            rule=rule,
            modules=helpers,
            files=contents,
            renamed=renamed or {},
            seed=self._seed,
        )
        for path, content in contents.items():
            attachments.place(code.renamed.get(path, path), content, replace=self._grading)
        exercise = self._exercises[name] = Variant(code, self.student_id)
        if not self._grading:
            _show(exercise)
        return exercise.given()

    def extend(self, name: str, source: str, *, helpers: Mapping[str, str] | None = None) -> None:
        """Add the parts that only grading runs."""
        code = dataclasses.replace(self._find(name).code, hidden=source, hidden_modules=helpers or {})
        self._exercises[name] = Variant(code, self.student_id)

    def check(
        self, name: str, *, points: float = 1, link: str = "", seconds: float | None = None
    ) -> SelfCheck | None:
        """Check the answers to an exercise as they now stand."""
        if self._grading and self._secret is None:
            return None
        exercise = self._find(name)
        if not self._grading and (typed := _typed_id(self._variables)) != self.student_id:
            raise InputError(
                f"STUDENT_ID is now {typed!r}, but the numbers shown are for {self.student_id!r}. "
                "Run the notebook again from the top."
            )
        report = exercise.check(Namespace(self._variables), points, self._secret)
        with contextlib.redirect_stderr(sys.stdout):
            return SelfCheck(report, link, None if self._grading else exercise.picture(report))

    def summary(self, *, written: Sequence[str] = ()) -> None:
        """Sum up the assignment. In grading it does nothing."""

    def _drawn(self, name: str) -> SimpleNamespace:
        """What a student reads off their drawing, for a master's solutions, which cannot look."""
        return self._find(name).given(private=True)

    def _find(self, name: str) -> Variant:
        if name not in self._exercises:
            raise InputError(f"First run the folded cell above that begins: Your numbers for `{name}`.")
        return self._exercises[name]


def _typed_id(variables: dict[str, Any]) -> str:
    typed = variables.get("STUDENT_ID")
    student_id = str(typed).strip() if isinstance(typed, str | int) else ""
    if student_id:
        return student_id
    if os.environ.get("NBGRADER_EXECUTION") == "validate":
        return "instructor"
    raise InputError('Type your id between the quotes of STUDENT_ID = "" above, and run that cell first.')


def _show(exercise: Variant) -> None:
    from IPython.display import HTML, display

    name = exercise.code.name
    with np.printoptions(precision=4, suppress=True, threshold=100, linewidth=100):
        rows = "".join(
            f'<tr><td style="vertical-align:top"><code>{name}.{key}</code></td>'
            f'<td style="text-align:left"><pre style="{_PRE}">{html.escape(_text(value))}</pre></td></tr>'
            for key, value in vars(exercise.given()).items()
        )
    page = f"<table>{rows}</table>" if rows else ""
    drawing = exercise.figure()
    if drawing is not None:
        page += png_to_html(to_png(drawing), f"The drawing for the exercise {name}")
    if page:
        display(HTML(page))


def _text(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.6g}"
    if isinstance(value, np.ndarray | str):
        return str(value)
    if callable(value):
        return "a function"
    # Inside a list or record, NumPy 2 writes its numbers as np.float64(0.5).
    text = re.sub(
        r"np\.(?:float|int)64\(([^()]*)\)", r"\1", pprint.pformat(value, width=90, sort_dicts=False)
    )
    return text if len(text) <= 2000 else text[:2000] + " …"
