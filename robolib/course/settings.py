"""``course.toml``: the one file that chooses a course's title, chapters, assignments, points and dates."""

import math
import re
import tomllib
import zoneinfo
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime, time
from pathlib import Path
from typing import Any

from robolib.course import content, files
from robolib.course.spelling import known
from robolib.errors import InputError

FORMAT = 1
TITLE = "Robotics, a textbook that runs"
_TYPE_NAMES = {
    str: "text in quotes",
    int: "a whole number",
    bool: "true or false, without quotes",
    list: "a list",
    dict: "a table",
}


@dataclass(frozen=True)
class AssignmentSettings:
    """``points`` rescales the total. Times carry their zone; ``extensions`` maps ids to them.

    ``exercises`` takes the place of a master. It, ``drop`` and ``full_marks`` hold exercises' ids.
    """

    points: float | None = None
    due: datetime | None = None
    extensions: Mapping[str, datetime] = field(default_factory=dict)
    title: str = ""
    exercises: tuple[str, ...] = ()
    drop: tuple[str, ...] = ()
    full_marks: tuple[str, ...] = ()


@dataclass(frozen=True)
class LatePolicy:
    """Each day begun after the deadline and its grace costs a share of the marks earned."""

    percent_per_day: float = 0
    grace_minutes: float = 0
    zero_after_days: float = math.inf


@dataclass(frozen=True)
class PracticeSettings:
    """Whether the site's chapters offer exercises. ``hide`` holds ids of exercises and names of chapters.

    A course that has not asked for them shows none, since it may be holding its assignments back.
    """

    show: bool = False
    hide: tuple[str, ...] = ()


@dataclass(frozen=True)
class Settings:
    title: str = TITLE
    url: str = ""
    timezone: zoneinfo.ZoneInfo = field(default_factory=lambda: zoneinfo.ZoneInfo("UTC"))
    chapters: tuple[str, ...] = ()
    assignments: Mapping[str, AssignmentSettings] = field(default_factory=dict)
    late: LatePolicy = LatePolicy()
    seed: str = ""
    practice: PracticeSettings = PracticeSettings()


def default() -> Settings:
    """The whole book with every assignment."""
    assignments = {name: AssignmentSettings() for name in content.masters()}
    practice = PracticeSettings(show=True)
    return Settings(chapters=tuple(content.chapters()), assignments=assignments, practice=practice)


def template() -> str:
    """The file that a new course starts with."""
    chapters = "".join(f'    "{name}",\n' for name in content.chapters())
    tables = [f"\n[assignments.{name}]\n" for name in content.masters()]
    tables[0] += "# points = 100\n# due = 2027-02-12 23:59:59\n"
    tables[0] += '# extensions = { "s001" = 2027-02-15 12:00:00 }\n'
    assignments = "".join(tables)
    return f"""\
format = {FORMAT}
title = "{TITLE}"
url = ""          # where you publish the site; hints and the Colab cell link to it
timezone = "UTC"  # of every date below, such as "America/Toronto"
# seed = "2027-spring"  # gives everyone other numbers than last year; set it before the first release

# Delete the chapters and the assignments that you do not teach.
chapters = [
{chapters}]

# The site's chapters offer the bank's exercises for practice, with other numbers than the graded ones.
[practice]
show = true
hide = []  # exercises or chapters to keep for later, such as ["03-rigid-motions/pendant", "08-dynamics"]

[late]
percent_per_day = 0
grace_minutes = 0
# zero_after_days = 7

# Make an assignment from any exercises. `robolib bank list` shows them.
# [assignments.hw1]
# title = "Homework 1"
# exercises = ["02-configuration-space/archive", "03-rigid-motions/pendant"]

# Or set a chapter's standard assignment, with all its exercises.{assignments}"""


