"""Running a chapter's cells as the page does, and deciding which of them it can."""

import json

import numpy as np
import pytest

from robolib.course.site import cells as site_cells
from robolib.course.site import claims, execute, source
from robolib.page import cells, cells_names, cells_trial, entry
from tests.book import rebinding
from tests.book.built import ROOT


@pytest.fixture(autouse=True)
def fresh():
    cells.forget()


def ask(request, **arguments):
    return json.loads(entry.handle(request, json.dumps(arguments)))


def run(originals, index, edits=None):
    """The cells that ran, in order, and the last reply."""
    sources = [(edits or {}).get(each, text) for each, text in enumerate(originals)]
    ran = []
    while True:
        reply = ask("run_cell", sources=sources, originals=originals, index=index)
        ran.append(reply["ran"])
        if reply["error"] or reply["ran"] == index:
            return ran, reply


def printed(reply):
    return "".join(output["data"] for output in reply["outputs"] if output["kind"] == "text")


CHAPTER = ["a = 2", "b = 10", "def f(): return a * c", "c = 3", "f()", "b + 1"]


def test_only_the_cells_that_are_needed_run_and_only_once():
    ran, reply = run(CHAPTER, 4)
    assert (ran, printed(reply), reply["as_printed"]) == ([0, 2, 3, 4], "6\n", True)
    assert run(CHAPTER, 4)[0] == [4]


def test_an_edit_of_an_earlier_cell_is_used_until_it_is_reset():
    run(CHAPTER, 4)
    ran, reply = run(CHAPTER, 4, {3: "c = b"})
    assert (ran, printed(reply), reply["as_printed"]) == ([1, 3, 4], "20\n", False)
    assert printed(run(CHAPTER, 4)[1]) == "6\n"


@pytest.mark.parametrize("edit", ["x = None", "x[0] = 9", "x += [9]", "x.append(9)", "del x"])
def test_what_an_edit_did_to_a_variable_goes_with_the_edit(edit):
    chapter = ["x = [1]", "x"]
    assert run(chapter, 1, {1: edit})[1]["error"] == ""
    assert printed(run(chapter, 1)[1]) == "[1]\n"


def test_a_name_that_an_edit_removed_is_gone():
    run(CHAPTER, 5)
    assert run(CHAPTER, 5, {1: "B = 10"})[1]["error"].startswith("Line 1: b + 1\nNameError")


@pytest.mark.parametrize(
    ("edit", "error"),
    [
        ("b = 1\nb = (", "SyntaxError"),
        ("b = 1\nb / 0", "ZeroDivisionError"),
        ("b = 1\nreturn", "SyntaxError"),
    ],
)
def test_an_error_in_a_needed_cell_stops_the_run_and_names_its_line(edit, error):
    ran, reply = run(CHAPTER, 5, {1: edit})
    assert ran == [1]
    assert reply["error"].startswith(f"Line 2: {edit.splitlines()[1]}\n{error}")


def test_an_assert_warns_as_in_the_download(capsys):
    code = "def f(x):\n    assert x < 1, 'too big'\nf(2)\nassert 1 < 2\nprint('on')"
    exec(claims.as_warnings(code), {})
    assert printed(run([code], 0)[1]) == capsys.readouterr().out


def test_print_options_hold_for_the_chapter_and_for_nothing_else():
    before = np.get_printoptions()
    chapter = ["import numpy as np", "np.set_printoptions(precision=2)", "print(np.array([1 / 3]))"]
    assert printed(run(chapter, 2)[1]) == "[0.33]\n"
    assert np.get_printoptions() == before


def test_outputs_come_in_order_and_a_semicolon_hides_the_last():
    code = """from IPython.display import Math
from robolib import viz
print("one")
display(Math("x^2"), [1, 2], viz.figure(viz.Scene()))
3;  # hidden"""
    outputs = run([code], 0)[1]["outputs"]
    assert [output["kind"] for output in outputs] == ["text", "markdown", "text", "figure"]
    assert [output["data"] for output in outputs[:3]] == ["one\n", "$$x^2$$", "[1, 2]\n"]


def test_a_widget_keeps_its_own_variables_and_says_when_it_is_gone():
    widget = """def show(k):
    return viz.Text(f"{1 / (k - pole)}")
viz.interact(show, description="A pole.", k=viz.Slider("k", 0, 2, step=1, value=0))"""
    chapter = ["from robolib import viz\npole = 2", widget, "pole = 1"]
    asked = {"index": 1, "key": run(chapter, 1)[1]["key"], "place": 0}
    run(chapter, 2)
    assert "data" in ask("widget_picture", **asked, indices=[1])
    assert ask("widget_picture", **asked, indices=[2])["error"].startswith("Line 2:")
    cells.forget()
    assert "Run the cell again" in ask("widget_picture", **asked, indices=[1])["error"]


@pytest.mark.parametrize("path", sorted(ROOT.glob("book/0[358]-*.md")), ids=lambda path: path.stem)
def test_a_cell_needs_the_cells_that_bind_its_inputs(path):
    texts = tuple(piece.text for piece in source.read(path).pieces if isinstance(piece, source.Code))
    notebook = rebinding.Notebook()
    for index, links in enumerate(cells_names.links(texts, texts)):
        notebook.add_cell(texts[index])
        assert {each for each in range(index) if notebook.bound[each] & notebook.inputs[index]} <= {
            *links.needs
        }


@pytest.mark.slow
def test_a_cell_is_refused_for_what_it_really_uses(tmp_path, monkeypatch):
    monkeypatch.setattr(cells_trial, "CPU_SECONDS", 1.5)
    wanted = {
        "import matplotlib.pyplot as plt\nfrom scipy.linalg import expm\nfrom robolib import viz": "",
        "from robolib.dynamics import symbolic\ndef unused(): plt.plot()": "",
        "plt.plot([1])": "This cell uses Matplotlib",
        "R = expm([[1]])": "This cell uses SciPy",
        "R": "This cell needs an earlier one that uses SciPy",
        "symbolic.anything": "This cell uses SymPy",
        "viz.figure(viz.Scene()).axes": "This cell uses Matplotlib",
        "while True: pass": "This cell would take too long",
        "viz.figure(viz.Scene())": "",
    }
    path = tmp_path / "05-page.md"
    path.write_text("".join(f"```{{code-cell}} ipython3\n{code}\n```\n" for code in wanted))
    page = source.read(path)
    edges = site_cells.edges(page, execute.obstacles(page, tmp_path))
    for (before, after), words in zip(edges.values(), wanted.values(), strict=True):
        assert ("robolib-cell" in before) == (not words)
        assert words in after
        assert not words or "kit/chapters/chapter-05-page.ipynb" in after
