"""An assignment and its exercises, as data."""

import hashlib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from robolib.checks.code import ExerciseCode
from robolib.course import content
from robolib.course.spelling import known


@dataclass(frozen=True)
class Text:
    """Markdown that students see as it stands."""

    source: str


@dataclass(frozen=True)
class Sample:
    """A model-written answer to test the checks with. A wrong one has the words that its hint must hold."""

    source: str
    hint: str | None = None


@dataclass(frozen=True)
class Exercise:
    """An autograded exercise. ``seconds`` limits the student's code; ``variants`` is how many to verify.

    ``name`` is what the notebook and the gradebook call it, and ``id`` what the bank and the settings do.
    ``setup`` holds the imports that its answers need, ``exempt`` the reason for each form of answer that
    `verify` leaves out, and ``worked`` the source of its worked solution.
    """

    name: str
    title: str
    points: float
    code: ExerciseCode
    section: str
    seconds: float = 10
    variants: int = 50
    answer: str = ""
    samples: tuple[Sample, ...] = ()
    id: str = ""
    setup: str = ""
    minutes: int = 0
    needs: tuple[str, ...] = ()
    in_page: bool = field(default=False, repr=False)
    exempt: Mapping[str, str] = field(default_factory=dict)
    worked: str = field(default="", repr=False)


@dataclass(frozen=True)
class Written:
    """A derivation marked in the formgrader. ``model`` holds its model solution and rubric."""

    name: str
    title: str
    points: float
    model: str
    section: str = ""
    id: str = ""
    minutes: int = 0
    #: What the rubric counts to, if the course has changed ``points``.
    rubric_points: float | None = None


Item = Text | Exercise | Written


@dataclass(frozen=True)
class Master:
    """An assignment. ``setup`` is the student's cell of imports.

    ``url`` is the course's site, if known, and ``linked`` the chapters there that its hints can link to.
    """

    name: str
    title: str
    setup: str
    helpers: str
    items: tuple[Item, ...]
    url: str = ""
    linked: tuple[str, ...] = ()
    seed: str = ""
    #: Those of the chapters that its exercises come from.
    conventions: tuple[str, ...] = ()
    #: By id, what each name of an exercise of the bank is called here.
    names: Mapping[str, Mapping[str, str]] = field(default_factory=dict, repr=False)
    #: By name, the points of the exercises that the course has not dropped, and those it gives to everyone.
    #: They are left out of the digest, since they change no grading.
    counts: Mapping[str, float] = field(default_factory=dict, repr=False)
    full_marks: tuple[str, ...] = field(default=(), repr=False)

    @property
    def graded(self) -> list[Exercise]:
        return [item for item in self.items if isinstance(item, Exercise)]

    @property
    def written(self) -> list[Written]:
        return [item for item in self.items if isinstance(item, Written)]

    @property
    def exercises(self) -> list[Exercise | Written]:
        """Both kinds, in the notebook's order."""
        return [item for item in self.items if not isinstance(item, Text)]

    @property
    def points(self) -> float:
        return round(sum(item.points for item in self.exercises), 2)

    def find(self, wanted: str) -> Exercise | Written:
        """The exercise with this id, or with this name in the notebook."""
        choices = {item.name: item for item in self.exercises} | {item.id: item for item in self.exercises}
        return choices[known(wanted, choices, f"exercise in {self.name} called")]

    def statement(self, item: Exercise | Written) -> str:
        """The text between an exercise's heading and its cells."""
        position = self.items.index(self.find(item.name))
        above = "\n\n".join(each.source for each in self.items[:position] if isinstance(each, Text))
        return re.split(rf"^## +{re.escape(item.title)}$", above, flags=re.MULTILINE)[-1].strip()

    @property
    def digest(self) -> str:
        """Changes whenever anything in the master does."""
        return hashlib.sha256(repr(self).encode()).hexdigest()

    def link(self, section: str) -> str:
        """The address of a section of the book; nothing if the site is not known or lacks its chapter."""
        pages = [name for name in self.linked if content.holds(name, section)]
        return f"{self.url}/book/{pages[0]}.html#{section}" if self.url and pages else ""

    def cites(self, chapters: Iterable[str]) -> tuple[str, ...]:
        """Those of ``chapters`` that hold a section to reread."""
        sections = [item.section for item in self.graded + self.written]
        return tuple(name for name in chapters if any(content.holds(name, section) for section in sections))
