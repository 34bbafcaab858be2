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

import numpy as np

from robolib.checks import attachments, summary, timing
from robolib.checks.answers import Namespace
from robolib.checks.code import ExerciseCode
from robolib.checks.draw import canonical_id
from robolib.checks.exercise import Variant
from robolib.checks.own_work import OwnWork
from robolib.checks.pictures import to_png
from robolib.checks.report import SelfCheck, png_to_html, warning_to_html
from robolib.checks.summary import Row, Summary
from robolib.errors import InputError

#: Format 2 adds the course's ``seed``, and the ``helpers``, ``files`` and ``renamed`` of each exercise.
NOTEBOOK_FORMAT = 2

#: A grader sets the first to the roster's id. It sets the second only where checks run in the notebook's
#: own kernel, as under stock nbgrader; without it `check` does nothing, as the checks run elsewhere.
STUDENT_VARIABLE = "ROBOLIB_STUDENT_ID"
SECRET_VARIABLE = "ROBOLIB_SECRET"

_PRE = "margin:0;word-break:normal"  # JupyterLab would break a line inside a number.


class _NotReady(InputError):
    """The student has a step to take first. IPython shows the sentence in place of a traceback."""

    def _render_traceback_(self) -> list[str]:
        return [str(self)]


@dataclasses.dataclass(frozen=True)
class _LatestCheck:
    """``answers`` holds the very objects that were checked, by variable."""

    result: SelfCheck
    answers: Mapping[str, object]


class Assignment:
    """Hands out a student's variant of each exercise, and checks the answers in ``variables``.

    ``variables`` is the notebook's ``globals()``, where ``STUDENT_ID`` selects the variant.
    """

    def __init__(
        self,
        name: str,
        variables: Mapping[str, object],
        *,
        helpers: str = "",
        format: int = 1,
        seed: str = "",
    ) -> None:
        if format > NOTEBOOK_FORMAT:
            raise _NotReady("This notebook needs a newer robolib: install the kit from your course's site.")
        self._grading = STUDENT_VARIABLE in os.environ
        self._secret = os.environ.get(SECRET_VARIABLE) if self._grading else None
        self.student_id = os.environ[STUDENT_VARIABLE] if self._grading else _typed_id(variables)
        self.name = name
        #: In seconds, by exercise. A notebook of format 1 sets this, since its `check` takes no ``seconds``.
        self.time_limits: Mapping[str, float] = {}
        self._helpers = helpers
        self._seed = seed
        self._variables = variables
        self._exercises: dict[str, Variant] = {}
        self._latest: dict[str, _LatestCheck] = {}
        self._cell_times = timing.CellTimes() if self._grading else timing.cell_times()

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
            _show(exercise, self.student_id, self._changed_id_warning())
        return exercise.given()

    def extend(self, name: str, source: str, *, helpers: Mapping[str, str] | None = None) -> None:
        """Add the parts that only grading runs."""
        code = dataclasses.replace(self._find(name).code, hidden=source, hidden_modules=helpers or {})
        self._exercises[name] = Variant(code, self.student_id)

    def check(
        self, name: str, *, points: float = 1, link: str = "", seconds: float | None = None
    ) -> SelfCheck | None:
        """Check the answers to an exercise as they now stand. ``seconds`` is its time limit in grading."""
        if self._grading and self._secret is None:
            return None
        exercise = self._find(name)
        self._require_same_id()
        student = timing.TimedStudent(Namespace(self._variables))
        report = exercise.check(student, points, self._secret)
        if self._grading:
            return SelfCheck(report, link)

        variables = exercise.answer_names()
        warning = ""
        seconds = seconds or self.time_limits.get(name)
        if seconds is not None:
            cell_seconds = self._cell_times.of_answer(variables)
            warning = timing.warning(cell_seconds, student.seconds, seconds)
        with contextlib.redirect_stderr(sys.stdout):
            result = SelfCheck(report, link, exercise.picture(report), warning)
        answers = {variable: self._variables.get(variable) for variable in variables}
        self._latest[name] = _LatestCheck(result, answers)
        return result

    def summary(self, *, written: Sequence[str] = (), graded: Sequence[str] = ()) -> Summary | None:
        """Sum up each exercise's latest check, without running it again. In grading this does nothing.

        ``written`` and ``graded`` name the notebook's exercises. Without ``graded``, they are those of
        the saved notebook and those whose folded cell has run.
        """
        if self._grading:
            return None
        self._require_same_id()
        saved = summary.saved_notebook(self.name, self._variables)
        listed = graded or (saved.graded_names() if saved else [])
        rows = [self._summary_row(name) for name in dict.fromkeys([*listed, *self._exercises])]
        rows += [summary.written_row(name, saved) for name in written]
        notes = ["This shows each exercise's latest check. It is not your mark: grading tries further cases."]
        if not listed:
            notes.append("An exercise is listed only once its cells have run, so run all cells first.")
        if written:
            notes.append(summary.written_note(saved))
        return Summary(self.student_id, rows, notes)

    def _summary_row(self, name: str) -> Row:
        latest = self._latest.get(name)
        if latest is None:
            return summary.graded_row(name, None, [])
        changed = [key for key, value in latest.answers.items() if self._variables.get(key) is not value]
        return summary.graded_row(name, latest.result, changed)

    def _changed_id_warning(self) -> str:
        typed = _id_in(self._variables)
        if self._grading or canonical_id(typed) == canonical_id(self.student_id):
            return ""
        if not typed and _is_validating():
            return ""
        return (
            f"STUDENT_ID is now {typed!r}, but the numbers shown are for {self.student_id!r}. "
            "Run the notebook again from the top."
        )

    def _require_same_id(self) -> None:
        if warning := self._changed_id_warning():
            raise _NotReady(warning)

    def _drawn(self, name: str) -> SimpleNamespace:
        """What a student reads off their drawing, for a master's solutions, which cannot look."""
        return self._find(name).given(private=True)

    def _find(self, name: str) -> Variant:
        if name not in self._exercises:
            raise _NotReady(f"First run the folded cell above that begins: Your numbers for `{name}`.")
        return self._exercises[name]


