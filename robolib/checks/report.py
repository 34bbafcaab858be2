"""The result of checking one exercise, and how a notebook shows it."""

import base64
import html
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from robolib.checks.plain import Json

#: "error" means that the check itself failed on this answer, so an instructor should look.
Status = Literal["right", "wrong", "blank", "error"]

GREEN, RED, GREY, AMBER = "#2e9e5b", "#d9534f", "#888", "#c77c02"

_MARKS = {"right": ("✓", GREEN), "wrong": ("✗", RED), "blank": ("○", GREY), "error": ("✗", RED)}


@dataclass(frozen=True)
class Verdict:
    """How one part of an exercise went."""

    title: str
    weight: float
    status: Status
    hint: str = ""
    detail: str = ""


@dataclass(frozen=True)
class Report:
    """The verdicts on an exercise. ``seen`` holds the encoded values that its picture is drawn from."""

    points: float
    parts: tuple[Verdict, ...]
    seen: Json = None

    @property
    def fraction(self) -> float:
        """The share of the weight that was earned. Without a part that passed, it is zero."""
        earned = sum(part.weight for part in self.parts if part.status == "right")
        total = sum(part.weight for part in self.parts)
        if total == 0:
            return 1.0 if self.passed else 0.0
        return earned / total

    @property
    def passed(self) -> bool:
        return bool(self.parts) and all(part.status == "right" for part in self.parts)

    @property
    def blank(self) -> bool:
        return all(part.status == "blank" for part in self.parts)

    @property
    def parts_right(self) -> int:
        return len([part for part in self.parts if part.status == "right"])

    @property
    def score(self) -> float:
        return min(float(self.points), round(self.points * self.fraction, 2))


@dataclass(frozen=True)
class SelfCheck:
    """A report as a cell's result: the student sees the hints, and nbgrader reads the score from its text."""

    report: Report
    link: str = ""
    picture: bytes | None = None
    warning: str = ""

    def __repr__(self) -> str:
        return repr(self.report.score)

    def _repr_html_(self) -> str:
        report = self.report
        # The grader reads these headings in a notebook's saved output.
        if report.passed:
            heading, colour = "All checks pass. Grading tries further cases.", GREEN
        elif report.blank:
            heading, colour = "Not answered yet.", GREY
        else:
            heading, colour = f"{report.parts_right} of {len(report.parts)} checks pass.", RED
        rows = [f"<b>{heading}</b>"]
        if self.warning:
            colour = AMBER if report.passed else colour
            rows.append(warning_to_html(self.warning))
        for part in without_repeats(report.parts):
            mark, ink = _MARKS[part.status]
            advice = f": {text_to_html(part.hint)}" if part.hint else ""
            detail = f"<br><small>{text_to_html(part.detail)}</small>" if part.detail else ""
            rows.append(f'<span style="color:{ink}">{mark}</span> {text_to_html(part.title)}{advice}{detail}')
        if self.link and not self.report.passed:
            rows.append(f'<a href="{html.escape(self.link)}" target="_blank">Reread the section</a>')
        if self.picture:
            rows.append(png_to_html(self.picture, "What your answer does"))
        body = "".join(f'<div style="margin:.25em 0">{row}</div>' for row in rows)
        style = f"border-left:4px solid {colour};padding:.2em .8em"
        return f'<div class="robolib-check" style="{style}">{body}</div>'


def without_repeats(parts: Sequence[Verdict]) -> list[Verdict]:
    """The verdicts for showing: a hint stands under the first part that it explains, and no other."""
    first_with_hint: dict[str, Verdict] = {}
    shown = []
    for part in parts:
        first = first_with_hint.get(part.hint)
        if first is None or not part.hint:
            first_with_hint[part.hint] = part
            shown.append(part)
        elif part.status == "blank":
            shown.append(replace(part, hint="", detail=""))
        else:
            reference = f"For the same reason as “{first.title}”."
            detail = "" if part.detail == first.detail else part.detail
            shown.append(replace(part, hint=reference, detail=detail))
    return shown


def warning_to_html(text: str) -> str:
    """A sentence that the student should not miss."""
    return f'<span style="color:{AMBER}">⚠</span> <b>{text_to_html(text)}</b>'


def text_to_html(text: object) -> str:
    """Escape text for a page, with `backticks` as code."""
    return re.sub(r"`([^`]+)`", r"<code>\1</code>", html.escape(str(text)))


def png_to_html(png: bytes, alt: str) -> str:
    """An image element that carries its picture."""
    source = "data:image/png;base64," + base64.b64encode(png).decode()
    return f'<img alt="{html.escape(alt)}" src="{source}" style="max-width:100%;background:white">'
