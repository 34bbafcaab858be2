"""The one writer of marks. ``results.json`` is removed first and written last, so it vouches for the rest."""

import dataclasses
import json
from pathlib import Path
from typing import Any

from nbgrader import api
from sqlalchemy.orm import load_only

from robolib.course import files
from robolib.course.authoring.master import Master
from robolib.course.directory import Course, student_key
from robolib.course.grading.job import Result
from robolib.course.records import ledger, outcome
from robolib.course.records.late import TIMESTAMP_FILE
from robolib.course.records.outcome import Outcome
from robolib.errors import InputError

_NO_RESPONSE = "No response."


class Recorder:
    def __init__(self, course: Course, gradebook: api.Gradebook, master: Master) -> None:
        self._course, self._gradebook, self._master = course, gradebook, master
        notebook = gradebook.find_notebook(master.name, master.name)
        self._notebook_id, self._assignment_id = notebook.id, notebook.assignment_id
        self._graded = {cell.id: cell.name for cell in notebook.grade_cells}
        self._commented = {cell.id: cell.name for cell in notebook.solution_cells}
        self._ledger = ledger.load(course, master.name)

    def stored(self, student_id: str, fingerprint: str) -> Outcome | None:
        """The earlier outcome, if it is of the same work and the gradebook and the notebook still agree."""
        earlier = self._earlier(student_id)
        if earlier is None or earlier.fingerprint != fingerprint:
            return None
        if earlier.unread:
            return earlier if self._rows(api.Grade, student_id) else None
        if earlier.was_graded:
            scores = {self._graded[g.cell_id]: g.auto_score for g in self._rows(api.Grade, student_id)}
            agree = all(scores.get(name) == report.score for name, report in earlier.reports.items())
            if not (agree and self._notebook_path(student_id).exists()):
                return None
            self._stamp(student_id)
        return earlier

    def write(self, result: Result, fingerprint: str) -> Outcome:
        """Store a result. Manual marks, extra credit and comments are never touched."""
        who = result.outcome.student_id
        path = self._folder(who) / outcome.FILE
        if result.notebook is None:
            stored = self._keeping_earlier_marks(result.outcome)
        else:
            path.unlink(missing_ok=True)
            self._write_marks(who, result)
            files.write(self._notebook_path(who), json.dumps(result.notebook, indent=1))
            self._stamp(who)
            digest = self._ledger.placed.get(who, "").partition(" ")[0]
            stored = dataclasses.replace(result.outcome, attempt=digest)
        stored = dataclasses.replace(stored, fingerprint="" if result.retry else fingerprint)
        files.write(path, stored.to_json())
        return stored

    def _keeping_earlier_marks(self, failed: Outcome) -> Outcome:
        """Work that cannot be graded takes nothing from the student's work that could."""
        who = failed.student_id
        if not self._rows(api.Grade, who):
            return failed
        earlier = self._earlier(who) or Outcome(who)
        senders = [receipt.label for receipt in self._ledger.receipts if receipt.digest == earlier.attempt]
        if earlier.attempt and senders and who not in map(self._ledger.owners.get, senders):
            note = "The gradebook still holds the marks of an upload that turned out not to be theirs."
            return dataclasses.replace(failed, attention=(*failed.attention, note), attempt=earlier.attempt)
        notes = [
            note for note in earlier.attention if earlier.was_graded and not note.endswith("grade again.")
        ]
        return dataclasses.replace(earlier, attention=tuple(notes), unread=" ".join(failed.attention))

    def _earlier(self, who: str) -> Outcome | None:
        try:
            return outcome.read(self._folder(who))
        except InputError:
            return None

    def _stamp(self, who: str) -> None:
        """Keep the time of the attempt that is marked. It also tells stock nbgrader not to grade again."""
        path = self._course.folder("submitted", who, self._master.name) / TIMESTAMP_FILE
        copy = self._folder(who) / TIMESTAMP_FILE
        if not path.is_file():
            copy.unlink(missing_ok=True)
        elif not (copy.exists() and copy.read_bytes() == path.read_bytes()):
            files.write(copy, path.read_bytes())

    def _write_marks(self, who: str, result: Result) -> None:
        database, key = self._gradebook.db, student_key(who)
        if not self._submissions(who).count():
            if not database.query(api.Student.id).filter_by(id=key).count():
                database.add(api.Student(id=key))
            submission = api.SubmittedAssignment(assignment_id=self._assignment_id, student_id=key)
            notebook = api.SubmittedNotebook(notebook_id=self._notebook_id, assignment=submission)
            database.add(submission)
            database.add_all([api.Grade(cell_id=cell, notebook=notebook) for cell in self._graded])
            database.add_all([api.Comment(cell_id=cell, notebook=notebook) for cell in self._commented])
        before, now = self._earlier_cells(who), _sources(result.notebook)
        for grade in self._rows(api.Grade, who):
            name = self._graded[grade.cell_id]
            report = result.outcome.reports.get(name)
            score = report.score if report else None
            if not report and name in result.unanswered:
                score = 0.0
            rewritten = not report and before.get(name, now[name]) != now[name]
            if grade.manual_score is not None:
                grade.needs_manual_grade |= rewritten or score != grade.auto_score
            elif score is not None or rewritten or grade.auto_score is not None:
                grade.needs_manual_grade = score is None
            grade.auto_score = score
        for comment in self._rows(api.Comment, who):
            comment.auto_comment = (
                _NO_RESPONSE if self._commented[comment.cell_id] in result.unanswered else None
            )
        database.commit()

    def _earlier_cells(self, who: str) -> dict[str, str]:
        try:
            return _sources(json.loads(self._notebook_path(who).read_bytes()))
        except (OSError, ValueError, KeyError):
            return {}

    def _submissions(self, who: str) -> Any:
        query = self._gradebook.db.query(api.SubmittedAssignment)
        return query.filter_by(assignment_id=self._assignment_id, student_id=student_key(who))

    def _rows(self, table: Any, who: str) -> list[Any]:
        """A student's grades or comments. Loading whole submissions would sum every score in the course."""
        database = self._gradebook.db
        submission = self._submissions(who).with_entities(api.SubmittedAssignment.id).scalar()
        notebooks = database.query(api.SubmittedNotebook.id)
        notebook = notebooks.filter_by(notebook_id=self._notebook_id, assignment_id=submission).scalar()
        if submission is None or notebook is None:
            return []
        cells = self._graded if table is api.Grade else self._commented
        names = (
            ("auto_score", "manual_score", "needs_manual_grade") if table is api.Grade else ("auto_comment",)
        )
        columns = load_only(table.cell_id, *(getattr(table, name) for name in names))
        # Naming the cells lets SQLite use the index on (cell, notebook).
        query = database.query(table).filter(table.cell_id.in_(cells), table.notebook_id == notebook)
        return list(query.options(columns))

    def _folder(self, who: str) -> Path:
        return self._course.folder("autograded", who, self._master.name)

    def _notebook_path(self, who: str) -> Path:
        return self._folder(who) / f"{self._master.name}.ipynb"


def _sources(notebook: Any) -> dict[str, str]:
    return {
        c.get("id", ""): "".join(c["source"]) + repr(c.get("attachments") or "") for c in notebook["cells"]
    }
