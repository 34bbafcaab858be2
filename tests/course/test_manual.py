"""What the manual and the messages tell an instructor to type works."""

import re
import shlex
from pathlib import Path

import pytest
from nbgrader.apps import NbGraderApp

from robolib.course import cli

ROOT = Path(__file__).parents[2]
PAGES = [
    ROOT / "docs" / f"{name}.md"
    for name in ("instructor", "assignments", "marks", "feedback", "publishing", "grading", "exercises")
]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_the_manuals_examples_parse(page):
    commands = re.findall(
        r"(?:^|`)robolib ((?:course|book|bank) [^`#\[\n]+)", page.read_text("utf-8"), re.MULTILINE
    )
    assert commands
    for command in commands:
        assert callable(cli._parser().parse_args(shlex.split(command)).run), command


def test_every_nbgrader_command_named_is_one_of_nbgraders():
    sources = [
        *PAGES,
        *(path for kind in ("py", "html") for path in ROOT.glob(f"robolib/course/**/*.{kind}")),
    ]
    text = "\n".join(path.read_text("utf-8") for path in sources)
    named = set(re.findall(r"(?:^|[`(]|<code>)nbgrader (\w+)(?:$|[`)<]| -)", text, re.MULTILINE))
    assert "autograde" in named
    assert named <= NbGraderApp.subcommands.keys() - {"formgrade"}  # That one only says that it is gone.
