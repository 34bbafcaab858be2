"""What the pages show, and the templates that they are filled into. Text is escaped unless it says so."""

import functools
import re
import statistics
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote

import jinja2
from markupsafe import Markup

from robolib.checks.report import png_to_html, text_to_html
from robolib.course import content, files
from robolib.course.authoring.master import Exercise, Written
from robolib.course.directory import Course, student_key
from robolib.course.platforms.export import figure
from robolib.course.records import late, marks
from robolib.course.records.marks import Results, Standing

BINS = 10
MISTAKES_SHOWN = 5


@dataclass(frozen=True)
class Mistake:
    """A hint as one student got it, the parts it was given on, and everyone who got it."""

    hint: str
    parts: list[str]
    students: list[str]


@dataclass(frozen=True)
class Spread:
    """How a class did on an exercise or on the whole. ``counts`` has a bin for each tenth of the points."""

    points: float
    scores: list[float]

    @property
    def counts(self) -> list[int]:
        bins = Counter(min(BINS - 1, int(BINS * max(0, score) / self.points + 1e-9)) for score in self.scores)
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


def student_page(course: Course, results: Results, standing: Standing, pictures: Mapping[str, bytes]) -> str:
    """It shows verdicts and hints, never a check's details, a rubric or a doubt meant for the instructor."""
    reports = standing.found.reports if standing.found else {}
    due = late.deadline(course, results.master.name, standing.person.id)
    return _render(
        "student.html", course, results, standing=standing, reports=reports, pictures=pictures, due=due
    )


def class_page(course: Course, results: Results) -> str:
    master, rows = results.master, []
    for index, item in enumerate(marks.exercises(master)):
        scores = [s.marks[index].score for s in results.graded]
        spread = Spread(item.points, [score for score in scores if score is not None])
        rows.append((item, spread, scores.count(None), mistakes(results, item)))
    overall = Spread(master.points, [s.total for s in results.graded if s.total is not None])
    links = {
        s.person.id: quote(f"../feedback/{student_key(s.person.id)}/{master.name}/{master.name}.html")
        for s in results.standings
        if has_page(s)
    }
    return _render("class.html", course, results, overall=overall, exercises=rows, links=links)


def has_page(standing: Standing) -> bool:
    return standing.status in ("graded", "could not be graded")


def mistakes(results: Results, item: Exercise | Written) -> list[Mistake]:
    """The commonest first. Hints that differ only in their numbers are one mistake; a student counts once."""
    groups: dict[str, list[tuple[str, str, str]]] = defaultdict(list)
    for standing in results.graded:
        report = standing.found.reports.get(item.name) if standing.found else None
        for part in report.parts if report else ():
            if part.status != "right":
                hint = "Not answered." if part.status == "blank" else part.hint
                kind = re.sub(r"(?<!\w)[-−]?\d+(\.\d+)?(e[-+]?\d+)?", "#", hint)
                groups[kind].append((hint, part.title, standing.person.id))
    found = []
    for group in groups.values():
        hints, titles, students = (list(dict.fromkeys(column)) for column in zip(*group, strict=True))
        found.append(Mistake(hints[0], titles, students))
    return sorted(found, key=lambda mistake: -len(mistake.students))[:MISTAKES_SHOWN]


@functools.cache
def section_title(section: str) -> str:
    """How to find a section of the book without a link; nothing if the book has no such label."""
    for name in content.chapters():
        if content.holds(name, section):
            text = files.read_text(content.root() / "book" / f"{name}.md")
            if heading := re.search(rf"^\({re.escape(section)}\)=\s*#+ +(.+)", text, re.MULTILINE):
                return f"“{heading[1].replace('$', '').strip()}” in chapter {int(name[:2])}"
    return ""


def _render(template: str, course: Course, results: Results, **values: Any) -> str:
    page = _templates().get_template(template)
    return page.render(settings=course.settings, results=results, master=results.master, **values)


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
        local=lambda time, zone: f"{time.astimezone(zone):%d %B %Y, %H:%M %Z}".lstrip("0"),
    )
    return templates
