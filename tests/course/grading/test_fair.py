"""Each way that a notebook arrives damaged, and the marks that it must still get."""

import base64
import copy
import io
import json
import zipfile

import nbformat
import pytest

from robolib.checks.exercise import Variant
from robolib.course import content, sample
from robolib.course.authoring import notebooks, reader
from tests.course.grading.drill import (
    FILE,
    FULL,
    MASTER,
    PLANAR,
    blank,
    cell,
    encoded,
    insert,
    job,
    notebook,
    said,
    score,
    stub,
)

SUM = "total = add.a + add.b"


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def stripped(book, *, ids):
    book["metadata"] = {}
    for entry in book["cells"]:
        entry["metadata"] = {}
        if ids:
            entry.pop("id", None)
    return book


def test_a_right_notebook_needs_no_repair(grade):
    result = grade(notebook())
    assert (score(result), said(result), result.unanswered) == (FULL, "", frozenset())


def test_blank_and_partly_right(grade):
    result = grade(blank())
    assert score(result) == 0
    assert {"why", "add-answer"} <= result.unanswered
    result = grade(notebook(measure=PLANAR))
    assert score(result) == FULL - 1
    assert result.outcome.reports["measure"].parts[1].hint == "Use every entry."


@pytest.mark.parametrize("name", ["99-drill (1).ipynb", "work/final.json", "99-drill.ipynb.txt"])
def test_found_under_any_name(grade, name):
    result = grade({name: encoded(notebook()), "notes.pdf": b"%PDF-1.7"})
    assert score(result) == FULL
    assert name in said(result)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_saved_in_any_encoding(grade, encoding):
    text = json.dumps(notebook(why="Carré"), ensure_ascii=False).replace("\\n", "\\r\\n")
    result = grade({FILE: text.encode(encoding, errors="replace")})
    assert score(result) == FULL
    assert cell(result.notebook, "why")["source"] == "Carré"


def test_found_in_nested_zips_with_its_own_module(grade):
    book = notebook(add="from mine import plus\ntotal = plus(add.a, add.b)")
    inner = zipped({"hw/a.ipynb": encoded(book), "hw/mine.py": "def plus(a, b): return a + b"})
    assert score(grade({"upload.zip": zipped({"inner.zip": inner})})) == FULL


def test_the_latest_attempt_is_graded_whole(grade):
    attempts = {
        FILE: notebook(repeat=""),
        "99-drill (2).ipynb": notebook(measure=""),
        "99-drill (10).ipynb": notebook(add=""),
        "99-drill (11).ipynb": blank(),
        ".ipynb_checkpoints/99-drill (12)-checkpoint.ipynb": notebook(),
    }
    result = grade({name: encoded(book) for name, book in attempts.items()})
    assert score(result) == FULL - 1
    assert "Graded 99-drill (10).ipynb, not" in result.outcome.attention[0]


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (encoded(notebook())[:-300], "cut short"),
        (b"", "is empty"),
        (b"%PDF-1.7", "is a PDF"),
        (encoded(notebook()).replace(b"99-drill", b"04-other"), "notebook of 04-other"),
        (encoded(nbformat.v4.new_notebook()), "other than this assignment"),
        (b'{"cells": ' + b"[" * 100_000, "not valid JSON"),
        (b'{"cells": [1, {"source": 2, "metadata": [], "outputs": 3}]}', "other than this assignment"),
        (zipped({"../escape.ipynb": encoded(notebook())}), "points outside"),
    ],
    ids=range(8),
)
def test_what_cannot_be_graded_is_named_and_gets_no_zero(grade, content, reason):
    outcome = grade({FILE: content}).outcome
    assert not outcome.reports
    assert FILE in outcome.attention[0]
    assert reason in outcome.attention[0]


