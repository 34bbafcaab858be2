"""Finding exercises by id: in a course's own bank first, and then in robolib's."""

import dataclasses
from dataclasses import dataclass
from pathlib import Path

from robolib.course import content
from robolib.course.authoring import copies, entry
from robolib.course.authoring.entry import Entry
from robolib.course.content import COURSE_BANK
from robolib.course.spelling import known
from robolib.errors import InputError


@dataclass(frozen=True)
class Bank:
    """With ``keep``, an exercise of robolib's is copied into the ``course`` when it is first loaded."""

    course: Path | None = None
    keep: bool = False

    def folders(self) -> dict[str, Path]:
        """Every exercise's folder by id, in order."""
        return content.exercises(self.course)

    def folder(self, exercise_id: str) -> Path:
        folders = self.folders()
        if exercise_id not in folders:
            same_name = [each for each in folders if each.endswith(f"/{exercise_id}")]
            if same_name:
                raise InputError(f"an exercise's id begins with its chapter: write {' or '.join(same_name)}")
        try:
            return folders[known(exercise_id, folders, "exercise")]
        except InputError as error:
            raise InputError(f"{error} (`robolib bank list` shows them all)") from None

    def load(self, exercise_id: str) -> Entry:
        folder = self.folder(exercise_id)
        if self.course and self.keep and folder != self.course / COURSE_BANK / exercise_id:
            copies.make(folder, self.course / COURSE_BANK / exercise_id)
            folder = self.course / COURSE_BANK / exercise_id
        loaded = entry.load(folder)
        chapters = content.root() / "solutions" / loaded.chapter / entry.CONVENTIONS
        if not loaded.conventions and chapters.exists():
            return dataclasses.replace(loaded, conventions=chapters.read_text("utf-8").strip())
        return loaded
