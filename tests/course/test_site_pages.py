"""Reading and executing one page."""

import json
import sys

import numpy as np
import pytest
import sympy
from markdown_it import MarkdownIt

from robolib.course.site import api, execute, inline, render, source
from robolib.errors import InputError, RobolibError


@pytest.fixture
def page(tmp_path):
    def write(text, encoding="utf-8"):
        (tmp_path / "05-page.md").write_bytes(text.encode(encoding))
        return source.read(tmp_path / "05-page.md")

    return write


def cell(code):
    return f"```{{code-cell}} ipython3\n{code}\n```\n"


@pytest.mark.parametrize(
    ("field", "value", "prose", "maths"),
    [
        ("x", np.float64(2 / 3), "0.6667", "0.6667"),
        ("x", np.int64(-3), "−3", "-3"),
        ("x", 12345.6, "12346", "12346"),
        ("x:.2f", -1e-9, "0.00", "0.00"),
        ("x:.0%", 0.25, "25%", r"25\%"),
        ("x:.0e", 2e-9, "2\xa0×\xa010⁻⁹", r"{2\times10^{-9}}"),
        ("x[:2]:.1f", np.array([1, -2, 3]), "(1.0, −2.0)", "(1.0, -2.0)"),
        ("x", np.eye(2, dtype=int), "((1, 0), (0, 1))", r"\begin{bmatrix}1 & 0 \\ 0 & 1\end{bmatrix}"),
        ("f'{x:.1f} m'", 2, "2.0 m", "2.0 m"),
        ("x", sympy.Rational(1, 2), r"$\frac{1}{2}$", r"\frac{1}{2}"),
    ],
)
def test_inline_values(field, value, prose, maths):
    assert [inline.evaluate(field, in_maths, {"x": value}) for in_maths in (False, True)] == [prose, maths]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# T\n\n:::{solution}\nText\n", ":3: this solution is never closed"),
        (":::{exercise} A\n:::{solution}\n:::\n", ":2: boxes do not nest"),
        ("# T\n```{code-cell}\n1\n", ":2: this ``` is never closed"),
        (cell(":caption: A line\n1"), ":1: a figure needs `alt`"),
        (cell(":caption: A line: straight\n1"), ":1: the options are not YAML"),
    ],
)
def test_a_fault_in_a_page_names_its_line(page, text, message):
    with pytest.raises(InputError, match=f"book/05-page.md{message}"):
        page(text)


def test_a_page_saved_on_windows_reads_the_same(page):
    text = "---\ndescription: Short.\n---\n# Title\n\n" + cell(":tags: [hide-input]\nθ = 1")
    assert page(text.replace("\n", "\r\n"), "utf-8-sig") == page(text)


def test_a_cell_quoted_in_a_longer_fence_is_prose(page):
    assert [type(piece) for piece in page(f"````markdown\n{cell('1')}````\n").pieces] == [source.Prose]


@pytest.mark.slow
def test_a_page_runs_again_only_for_its_code_or_a_package_that_it_imports(page, tmp_path, monkeypatch):
    library = tmp_path / "library"
    for name in ("errors.py", "vision/camera.py"):
        (library / name).parent.mkdir(exist_ok=True)
        (library / name).write_text("first")
    monkeypatch.setattr(execute, "_LIBRARY", library)

    def cached(prose, x):
        result = execute.run(page(cell(f"import robolib.errors; x = {x}") + prose + " {eval}`x`"), tmp_path)
        assert result.values[1] == [str(x)]
        return result.cached

    assert not cached("It is", 1)
    assert cached("It comes to", 1)
    assert not cached("It comes to", 2)
    (library / "vision/camera.py").write_text("second")
    assert cached("It comes to", 2)
    (library / "errors.py").write_text("second")
    assert not cached("It comes to", 2)


@pytest.mark.slow
def test_this_interpreter_runs_the_page_and_unfit_output_is_reported(page, tmp_path, monkeypatch):
    kernel = tmp_path / "kernels" / "python3" / "kernel.json"
    kernel.parent.mkdir(parents=True)
    kernel.write_text(json.dumps({"argv": ["no-such-python"], "display_name": "Other", "language": "python"}))
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path))
    cells = ["import sys; print(sys.executable)", "print('careful', file=sys.stderr)"]
    cells += ["import ipywidgets; ipywidgets.IntSlider()", ":caption: Empty\n:alt: Nothing\n1"]
    written = page("".join(map(cell, cells)))
    result = execute.run(written, tmp_path)
    assert result.outputs[0][0]["text"].strip() == sys.executable
    stderr, widget, figure = render.output_faults(written, result)
    assert stderr == "book/05-page.md:4: this cell wrote to stderr: careful"
    assert "needs a kernel" in widget
    assert "exactly one figure" in figure


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "message"), [(cell("1 / 0"), "this cell.*ZeroDivisionError"), ("{eval}`y`", "eval.*NameError")]
)
def test_an_error_names_its_line(page, tmp_path, text, message):
    with pytest.raises(RobolibError, match=f"(?s)book/05-page.md:4: .*{message}"):
        execute.run(page(cell("x = 1") + text), tmp_path)


def test_stress_in_a_docstring_is_set_and_other_stars_stay():
    shown = MarkdownIt().renderInline(
        api.markdown("Apply **to** it (*not by it*), A* or RRT*, x**y**z, **style.")
    )
    assert shown == "Apply <strong>to</strong> it (<em>not by it</em>), A* or RRT*, x**y**z, **style."


def test_breaks_and_fences_count_only_where_markdown_sees_them(page):
    read = page(
        "One\n+++\nTwo\n\n~~~text\n+++\n:::{solution}\n~~~\n\n- Item\n\n  ```{code-cell}\n  x = 1\n  ```\n"
    )
    prose = source.Prose(1, "One\n\nTwo\n\n~~~text\n+++\n:::{solution}\n~~~\n\n- Item")
    assert read.pieces == (prose, source.Code(12, "x = 1"))


def test_the_reference_shows_an_alias_as_a_type():
    assert "{py:data} Array\n\nA type for annotations: `NDArray[float64]`." in api.expand("{{ api checks }}")
