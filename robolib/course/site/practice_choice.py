"""Which of the bank's exercises a site offers for practice."""

from dataclasses import dataclass
from pathlib import Path

from robolib.course import content
from robolib.course.authoring import bank, copies, entry
from robolib.course.authoring.front_matter import FrontMatter
from robolib.course.settings import Settings


@dataclass(frozen=True)
class Offer:
    """An exercise that a site may show. Only its front matter has been read."""

    id: str
    about: FrontMatter
    folder: Path
    course: Path | None = None

    @property
    def chapter(self) -> str:
        return self.id.partition("/")[0]

    @property
    def anchor(self) -> str:
        # An exercise's name has no hyphen, so two ids never share an anchor.
        return "exercise-" + self.id.replace("/", "-")

    def load(self) -> entry.Entry:
        return bank.Bank(self.course).load(self.id) if self.course else entry.load(self.folder)


@dataclass(frozen=True)
class Practice:
    """``withheld`` holds the ids of the bank's other exercises, and ``bare`` the chapters that show none."""

    offers: tuple[Offer, ...] = ()
    withheld: frozenset[str] = frozenset()
    bare: tuple[str, ...] = ()


def whole_bank(root: Path) -> Practice:
    folders = sorted(content.exercises_in(root / "solutions").items())
    return Practice(tuple(Offer(name, entry.describe(folder)[0], folder) for name, folder in folders))


def of_course(root: Path, settings: Settings) -> Practice:
    """The course's copy takes the place of robolib's exercise, as it does in an assignment."""
    folders = bank.Bank(root).folders()
    left_out = set(content.chapters()) - set(settings.chapters)
    unwanted = left_out | set(settings.practice.hide)
    offers = []
    for name, folder in folders.items():
        if not settings.practice.show or name in unwanted or name.partition("/")[0] in unwanted:
            continue
        about = entry.describe(folder)[0]
        is_instructors_own = (
            folder == root / content.COURSE_BANK / name and not (folder / copies.ORIGIN).exists()
        )
        if about.use == "practice" or not is_instructors_own:
            offers.append(Offer(name, about, folder, root))
    withheld = frozenset(folders) - {offer.id for offer in offers}
    return Practice(tuple(offers), withheld, tuple(name for name in content.chapters() if name in unwanted))
