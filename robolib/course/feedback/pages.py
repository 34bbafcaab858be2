"""What the pages show, and the templates that they are filled into. Text is escaped unless it says so."""

import functools
import re
import statistics
from collections import Counter
from dataclasses import dataclass, field
from datetime import datetime, tzinfo
from urllib.parse import quote

import jinja2
from markupsafe import Markup

from robolib.checks.report import png_to_html, text_to_html
from robolib.course import content, files
from robolib.course.authoring.master import Exercise, Master, Written
from robolib.course.directory import Course, student_key
from robolib.course.feedback import answers, markup, mistakes
from robolib.course.platforms.entries import figure
from robolib.course.records.marks import Results, Standing

BINS = 10
MISTAKES_SHOWN = 5


@dataclass(frozen=True)
class Drawn:
    """By exercise: a student's numbers as HTML, a PNG of what their answer does, and what went wrong."""

    numbers: dict[str, str] = field(default_factory=dict)
    pictures: dict[str, bytes] = field(default_factory=dict)
    faults: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Spread:
    """How a class did on an exercise or on the whole. ``counts`` has a bin for each tenth of the points."""

    points: float
    scores: list[float]

    @property
    def counts(self) -> list[int]:
        shares = [max(0, score) / self.points if self.points else 1 for score in self.scores]
        bins = Counter(min(BINS - 1, int(BINS * share + 1e-9)) for share in shares)
        return [bins[index] for index in range(BINS)]

    @property
    def mean(self) -> float:
        return statistics.fmean(self.scores)

    @property
    def median(self) -> float:
        return statistics.median(self.scores)

    @property
    def full(self) -> int:
        return sum(score >= self.points for score in self.scores)


@dataclass(frozen=True)
class ExerciseSummary:
    """One exercise on the class page. ``waiting`` counts the answers that are not marked yet."""

    number: int
    item: Exercise | Written
    spread: Spread
    waiting: int
    mistakes: list[mistakes.Mistake]


def student_page(course: Course, results: Results, standing: Standing, drawn: Drawn) -> str:
    """It shows verdicts and hints, never a check's details, a rubric or a doubt meant for the instructor."""
    master, who = results.master, standing.person.id
    return render(
        "student.html",
        course,
        master,
        standing=standing,
        answers=answers.read(course, master, who) if standing.marks else {},
        drawn=drawn,
    )


def class_page(course: Course, results: Results) -> str:
    master, exercises = results.master, []
    numbers = {item.name: n for n, item in enumerate(course.master(master.name).exercises, 1)}
    for index, item in enumerate(master.exercises):
        marks = [standing.marks[index] for standing in results.graded]
        scores = [mark.score for mark in marks if mark.score is not None and not mark.waiting]
        spread, waiting = Spread(item.points, scores), len(marks) - len(scores)
        made = mistakes.commonest(results, item.name)
        exercises.append(ExerciseSummary(numbers[item.name], item, spread, waiting, made))
    totals = [standing.total for standing in results.graded if standing.total is not None]
    with_page = [standing.person.id for standing in results.standings if has_page(standing)]
    return render(
        "class.html",
        course,
        master,
        results=results,
        overall=Spread(master.points, totals),
        exercises=exercises,
        links={
            who: quote(f"../feedback/{student_key(who)}/{master.name}/{master.name}.html")
            for who in with_page
        },
        mistakes_shown=MISTAKES_SHOWN,
    )


def has_page(standing: Standing) -> bool:
    return standing.status in ("graded", "could not be graded")


def local_time(time: datetime, zone: tzinfo) -> str:
    return f"{time.astimezone(zone):%d %B %Y, %H:%M %Z}".lstrip("0")


@functools.cache
def section_title(section: str) -> str:
    """How to find a section of the book without a link; nothing if the book has no such label."""
    for name in content.chapters():
        if content.holds(name, section):
            text = files.read_text(content.root() / "book" / f"{name}.md")
            if heading := re.search(rf"^\({re.escape(section)}\)=\s*#+ +(.+)", text, re.MULTILINE):
                return f"“{heading[1].replace('$', '').strip()}” in chapter {int(name[:2])}"
    return ""


def render(template: str, course: Course, master: Master, **values: object) -> str:
    page = _templates().get_template(template)
    return page.render(settings=course.settings, master=master, **values)


@functools.cache
def _templates() -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters.update(
        figure=figure,
        section_title=section_title,
        prose=lambda text: Markup(text_to_html(text)),
        png=lambda png, alt: Markup(png_to_html(png, alt)),
        markdown=lambda text, *pictures, **options: Markup(markup.to_html(text, *pictures, **options)),
        local=local_time,
    )
    return templates
