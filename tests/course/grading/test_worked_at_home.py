"""Notebooks that ran for their student get their marks, or at least a flag."""

import base64
import itertools

import nbformat
import pytest

from robolib.checks.report import Report, SelfCheck, Verdict
from tests.course.grading.drill import FULL, PLANAR, cell, insert, notebook, said, score, stub

SUM = "total = add.a + add.b"
JPEG = b"\xff\xd8\xff\xe0"
WEBP = b"RIFF\x1a\n\0\0WEBPVP8L"


def in_base64(content):
    return base64.b64encode(content).decode()


def with_cells_at_the_end(book, sources):
    for source in reversed(sources):
        insert(book, source, after="repeat")
    return book


def show_check(book, name, *statuses):
    """Save the output that the self-check gives for these verdicts."""
    check = SelfCheck(Report(1, tuple(Verdict("Part", 1, status) for status in statuses)))
    data = {"text/plain": repr(check), "text/html": check._repr_html_().splitlines(keepends=True)}
    cell(book, name).update(execution_count=9, outputs=[{"output_type": "execute_result", "data": data}])
    return book


def pictures_in(result):
    bundles = cell(result.notebook, "why")["attachments"].values()
    return [(kind, base64.b64decode(data)) for bundle in bundles for kind, data in bundle.items()]


@pytest.mark.parametrize(
    "lines",
    [
        "%autosave 60",
        "%load_ext memory_profiler\n%memit 1 + 1",
        "for _ in range(2):\n    %clear\n    input('Press Enter')",
        "name = input('Your name? ')\nprint(name.upper())",
        "import getpass\nword = getpass.getpass()",
        "import os\nos.chdir('/content/drive/MyDrive')",
        "%%time\nimport os\nos.chdir(r'C:\\Users\\me')",
        "%%capture\nnotes = open('notes.txt').read()",
        "%cd /content/drive\n%run absent.py",
        "import os\nhome = os.environ['COLAB_RELEASE_TAG']",
        "from google.colab import files\nfor name in files.upload().keys(): pass",
        "import absent_package as absent\nabsent.set_theme()",
        "import matplotlib.pyplot as plt\nplt.style.use('mine')",
        "print(get_ipython().kernel.session)",
        "breakpoint()",
    ],
)
def test_a_line_that_works_only_at_home_costs_nothing(grade, lines):
    result = grade(notebook(add=f"{lines}\n{SUM}"))
    assert (score(result), result.outcome.attention) == (FULL, ())


def test_a_line_that_was_passed_over_is_listed(grade):
    assert "notes.txt" in grade(notebook(add=f"open('notes.txt')\n{SUM}")).outcome.repairs[0]


def test_a_timed_line_still_sets_its_variable(grade):
    assert score(grade(notebook(add=f"%time {SUM}"))) == FULL


def test_a_pause_inside_a_function_costs_nothing(grade):
    assert score(grade(notebook(repeat="def twice(f, x):\n    input()\n    return f(f(x))"))) == FULL


@pytest.mark.parametrize(
    "answers",
    [
        {"add": "total = int(input())"},
        {"add": "total = 0\ntotal = np.load('total.npy')"},
        {"repeat": "def twice(f, x):\n    return f(f(x)) * int(open('one.txt').read())"},
    ],
)
def test_an_answer_that_needs_what_is_not_here_is_flagged(grade, answers):
    result = grade(notebook(**answers))
    assert score(result) < FULL
    assert result.outcome.attention[0].startswith(*answers)


def test_any_other_failing_line_above_a_right_answer_is_left_to_a_person(grade):
    result = grade(notebook(add=f"np.removed_function()\n{SUM}"))
    assert score(result) == FULL - 1
    assert result.outcome.attention == (
        "add would score 1 if its code went on past the AttributeError in line 1, `np.removed_function()`.",
    )


def test_feedback_names_an_undefined_name_and_its_line(grade):
    book = notebook(add="\nfirst = add.a\ntotal = frist + add.b", repeat="def twice(f, x):\n    return g(x)")
    outcome = grade(book).outcome
    assert outcome.reports["add"].parts[0].hint == (
        "Your cell raised NameError in line 3, `total = frist + add.b`: `frist` is not defined."
    )
    assert outcome.reports["repeat"].parts[0].hint == (
        "Your code raised NameError in the line `return g(x)`: `g` is not defined."
    )
    assert not outcome.attention


CHAIN = ["half = plus(first, 0)", "first = plus(add.a, 0)", "from operator import add as plus"]


@pytest.mark.parametrize("order", list(itertools.permutations(CHAIN)))
def test_a_chain_of_cells_in_any_order(grade, order):
    result = grade(with_cells_at_the_end(notebook(add="total = half + add.b"), order))
    assert (score(result), result.outcome.attention) == (FULL, ())


