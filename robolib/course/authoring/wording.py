"""The text of an assignment's notebook: its opening, and each exercise's heading and rules."""

import ast
import re

from robolib.course import content
from robolib.course.authoring.master import Exercise, Master, Text, Written

_USUAL_SECONDS = 10
_INSTRUCTIONS = (
    "**How this notebook works.** Type your id below, exactly as your course knows it, and run all cells. "
    "Your id selects your own numbers and drawings, and grading uses the same ones. Under each answer, "
    "`hw.check` tries it and names the mistake if it can; run it as often as you like. Give typed numbers "
    "to at least four decimals, in SI units and radians unless the exercise says otherwise. You may use "
    "robolib wherever an exercise does not forbid it. In grading, your code for one exercise may run for "
    f"{_USUAL_SECONDS} seconds in all, unless the exercise gives another limit. Exercises do not depend on "
    "each other, and you may add cells. Before you hand in this file, restart the kernel, run all cells "
    "and save."
)
_FIRST_HEADING = re.compile(r"^(?=## )", re.MULTILINE)


def opening(master: Master) -> str:
    """The master's own introduction, then conventions, time, reading and instructions."""
    first = master.items[0]
    assert isinstance(first, Text)
    introduction = _FIRST_HEADING.split(first.source, maxsplit=1)[0].strip()
    paragraphs = [introduction, *master.conventions, _time(master), _reading(master), _INSTRUCTIONS]
    return "\n\n".join(paragraph for paragraph in paragraphs if paragraph)


def texts(master: Master) -> dict[int, str]:
    """The Markdown below the opening, by its place among the items, with numbers, points and rules."""
    found: dict[int, str] = {}
    number = 0
    for index, item in enumerate(master.items):
        if isinstance(item, Text):
            found[index] = item.source
            continue
        number += 1
        heading = re.compile(rf"^## +{re.escape(item.title)}$", re.MULTILINE)
        where = max(place for place, text in found.items() if heading.search(text))
        unit = "point" if item.points == 1 else "points"
        numbered = f"## {number}. {item.title} ({item.points:g} {unit})"
        found[where] = heading.sub(numbered.replace("\\", r"\\"), found[where])
        last = max(found)
        found[last] = "\n\n".join([found[last], *rules(item)])
    found[0] = "".join(_FIRST_HEADING.split(found[0], maxsplit=1)[1:])
    return found


def rules(item: Exercise | Written) -> list[str]:
    """The sentences that follow a statement: what may be used, what only grading tries, and for how long."""
    rules = []
    if isinstance(item, Exercise):
        if item.code.rule:
            rules.append(item.code.rule.sentence())
        titles = _hidden_titles(item)
        if titles:
            rules.append(f"*Only grading tries: {'; '.join(titles)}.*")
        if item.seconds != _USUAL_SECONDS:
            limit = "1 second" if item.seconds == 1 else f"{item.seconds:g} seconds"
            rules.append(f"*In grading, your code here may run for {limit} in all.*")
    return rules


def _hidden_titles(item: Exercise) -> list[str]:
    """So that a passing self-check promises no more than it tried. A master's own titles stay secret."""
    if item.code.modules is None:
        return []
    titles = []
    for node in ast.walk(ast.parse(item.code.hidden)):
        match node:
            case ast.Call(func=ast.Name("part"), args=[ast.Constant(str(title)), *_]):
                titles.append(f"“{title}”")
    return titles


def _time(master: Master) -> str:
    """To the nearest quarter of an hour, and only if every exercise has an estimate."""
    if not all(item.minutes for item in master.exercises):
        return ""
    total = sum(item.minutes for item in master.exercises)
    if total < 55:
        return f"**Time.** Allow about {total} minutes."
    hours, minutes = divmod(15 * round(total / 15), 60)
    words = "1 hour" if hours == 1 else f"{hours} hours"
    if minutes:
        words += f" and {minutes} minutes"
    return f"**Time.** Allow about {words}."


def _reading(master: Master) -> str:
    """The sections that the bank's exercises draw on, in the book's order."""
    wanted = {item.section for item in master.exercises if item.id in master.names}
    lines = []
    for chapter in master.cites(content.chapters()):
        chapter_title, sections = content.headings(chapter)
        titles = []
        for label, title in sections.items():
            if label in wanted:
                link = master.link(label)
                titles.append(f"[{title}]({link})" if link else title)
        if titles:
            lines.append(f"- Chapter {int(chapter[:2])}, *{chapter_title}*: {'; '.join(titles)}.")
    return "**Reading.**\n\n" + "\n".join(lines) if lines else ""