def _id_in(variables: Mapping[str, object]) -> str:
    typed = variables.get("STUDENT_ID")
    return str(typed).strip() if isinstance(typed, str | int) else ""


def _is_validating() -> bool:
    return os.environ.get("NBGRADER_EXECUTION") == "validate"


def _typed_id(variables: Mapping[str, object]) -> str:
    if student_id := _id_in(variables):
        return student_id
    if _is_validating():
        return "instructor"
    raise _NotReady('Type your id between the quotes of STUDENT_ID = "" above, and run that cell first.')


def _show(exercise: Variant, student_id: str, warning: str) -> None:
    from IPython.display import HTML, display

    name = exercise.code.name
    with np.printoptions(precision=4, suppress=True, threshold=100, linewidth=100):
        rows = "".join(
            f'<tr><td style="vertical-align:top"><code>{name}.{key}</code></td>'
            f'<td style="text-align:left"><pre style="{_PRE}">'
            f"{html.escape(value_text(value))}</pre></td></tr>"
            for key, value in vars(exercise.given()).items()
        )
    page = f"<table>{rows}</table>" if rows else ""
    drawing = exercise.figure()
    if drawing is not None:
        page += png_to_html(to_png(drawing), f"The drawing for the exercise {name}")
    if page:
        page = f"<div>Your numbers, for the id <code>{html.escape(student_id)}</code>:</div>{page}"
    if warning:
        page = f"<div>{warning_to_html(warning)}</div>{page}"
    if page:
        display(HTML(page))


def value_text(value: object) -> str:
    """One of the student's numbers, as it is shown to them."""
    if isinstance(value, float):
        return f"{value:.6g}"
    if isinstance(value, np.ndarray | str):
        return str(value)
    if callable(value):
        return "a function"
    # Inside a list or record, NumPy 2 writes its numbers as np.float64(0.5).
    text = pprint.pformat(value, width=90, sort_dicts=False)
    text = re.sub(r"np\.(?:float|int)64\(([^()]*)\)", r"\1", text)
    return text if len(text) <= 2000 else text[:2000] + " …"
