import base64
import re
from xml.etree import ElementTree

import pytest

from robolib.course.feedback.markup import to_html


def tree(markdown, **options):
    page = re.sub(r"<(wbr|img[^>]*)>", r"<\1/>", to_html(markdown, **options))
    return ElementTree.fromstring(f"<div>{page}</div>")


def text(element):
    return "".join(element.itertext()).strip()


def test_bold_and_maths():
    page = tree(r"**bold** and $2\varphi$")
    assert text(page.find(".//strong")) == "bold"
    assert [(token.tag, token.text) for token in page.find(".//math/mrow")] == [("mn", "2"), ("mi", "φ")]


@pytest.mark.parametrize(
    "markdown",
    [
        "<script>alert(1)</script> <img src=x onerror=alert(1)>",
        r"$\text{<script>alert(1)</script>}$ $\text{&#x3C;script&#x3E;}$",
        r"$\href{javascript:alert(1)}{x}$ $\style{position:fixed}{x}$ $\class{total}{x}$",
        r'$\hspace{1em" onclick="alert(1)}$ $\color{" onclick="alert(1)}x$',
        "[x](javascript:alert(1)) [x](data:image/png;base64,AA) [x](../s2/page.html)",
        "![x](https://example.org/x.png)",
        '```" onclick="alert(1)\n<script>\n```',
    ],
)
def test_nothing_runs_or_loads(markdown):
    for element in tree(markdown).iter():
        assert element.tag not in ("script", "img")
        assert not {"href", "src", "style", "onclick", "onerror"} & set(element.attrib)
        assert element.get("class") != "total"


@pytest.mark.parametrize(
    "typed",
    [
        *(r"$\frac{1}{2$", r"$\frac{1}$", r"$\omgea < 1$", "$x^$", "$x^1^2$", r"$\left( x$"),
        *(r"$\begin{bmatrix} 1$", r"$\begin{matrx} 1 \end{matrx}$", r"$\def\a{\a\a}\a$"),
        *("$" + "{" * 3000 + "}" * 3000 + "$", "It costs $5 or $6.", "<b>so</b>"),
    ],
    ids=lambda typed: typed[:30],
)
def test_what_is_not_maths_is_shown_as_typed(typed):
    page = tree(typed)
    assert text(page) == typed
    assert page.find(".//math") is None


@pytest.mark.parametrize("environment", ["aligned", "align*", "split", "bmatrix", "pmatrix", "cases"])
def test_rows_and_columns(environment):
    page = tree(rf"So $$\begin{{{environment}}} a & b \\ c & d \end{{{environment}}}$$")
    assert [[text(cell) for cell in row] for row in page.find(".//mtable")] == [["a", "b"], ["c", "d"]]


def test_a_row_may_begin_with_a_bracket():
    page = tree(r"$\begin{bmatrix} [a] \\ [v] \\[4pt] b \end{bmatrix}$")
    assert [text(row) for row in page.find(".//mtable")] == ["[a]", "[v]", "b"]


def test_a_matrix_is_transposed_whole():
    base, power = tree(r"$\begin{pmatrix} 1 \\ 2 \end{pmatrix}^\T$").find(".//msup")
    assert (text(base), text(power)) == ("12", "\N{MATHEMATICAL SANS-SERIF CAPITAL T}")


def test_alphabets():
    assert text(tree(r"$\R \mathcal{V} \boldsymbol\omega \mathfrak{so}$")) == "ℝ𝒱𝝎𝔰𝔬"


def test_the_books_macros():
    assert text(tree(r"$\SE(3) \tr A \atantwo(y, x)$")) == "SE(3)trAatan2(y,x)"


def test_only_pictures_that_were_supplied_are_shown():
    pictures = {"picture:0": b"\x89PNG...", "picture:1": b"<svg/>"}
    page = tree("![arm](picture:0) ![leg](picture:1) ![toe](picture:2)", pictures=pictures)
    (image,) = page.iter("img")
    assert image.get("src") == "data:image/png;base64," + base64.b64encode(b"\x89PNG...").decode()
    assert "leg" in text(page) and "toe" in text(page)


def test_a_comment_keeps_its_lines_and_a_statement_does_not():
    assert "<br" in to_html("one\ntwo", keep_lines=True)
    assert "<br" not in to_html("one\ntwo")


def test_a_minus_is_a_sign_after_a_comma_and_a_subtraction_after_a_number():
    assert to_html(r"$(0.1,\ -2)$").count('form="prefix"') == 1
    assert to_html(r"$0.1\ -2$").count('form="prefix"') == 0
