"""Gradescope's grader runs without the platforms, and the platforms know nothing of how work is graded."""

import ast
from pathlib import Path

import pytest

import robolib.course

ROOT = Path(robolib.course.__file__).parent


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


@pytest.mark.parametrize(
    ("folder", "other", "allowed"),
    [
        ("grading", "platforms", set()),
        ("records", "platforms", set()),
        ("platforms", "grading", set()),
        ("platforms", "site", set()),
        ("platforms", "feedback", {"commands.py"}),
    ],
)
def test_who_imports_whom(folder, other, allowed):
    paths = (ROOT / folder).rglob("*.py")
    importers = {p.name for p in paths for name in imported(p) if name.startswith(f"robolib.course.{other}")}
    assert importers <= allowed