@pytest.mark.parametrize("ids", [False, True])
def test_lost_metadata(grade, ids):
    result = grade(stripped(notebook(why="Squares."), ids=ids))
    assert score(result) == FULL
    assert [entry["id"] for entry in result.notebook["cells"]] == [entry["id"] for entry in blank()["cells"]]
    assert cell(result.notebook, "why")["source"] == "Squares."
    assert not result.outcome.attention


@pytest.mark.parametrize("second", [SUM, None])
def test_duplicated_answer(grade, second):
    book = notebook()
    twin = copy.deepcopy(cell(book, "add-answer")) | {"source": second or stub("add-answer")}
    book["cells"].insert(book["cells"].index(cell(book, "add")), twin)
    result = grade(book)
    assert score(result) == FULL
    assert "duplicated" in said(result)


def test_differing_copies_run_in_order_and_are_flagged(grade):
    book = notebook()
    book["cells"].insert(
        book["cells"].index(cell(book, "add")), cell(book, "add-answer") | {"source": "total = 0"}
    )
    result = grade(book)
    assert score(result) == FULL - 1
    assert "differing answer cells" in result.outcome.attention[0]


def test_any_cell_of_the_course_may_be_deleted(grade):
    for name in [entry["id"] for entry in blank()["cells"] if not entry["id"].endswith("-answer")]:
        book = notebook()
        book["cells"].remove(cell(book, name))
        result = grade(book)
        assert score(result) == FULL, name
        assert cell(result.notebook, name)
        nbformat.validate(result.notebook)


@pytest.mark.parametrize("test", ["False", "np.float64(0.0)", "1.0", "print('1.0')", ""])
def test_marks_need_positive_evidence(grade, test):
    book = notebook(add="total = 0")
    cell(book, "add").update(
        source=test, outputs=[{"output_type": "execute_result", "data": {"text/plain": "1"}}]
    )
    assert score(grade(book)) == FULL - 1


@pytest.mark.parametrize("after", ["add-given", "add-answer", "add", "repeat"])
def test_answer_retyped_in_a_new_cell(grade, after):
    result = grade(insert(notebook(add=stub("add-answer")), SUM, after=after))
    assert score(result) == FULL
    assert "add-answer" not in result.unanswered


@pytest.mark.parametrize("name", ["add", "add-given"])
def test_answer_typed_into_a_locked_cell(grade, name):
    book = notebook(add=stub("add-answer"))
    cell(book, name)["source"] += f"\n{SUM}"
    assert score(grade(book)) == FULL


def test_edited_numbers_are_restored(grade):
    book = notebook(add="total = 2")
    cell(book, "add-given")["source"] = cell(book, "add-given")["source"].replace("10**6", "1")
    assert score(grade(book)) == FULL - 1


def test_split_answer(grade):
    book = notebook(add="first = add.a")
    rest = cell(book, "add-answer") | {"id": "x", "source": "total = first + add.b"}
    book["cells"].insert(book["cells"].index(cell(book, "add")), rest)
    assert score(grade(book)) == FULL


def test_cells_in_reverse(grade):
    book = notebook()
    book["cells"].reverse()
    assert score(grade(book)) == FULL


def test_helpers_defined_after_their_use(grade):
    book = notebook(add="total = plus(add.a, add.b)", measure="def length(v): return root(np.dot(v, v))")
    assert (
        score(grade(insert(book, "from operator import add as plus\nroot = np.sqrt", after="repeat"))) == FULL
    )


@pytest.mark.parametrize("lost", [False, True])
def test_answer_turned_to_markdown(grade, lost):
    book = notebook(add=f"```python\n{SUM}\n```")
    cell(book, "add-answer")["cell_type"] = "markdown"
    result = grade(stripped(book, ids=True) if lost else book)
    assert score(result) == FULL
    assert "Turned back into code" in said(result)


