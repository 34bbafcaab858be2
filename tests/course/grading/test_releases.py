"""A master that changes after release: lost marks are flagged exactly when the student saw other numbers."""

import dataclasses
import json
import zipfile
from pathlib import Path

import pytest
from nbformat import from_dict
from nbgrader.utils import compute_checksum

from robolib.course import content, sample
from robolib.course.authoring import reader
from tests.course.grading import drill
from tests.course.grading.drill import FULL, cell, job, notebook, said, score

CHECK = '\n@part("The sum")\ndef _(given, total):\n    require(total == given.a + given.b, "No.")'
GIVEN = "def given(draw):\n    return {'a': scaled(draw.integer(1, 99)), 'b': 7, '_drawn': [1, 2]}"
HELPER = "def scaled(x):\n    return 10 * x"
IMPORTS = "from robolib.checks import part, require\nfrom .shared import scaled\n"


def master(given=GIVEN, helper=HELPER, check=CHECK, *, modules=False, seed=""):
    """The drill, with the numbers of its first exercise drawn through a helper."""
    helpers = "" if modules else helper
    items = []
    for item in drill.MASTER.items:
        if item in drill.MASTER.graded:
            code = dataclasses.replace(item.code, helpers=helpers, seed=seed)
            if item.name == "add" and modules:
                code = dataclasses.replace(code, source=IMPORTS + given + check, modules={"shared": helper})
            elif item.name == "add":
                code = dataclasses.replace(code, source=given + check)
            item = dataclasses.replace(item, code=code)
        items.append(item)
    return dataclasses.replace(drill.MASTER, items=tuple(items), helpers=helpers, seed=seed)


@pytest.fixture(scope="module")
def current(new_grader):
    return new_grader(master(modules=True))


def handed_in(release, answer):
    return job(json.loads(json.dumps(sample.filled(release, "s1", {"add": answer}))))


@pytest.mark.parametrize("modules", [False, True])
@pytest.mark.parametrize(
    ("change", "differing"),
    [
        ({"helper": HELPER.replace("10", "100")}, "(a)"),
        ({"seed": "last year"}, "(a)"),
        ({"given": GIVEN.replace("[1, 2]", "[2, 1]")}, "(_drawn)"),
        ({"given": GIVEN.replace("'b': 7", "'b': 7, 'c': 1")}, "(c)"),
        ({}, None),
        ({"helper": "def scaled(value):  # Tenfold.\n    return value * 5 * 2.0"}, None),
        ({"given": GIVEN.replace("[1, 2]", "(1, 2), '_for_a_check': 3")}, None),
        ({"check": CHECK.replace("No.", "Not yet.")}, None),
    ],
)
def test_lost_marks_are_flagged_if_the_numbers_were_others(current, modules, change, differing):
    result = current.grade(handed_in(master(**change, modules=modules), "total = 0"))
    assert score(result) == FULL - 1
    if differing:
        (note,) = result.outcome.attention
        assert f"other numbers than the master now gives {differing}" in note
    else:
        assert not said(result)


def test_full_marks_need_no_flag(current):
    result = current.grade(handed_in(master(helper=HELPER.replace("10", "100")), "total = add.a + add.b"))
    assert (score(result), said(result)) == (FULL, "")


@pytest.mark.parametrize("fault", ["1 / 0", "__import__('os')._exit(0)"])
def test_a_cell_of_numbers_that_does_not_run_is_flagged(grade, fault):
    book = notebook(add="total = 0")
    cell(book, "add-given")["source"] = cell(book, "add-given")["source"].replace("10**6", fault)
    result = grade(book)
    assert score(result) == FULL - 1
    assert "cell of numbers does not run" in said(result)


def test_the_imports_of_an_earlier_release_are_kept(grade):
    book = notebook(add="total = operator.add(add.a, add.b)")
    setup = cell(book, "setup")
    setup["source"] += "\nimport operator"
    setup["metadata"]["nbgrader"]["checksum"] = compute_checksum(from_dict(setup))
    result = grade(book)
    assert (score(result), said(result)) == (FULL, "")


@pytest.mark.slow
def test_stored_notebooks_of_format_1_keep_their_marks_under_the_bank(new_grader):
    name = "03-rigid-motions"
    grader = new_grader(reader.load(content.masters()[name]))
    with zipfile.ZipFile(Path(__file__).parents[2] / "stored" / "course-17-masters.zip") as stored:
        for who, stored_score in (("s001", 64), ("s002", 55)):
            files = {f"{name}.ipynb": stored.read(f"submitted/{who}/{name}/{name}.ipynb")}
            result = grader.grade(job(files, who))
            assert (score(result), said(result)) == (stored_score, "")