@pytest.mark.parametrize(
    ("above", "answer", "below"),
    [
        ("", "total = x0", [*(f"x{n} = x{n + 1}" for n in range(12)), "x12 = add.a + add.b"]),
        ("first = ...", "total = first + add.b", ["first = add.a"]),
        ("first = second = 0", "total = first + add.b", ["first = second", "second = add.a"]),
        (
            "",
            "from mine import plus\ntotal = plus(add.a, add.b)",
            ["%%writefile mine.py\nplus = int.__add__"],
        ),
    ],
    ids=["long", "placeholder", "corrected later", "module written later"],
)
def test_other_chains(grade, above, answer, below):
    book = insert(notebook(add=answer), above, after="setup")
    assert score(grade(with_cells_at_the_end(book, below))) == FULL


def test_cells_that_feed_each_other_gain_nothing(grade):
    book = insert(notebook(add="total = x + 1"), "x = 0", after="setup")
    result = grade(with_cells_at_the_end(book, ["x = total"]))
    assert (score(result), said(result)) == (FULL - 1, "")


def test_a_star_import_in_one_exercise_costs_no_other(grade):
    book = notebook(repeat="def twice(f, x):\n    return pow(f(f(x)), 1, 1000)")
    assert score(grade(insert(book, "from math import *", after="add"))) == FULL


def test_a_saved_pass_that_grading_cannot_repeat_is_flagged(grade):
    result = grade(show_check(notebook(add="total = from_a_deleted_cell"), "add", "right"))
    assert score(result) == FULL - 1
    assert "add: the saved notebook shows 1 of 1 checks passing, but 0" in said(result)


def test_a_saved_failure_or_a_failed_hidden_part_is_not_flagged(grade):
    book = notebook(add="total = 0", measure=PLANAR)
    show_check(show_check(book, "add", "wrong"), "measure", "right")
    assert not said(grade(book))


def test_a_cell_that_ran_for_the_student_and_fails_here_is_flagged(grade):
    book = notebook(add="total = from_a_deleted_cell")
    cell(book, "add-answer").update(execution_count=4, outputs=[])
    assert "a cell ran for the student" in said(grade(book))
    cell(book, "add-answer").update(outputs=[{"output_type": "error"}])
    assert not said(grade(book))


@pytest.mark.parametrize(
    "form", ["![page]({})", '<img src="{}" width=300>', '![page]({} "A title")', "![][1]\n\n[1]: <{}>"]
)
def test_photos_pasted_into_the_text_are_shown(grade, form):
    size = 4_000_000 if form == "![page]({})" else 10
    photos = [JPEG + bytes([number]) * size for number in (1, 2)]
    text = "\n\n".join(form.format(f"data:image/jpeg;base64,{in_base64(photo)}") for photo in photos)
    result = grade(notebook(why=text))
    assert score(result) == FULL
    assert pictures_in(result) == [("image/jpeg", photo) for photo in photos]


def test_photos_of_one_name_in_two_cells_are_both_shown(grade):
    book = insert(
        notebook(why="![](attachment:image)"), "![](attachment:image)", after="why", kind="markdown"
    )
    place = book["cells"].index(cell(book, "why"))
    book["cells"][place]["attachments"] = {"image": {"image/webp": in_base64(WEBP)}}
    book["cells"][place + 1]["attachments"] = {"image": {"image/jpeg": in_base64(JPEG)}}
    result = grade(book)
    assert pictures_in(result) == [("image/webp", WEBP), ("image/jpeg", JPEG)]
    nbformat.validate(result.notebook)


@pytest.mark.parametrize(
    "link",
    [
        "<a style='display:flex' href='https://deepnote.com?utm_source=created-in-deepnote-cell&projectId=1' "
        "target=\"_blank\">\n<img src='data:image/svg+xml;base64,PD94' > </img>\n"
        "Created in <span style='font-weight:600'>Deepnote</span></a>",
        '<a href="https://colab.research.google.com/github/a/b/blob/main/c.ipynb" target="_parent">'
        '<img src="https://colab.research.google.com/assets/colab-badge.svg" alt="Open In Colab"/></a>',
    ],
    ids=["Deepnote", "Colab"],
)
def test_an_editors_own_link_is_no_answer(grade, link):
    result = grade(insert(notebook(why=stub("why")), link, after="why-rubric", kind="markdown"))
    assert ("why" in result.unanswered, said(result)) == (True, "")


def test_the_summary_cell_is_the_courses_own(grade):
    book = notebook()
    cell(book, "summary").update(id="new", metadata={})
    assert not said(grade(book))
    book["cells"].pop()
    result = grade(book)
    assert (score(result), said(result)) == (FULL, "")
    assert cell(result.notebook, "summary")["outputs"] == []
