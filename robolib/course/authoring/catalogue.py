"""The bank as a list, to choose exercises from."""

from collections.abc import Sequence
from typing import TypedDict

from robolib.course.authoring import entry
from robolib.course.authoring.bank import Bank
from robolib.course.authoring.front_matter import KINDS
from robolib.course.content import COURSE_BANK, exercises_in
from robolib.course.spelling import known
from robolib.errors import InputError


class Row(TypedDict):
    """``in_page`` says whether the site can check the exercise with no notebook."""

    id: str
    title: str
    kind: str
    use: str
    level: str
    points: float
    minutes: int
    section: str
    in_page: bool


def rows(bank: Bank, chapter: str | None = None, kind: str | None = None) -> list[Row]:
    """Every exercise, or those of one chapter or kind."""
    if kind is not None:
        known(kind, KINDS, "kind")
    folders = bank.folders()
    ids = _of_chapter(list(folders), chapter) if chapter else list(folders)
    if chapter and not ids:
        known(chapter, sorted({each.partition("/")[0] for each in folders}), "chapter of exercises called")
    found = []
    for exercise_id in ids:
        about, _ = entry.describe(folders[exercise_id])
        if kind in (None, about.kind):
            row = Row(
                id=exercise_id,
                title=about.title,
                kind=about.kind,
                use=about.use,
                level=about.level,
                points=about.points,
                minutes=about.minutes,
                section=about.section,
                in_page=about.runs_in_page,
            )
            found.append(row)
    return found


def table(listed: Sequence[Row]) -> str:
    width = max((len(row["id"]) for row in listed), default=2)
    lines = [f"{'id':{width}}  {'kind':8}  {'level':8}  points  minutes  title"]
    for row in listed:
        title = row["title"] if row["use"] == "graded" else f"{row['title']} ({row['use']})"
        numbers = f"{row['points']:6g}  {row['minutes'] or '':>7}"
        lines.append(f"{row['id']:{width}}  {row['kind']:8}  {row['level']:8}  {numbers}  {title}")
    return "\n".join(lines)


def chosen(bank: Bank, wanted: Sequence[str]) -> list[str]:
    """The ids that ids and chapters stand for. None stands for a course's own bank, or else for robolib's."""
    ids = list(bank.folders())
    if not wanted and bank.course:
        own = sorted(exercises_in(bank.course / COURSE_BANK))
        if not own:
            raise InputError(
                f"{bank.course / COURSE_BANK} holds no exercise yet; name the exercises to verify"
            )
        return own
    found = []
    for each in wanted:
        of_chapter = _of_chapter(ids, each.rstrip("/"))
        if not of_chapter:
            bank.folder(each.rstrip("/"))
        found += of_chapter or [each.rstrip("/")]
    return found or ids


def _of_chapter(ids: Sequence[str], chapter: str) -> list[str]:
    """A chapter is named in full, or by its number with or without the leading zero."""
    prefix = f"{int(chapter):02}-" if chapter.isdecimal() else f"{chapter}/"
    return [each for each in ids if each.startswith(prefix)]