def load(path: Path) -> Settings:
    """Read the settings; an error names the file and the setting."""
    text = files.read_text(path)
    try:
        return _settings(tomllib.loads(text), path.parent)
    except tomllib.TOMLDecodeError as error:
        advice = ""
        if any(character in text for character in "“”\xa0"):
            advice = "; retype its curly quotes and non-breaking spaces"
        raise InputError(f"{path}: {error}{advice}") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _settings(table: dict[str, Any], course: Path) -> Settings:
    if _typed(table.get("format", FORMAT), int, "format") > FORMAT:
        raise InputError("this course was made by a newer robolib; upgrade to open it")
    _table(table, "setting", ["format", *vars(Settings())])
    zone_name = _typed(table.get("timezone", "UTC"), str, "timezone")
    try:
        zone = zoneinfo.ZoneInfo(zone_name)
    except (KeyError, ValueError, OSError):
        raise InputError(f"timezone {zone_name!r} is unknown; use a name such as 'Europe/Rome'") from None
    url = _typed(table.get("url", ""), str, "url").strip().rstrip("/")
    if url and (
        not url.startswith(("http://", "https://")) or any(c.isspace() or c in "\"'<>\\" for c in url)
    ):
        raise InputError(f"url must be an address that starts with https:// or http://; got {url!r}")
    chapters = _typed(table.get("chapters", content.chapters()), list, "chapters")
    late = _table(table.get("late", {}), "setting of [late]", list(vars(LatePolicy())))
    assignments = _typed(table.get("assignments", {}), dict, "assignments")
    return Settings(
        title=_typed(table.get("title", TITLE), str, "title"),
        url=url,
        timezone=zone,
        chapters=tuple(sorted({known(str(name), content.chapters(), "chapter") for name in chapters})),
        assignments={name: _assignment(name, entry, zone) for name, entry in assignments.items()},
        late=LatePolicy(**{name: _amount(value, f"late.{name}") for name, value in late.items()}),
        seed=_typed(table.get("seed", ""), str, "seed"),
        practice=_practice(table["practice"], course) if "practice" in table else PracticeSettings(),
    )


def _practice(entry: object, course: Path) -> PracticeSettings:
    table = _table(_typed(entry, dict, "practice"), "setting of [practice]", list(vars(PracticeSettings())))
    hide = _ids(table.get("hide", []), "practice.hide")
    ids = list(content.exercises(course)) if hide else []
    chapters = sorted({*content.chapters(), *(each.partition("/")[0] for each in ids)})
    for name in hide:
        meant = [each for each in ids if each.endswith(f"/{name}")]
        if meant and name not in chapters:
            raise InputError(
                f"in practice.hide, an exercise's id begins with its chapter: write {' or '.join(meant)}"
            )
        known(name, [*chapters, *ids], "exercise or chapter for practice.hide called")
    return PracticeSettings(_typed(table.get("show", True), bool, "practice.show"), hide)


def _assignment(name: str, entry: Any, zone: zoneinfo.ZoneInfo) -> AssignmentSettings:
    where = f"assignments.{name}"
    _table(entry, f"setting of [{where}]", list(vars(AssignmentSettings())))
    if "exercises" in entry and not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]{0,59}", name):
        raise InputError(
            f"the assignment's name {name!r} becomes a file's, so use at most 60 letters, digits, - and _; "
            "`title` can be any text"
        )
    if entry.get("exercises") == []:
        raise InputError(f"{where}.exercises is empty")
    extensions = _typed(entry.get("extensions", {}), dict, f"{where}.extensions")
    if extensions and "due" not in entry:
        raise InputError(f"{where} has extensions but no due date")
    if entry.get("points") == 0:
        raise InputError(f"{where}.points must be above zero")
    return AssignmentSettings(
        points=_amount(entry["points"], f"{where}.points") if "points" in entry else None,
        due=moment(entry["due"], zone, f"{where}.due") if "due" in entry else None,
        extensions={who: moment(due, zone, f"{where}.extensions.{who}") for who, due in extensions.items()},
        title=" ".join(_typed(entry.get("title", ""), str, f"{where}.title").split()),
        exercises=_ids(entry.get("exercises", []), f"{where}.exercises"),
        drop=_ids(entry.get("drop", []), f"{where}.drop"),
        full_marks=_ids(entry.get("full_marks", []), f"{where}.full_marks"),
    )


def _ids(value: object, name: str) -> tuple[str, ...]:
    ids = [_typed(each, str, f"each of {name}").strip() for each in _typed(value, list, name)]
    for each in ids:
        if ids.count(each) > 1:
            raise InputError(f"{name} lists {each!r} twice")
    return tuple(ids)


def moment(value: Any, zone: zoneinfo.ZoneInfo, name: str) -> datetime:
    """A date alone means the end of that day."""
    if isinstance(value, str):
        try:
            text = value.strip()
            value = date.fromisoformat(text) if len(text) == 10 else datetime.fromisoformat(text)
        except ValueError:
            pass
    if isinstance(value, datetime):
        return value if value.tzinfo else value.replace(tzinfo=zone)
    if isinstance(value, date):
        return datetime.combine(value, time(23, 59, 59), zone)
    raise InputError(f"{name} must be written like 2027-02-12 23:59:59; got {value!r}")


def _amount(value: Any, name: str) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value < math.inf:
        raise InputError(f"{name} must be a number that is not negative; got {value!r}")
    return float(value)


def _typed(value: Any, kind: type, name: str) -> Any:
    if not isinstance(value, kind):
        raise InputError(f"{name} must be {_TYPE_NAMES[kind]}; got {value!r}")
    return value


def _table(value: Any, what: str, keys: list[str]) -> dict[str, Any]:
    for key in _typed(value, dict, what):
        known(key, keys, what)
    return value
