"""Notebooks that worked for their student: done over several sittings, or on an earlier release."""

import pytest
from nbformat import from_dict
from nbgrader.utils import compute_checksum

from robolib.course.colab import colab_cell
from tests.course.grading.drill import FILE, FULL, PLANAR, blank, cell, encoded, insert, notebook, said, score

OWN = "def length(v):\n    return np.sqrt(sum(x * x for x in v))"


@pytest.mark.parametrize("line", ["np = 6", "del np", "import json as np", "sum = total", "def sum(): pass"])
def test_a_name_reused_in_one_exercise_costs_no_other(grade, line):
    result = grade(insert(notebook(measure=OWN), line, after="add"))
    assert score(result) == FULL
    assert said(result).startswith("Ran again with the usual meaning of")


def test_restoring_names_gives_a_wrong_answer_nothing(grade):
    result = grade(insert(notebook(measure=PLANAR), "max = 2", after="add"))
    assert (score(result), said(result)) == (FULL - 1, "")


def test_a_reused_name_that_a_later_answer_needs_is_kept(grade):
    book = notebook(measure=PLANAR, repeat="def twice(f, x):\n    return max(f, max(f, x))")
    assert score(grade(insert(book, "def max(f, x): return f(x)", after="add"))) == FULL - 1


@pytest.mark.parametrize(
    ("old", "new", "answer", "flagged"),
    [
        ("10**6", "10**3", "total = 1200", True),
        ("10**6", "10**3", "total = add.a + add.b", False),
        ("not the sum", "no sum", "total = 1200", False),
    ],
)
def test_marks_lost_to_other_numbers_are_flagged(grade, old, new, answer, flagged):
    book = notebook(add=answer)
    cell(book, "add-given")["source"] = cell(book, "add-given")["source"].replace(old, new)
    assert ("earlier release" in said(grade(book))) == flagged


def test_a_blank_copy_of_another_release_is_no_attempt(grade):
    spare = blank()
    for entry in spare["cells"]:
        entry["source"] += "\n# Worded otherwise."
        if "nbgrader" in entry["metadata"]:
            entry["metadata"]["nbgrader"]["checksum"] = compute_checksum(from_dict(entry))
    result = grade({FILE: encoded(notebook()), "99-drill (2).ipynb": encoded(spare)})
    assert (score(result), said(result)) == (FULL, "")


def test_an_exercise_that_the_student_never_saw_is_flagged(grade):
    book = notebook()
    book["cells"] = book["cells"][:-4]
    result = grade(book)
    assert score(result) == FULL - 4
    assert result.outcome.attention == ("repeat is not in the notebook, which may be an earlier release.",)


def test_a_copy_of_a_folded_cell_is_not_meddling(grade):
    book = notebook()
    result = grade(insert(book, cell(book, "load-variant")["source"], after="setup"))
    assert (score(result), result.outcome.attention) == (FULL, ())


def test_new_ids_make_one_short_note(grade):
    book = notebook()
    for number, entry in enumerate(book["cells"]):
        entry.update(id=f"new{number}", metadata={})
    (note,) = grade(book).outcome.repairs
    assert note.startswith("Recognised by content") and len(note) < 100


def test_an_install_cell_of_another_address_is_recognised(grade):
    book = notebook()
    cell(book, "colab-install").update(id="new", metadata={}, source=colab_cell("https://example.org/old"))
    assert said(grade(book)) == "Recognised by content: colab-install."


def test_a_notebook_merged_into_one_cell(grade):
    book = notebook()
    code = "\n\n".join(entry["source"] for entry in book["cells"] if entry["cell_type"] == "code")
    book["cells"] = [{"cell_type": "code", "metadata": {}, "source": code}]
    result = grade(book)
    assert score(result) == FULL
    (note,) = result.outcome.attention  # Only the code was kept, so the written exercise is missing.
    assert note.startswith("why is not in the notebook")
    assert cell(result.notebook, "measure-answer")["source"].startswith("def length")
    assert "twice" not in cell(result.notebook, "measure-answer")["source"]
