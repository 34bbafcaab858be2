"""Whatever a platform hands back opens as its name says."""

import dataclasses
import io
import zipfile

import nbformat
import pytest

from robolib.course.platforms import page_notebook, replies
from robolib.course.platforms.collect import Request, collect
from robolib.course.records import ledger
from tests.course.platforms.classroom import NAME, download

PAGE = "<html><style>p {}</style><body>\n<p>Well done</p>\n\n<pre>a\n\n b</pre></body></html>"


@pytest.fixture
def handed_back(listed, tmp_path):
    (tmp_path / "page.html").write_text(PAGE)

    def bundle(*names):
        if names:
            collect(listed, NAME, Request(download(listed, dict.fromkeys(names, b"work"))))
        done = replies.bundle(listed, NAME, {"007": tmp_path / "page.html"})
        assert done.left_out == ([] if done.path else ["007"])
        if not done.path:
            return {}
        with zipfile.ZipFile(done.path) as archive:
            return {name: archive.read(name) for name in archive.namelist()}

    return bundle


def test_a_run_answers_a_canvas_notebook_with_a_notebook(first_run):
    course, _, output = first_run
    with zipfile.ZipFile(course.root / "reports" / f"{NAME}-feedback.zip") as bundle:
        answer = nbformat.reads(bundle.read("sampletwin_102_902_hw-1.ipynb").decode(), 4)
    nbformat.validate(answer)
    assert "a_b (Twin Sample)" in answer.cells[1].source and "Late penalty" in answer.cells[1].source
    assert "so send them yourself: s3" in output  # A PDF.


def test_the_notebook_is_answered_though_another_file_came_last(handed_back):
    answer = handed_back("z_101_901_hw.ipynb", "z_101_902_data.csv")["z_101_901_hw.ipynb"]
    assert nbformat.reads(answer.decode(), 4).cells[1].source == (
        "<div> <p>Well done</p> <pre>a&#10;&#10; b</pre></div>"
    )


def test_a_zip_is_answered_with_a_zip(handed_back):
    answer = handed_back("z_101_901_all.ZIP")["z_101_901_all.ZIP"]
    assert zipfile.ZipFile(io.BytesIO(answer)).read("feedback.html").decode() == PAGE


def test_a_ledger_that_did_not_keep_the_files_name(listed, handed_back):
    handed_back("z_101_901_hw.ipynb")
    book = ledger.load(listed, NAME)
    book.receipts[0] = dataclasses.replace(book.receipts[0], reply="z_101_901_feedback.html")
    ledger.save(listed, NAME, book)
    assert list(handed_back()) == ["z_101_901_hw.ipynb"]


def test_moodle_gets_the_page_itself_unless_the_folder_may_be_a_teams(listed, handed_back):
    answers = handed_back("Zoë Sample-One_71_assignsubmission_file/hw.ipynb")
    assert answers == {"Zoë Sample-One_71_assignsubmission_file_feedback.html": PAGE.encode()}
    team = download(listed, {"Red_5_assignsubmission_file/hw.ipynb": b"ours"})
    collect(listed, NAME, Request(team, assign={"Red_5": "007"}))
    assert handed_back() == {}


@pytest.mark.parametrize(
    ("mathml", "tex"),
    [
        ("<mfrac><mi>φ</mi><mn>2</mn></mfrac>", r"\frac{φ}{2}"),
        ("<msub><mover><mi>q</mi><mo>˙</mo></mover><mn>1</mn></msub>", r"{\dot{q}}_{1}"),
        (
            "<mi>sin</mi><mo>&lt;</mo><mtext>5 $</mtext>",
            r"\operatorname{sin} \unicode{60} \text{5 }\unicode{36}",
        ),
        (
            '<mrow class="fenced square"><mtable>'
            "<mtr><mtd><mn>1</mn></mtd><mtd><mn>2</mn></mtd></mtr></mtable></mrow>",
            r"\left[ \begin{matrix}1 & 2\end{matrix} \right]",
        ),
    ],
)
def test_formulas_become_tex_again(mathml, tex):
    answer = nbformat.reads(page_notebook.from_page(f"<math>{mathml}</math>", "feedback"), 4)
    assert answer.cells[1].source == f"<div>${tex}$</div>"
