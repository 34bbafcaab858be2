"""The lines that fence off solutions and hidden tests in a master."""

import difflib
import re

from robolib.errors import InputError

SOLUTION = ("### BEGIN SOLUTION", "### END SOLUTION")
HIDDEN = ("### BEGIN HIDDEN TESTS", "### END HIDDEN TESTS")


def split(source: str, markers: tuple[str, str]) -> tuple[str, str]:
    """The lines outside the marked regions, and those inside."""
    outside: list[str] = []
    inside: list[str] = []
    within = False
    for line in source.splitlines():
        if line.strip() == markers[within]:
            within = not within
        elif line.strip() in markers:
            raise InputError(f"{line.strip()!r} comes where {markers[within]!r} was expected")
        else:
            (inside if within else outside).append(line)
    if within:
        raise InputError(f"{markers[1]!r} is missing")
    return "\n".join(outside).strip("\n"), "\n".join(inside).strip("\n")


def refuse_stray_markers(source: str, allowed: tuple[str, ...], *, code: bool = True) -> None:
    """Refuse any line that resembles a marker without being one of those allowed here."""
    markers = [marker.lstrip("# ") for marker in (*SOLUTION, *HIDDEN, "BEGIN MARK SCHEME", "END MARK SCHEME")]
    for line in map(str.strip, source.splitlines()):
        if line in allowed:
            continue
        words = " ".join(re.findall(r"[A-Z]+", line.rpartition("#")[2].upper()))
        near = ("#" in line or not code) and difflib.get_close_matches(words, markers, 1, 0.8)
        if near or (code and line.startswith("###")) or any(marker in line for marker in markers):
            expected = f"the markers here are {' and '.join(allowed)}" if allowed else "none belongs here"
            raise InputError(f"{line!r} looks like a misspelt or misplaced marker; {expected}")
