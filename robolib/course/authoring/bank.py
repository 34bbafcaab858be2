"""Finding exercises by id: in a course's own bank first, and then in robolib's."""

import dataclasses
from dataclasses import dataclass
from pathlib import Path

from robolib.course import content
from robolib.course.authoring import copies, entry
from robolib.course.authoring.entry import Entry
from robolib.course.spelling import known
from robolib.errors import InputError

#: In a course, this folder holds the instructor's own exercises and the copies of those that it uses.
FOLDER = "bank"


@dataclass(frozen=True)
class Bank:
    """With ``keep``, an exercise of robolib's is copied into the ``course`` when it is first loaded."""

    course: Path | None = None
    keep: bool = False

    def folders(self) -> dict[str, Path]:
        """Every exercise's folder by id, in order."""
        found = exercises_in(content.root() / "solutions")
        if self.course:
            found |= exercises_in(self.course / FOLDER)
        return dict(sorted(found.items()))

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
        if self.course and self.keep and folder != self.course / FOLDER / exercise_id:
            copies.make(folder, self.course / FOLDER / exercise_id)
            folder = self.course / FOLDER / exercise_id
        loaded = entry.load(folder)
        chapters = content.root() / "solutions" / loaded.chapter / entry.CONVENTIONS
        if not loaded.conventions and chapters.exists():
            return dataclasses.replace(loaded, conventions=chapters.read_text("utf-8").strip())
        return loaded


def exercises_in(bank: Path) -> dict[str, Path]:
    """A hidden folder, such as a copy that is being made, is no exercise."""
    folders = [path.parent for path in bank.glob(f"*/*/{entry.STATEMENT}")]
    return {f"{each.parent.name}/{each.name}": each for each in folders if not each.name.startswith(".")}