@pytest.mark.parametrize(
    "line",
    [
        "import sys, warnings; warnings.warn('careful'); print('oh', file=sys.stderr)",
        "%pip install robolib-drill-no-such-package\n!pip install robolib-drill-no-such-package",
        "%matplotlib widget\nimport matplotlib.pyplot as plt\nplt.plot([1, 2]); plt.show(block=True)",
        "%%time",
        "%timeit sum(range(100))",
        "import ipywidgets; display(ipywidgets.IntSlider())",
        "hw = 3",
        "from google.colab import drive, output\ndrive.mount('/content/drive')",
        "import google.colab.output\ngoogle.colab.output.enable_custom_widget_manager()",
        "import matplotlib; matplotlib.use('QtAgg')",
        "print('x' * 10**7)",
    ],
)
def test_habits_that_cost_nothing(grade, line):
    book = notebook(add=f"{line}\n{SUM}")
    book["metadata"]["kernelspec"]["name"] = "conda-env-mine"
    result = grade(book)
    assert score(result) == FULL
    assert len(encoded(result.notebook)) < 30_000


def test_a_missing_package_is_pointed_out(grade):
    result = grade(notebook(add="import absent_package\ntotal = absent_package.plus(add.a, add.b)"))
    assert score(result) == FULL - 1
    assert "absent_package" in result.outcome.attention[0]
    assert "No module named 'absent_package'" in result.outcome.reports["add"].parts[0].hint


def test_the_wrong_id_is_flagged_with_both_scores(grade):
    given = Variant(MASTER.graded[0].code, "s2").given()
    result = grade(notebook("s2", add=f"total = {given.a + given.b}"), who="s1")
    assert score(result) == FULL - 1
    assert "'s2'. The autograded score is 6 with the roster's id, and would be 7" in said(result)
    assert not said(grade(notebook(" S1"), who="s1"))


@pytest.mark.parametrize(("after", "kind"), [("why", "markdown"), ("why-rubric", "raw"), ("why", "code")])
def test_written_answer_in_a_neighbouring_cell(grade, after, kind):
    result = grade(insert(notebook(why=stub("why")), "# Squares add up.", after=after, kind=kind))
    assert "Squares add up." in cell(result.notebook, "why")["source"]
    assert "why" not in result.unanswered


def test_written_answer_typed_into_the_rubric_cell(grade):
    book = notebook(why=stub("why"))
    cell(book, "why-rubric")["source"] += "\nSquares add up."
    result = grade(book)
    assert cell(result.notebook, "why")["source"] == "Squares add up."
    assert "nonnegative summands" in cell(result.notebook, "why-rubric")["source"]


def test_written_answer_far_away_is_left_to_a_person(grade):
    result = grade(insert(notebook(why=stub("why")), "Squares add up.", after="repeat", kind="markdown"))
    assert "why" not in result.unanswered
    assert "added text elsewhere" in result.outcome.attention[0]


def test_a_photo_of_a_derivation_is_kept(grade):
    photo = b"\xff\xd8\xff photo"
    result = grade({FILE: encoded(notebook(why='<img src="my%20page.jpg" width=300>')), "my page.jpg": photo})
    (bundle,) = cell(result.notebook, "why")["attachments"].values()
    assert base64.b64decode(bundle["image/jpeg"]) == photo


@pytest.mark.slow
def test_a_real_assignment_with_no_metadata(new_grader):
    real = reader.load(content.masters()["03-rigid-motions"])
    grader = new_grader(real)
    book = json.loads(json.dumps(sample.filled(real, "s1")))
    order = [entry["id"] for entry in book["cells"]]
    result = grader.grade(job(stripped(book, ids=True)))
    assert score(result) == sum(item.points for item in real.graded)
    assert [entry["id"] for entry in result.notebook["cells"]] == order
    assert not result.outcome.attention
    result = grader.grade(job(stripped(json.loads(json.dumps(notebooks.student(real))), ids=True)))
    assert (score(result), result.outcome.attention) == (0, ())
    assert {item.name for item in real.written} <= result.unanswered
