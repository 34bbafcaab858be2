"""What a student reads in their notebook: the summary, warnings and plain sentences."""

import sys
from types import SimpleNamespace

import nbformat
import numpy as np
import pytest

from robolib import InputError
from robolib.checks import Assignment, timing
from robolib.checks.assignment import STUDENT_VARIABLE
from robolib.checks.own_work import OwnWork
from robolib.course.authoring.notebooks import TEXT_STUB
from robolib.geometry import so3
from tests.checks.test_assignment import TURN, hints, start

THREE_PARTS = "".join(f'@part("Case {n}")\ndef _(f):\n    require(f({n}) == {n}, "No.")\n' for n in range(3))


def asking_for(variable):
    return f'@part("One")\ndef _({variable}):\n    require({variable} == 1, "Not one.")'


def states(summary):
    return {row.name: row.state for row in summary.rows}


@pytest.fixture(autouse=True)
def outside_jupyter(monkeypatch):
    monkeypatch.delenv("JPY_SESSION_NAME", raising=False)


@pytest.fixture
def clock(monkeypatch):
    """A clock that moves only when told to."""
    clock = SimpleNamespace(now=0.0)
    monkeypatch.setattr(timing, "time", SimpleNamespace(perf_counter=lambda: clock.now))
    return clock


def test_the_summary_holds_each_latest_check_and_runs_none():
    variables = {"STUDENT_ID": "s001", "a": 0, "b": 0, "c": ..., "d": 1}
    hw = Assignment("demo", variables)
    for name in "abcd":
        hw.exercise(f"ask_{name}", asking_for(name))
    hw.check("ask_a")
    variables["a"] = 1
    for name in "abc":
        hw.check(f"ask_{name}")
    variables["b"] = 1
    summary = hw.summary()
    assert summary.heading() == "Summary for the id `s001`: 1 right, 1 wrong, 1 blank, 1 not yet checked."
    assert "ask_b: wrong. 0 of 1 checks pass. `b` was set again after this check" in repr(summary)
    assert states(hw.summary(graded=["never_run"]))["never_run"] == "not yet checked"


def test_written_answers_are_read_from_the_saved_notebook(tmp_path, monkeypatch):
    sources = {
        "load-variant": 'hw = Assignment("demo", globals())',
        "later-given": "",
        "untouched": TEXT_STUB,
        "emptied": " ",
        "added_to": f"{TEXT_STUB} Because.",
    }
    cells = [nbformat.v4.new_markdown_cell(source, id=name) for name, source in sources.items()]
    path = tmp_path / "mine.ipynb"
    nbformat.write(nbformat.v4.new_notebook(cells=cells), path)
    monkeypatch.setenv("JPY_SESSION_NAME", str(path))
    summary = Assignment("demo", {"STUDENT_ID": 7}).summary(
        written=["untouched", "emptied", "added_to", "gone"]
    )
    assert states(summary) == {
        "later": "not yet checked",
        "untouched": "blank",
        "emptied": "blank",
        "added_to": "written",
        "gone": "not seen",
    }
    assert "<code>mine.ipynb</code> as it was last saved" in summary._repr_html_()


@pytest.mark.parametrize("content", [None, "{", "[]", '{"cells": [1]}', '{"cells": []}'])
def test_the_summary_says_when_it_cannot_see_the_notebook(tmp_path, monkeypatch, content):
    monkeypatch.setenv("JPY_SESSION_NAME", str(tmp_path / "mine.ipynb"))
    if content:
        (tmp_path / "mine.ipynb").write_text(content)
    summary = start()[0].summary(written=["why"])
    assert states(summary)["why"] == "not seen"
    assert "cannot see the notebook's file" in repr(summary)


def test_the_summary_does_nothing_in_grading(monkeypatch):
    monkeypatch.setenv(STUDENT_VARIABLE, "s001")
    assert start()[0].summary(written=["why"]) is None


def test_numbers_are_shown_with_their_id_and_a_warning_once_it_changes(monkeypatch):
    shown = []
    monkeypatch.setattr("IPython.display.display", lambda page: shown.append(page.data))
    hw, _, variables = start(student="<s001>")
    assert "for the id <code>&lt;s001&gt;</code>" in shown[0]
    assert "STUDENT_ID is now" not in shown[0]
    variables["STUDENT_ID"] = "s002"
    hw.exercise("other", asking_for("a"))
    assert "STUDENT_ID is now &#x27;s002&#x27;" in shown[1]


def test_an_empty_id_is_one_sentence_in_ipython():
    with pytest.raises(InputError) as caught:
        start(student="")
    (sentence,) = caught.value._render_traceback_()
    assert sentence.startswith("Type your id")


@pytest.mark.parametrize(("each_call", "warned"), [(1, False), (2, True), (20, True)])
def test_slow_calls_are_warned_of(clock, each_call, warned):
    def slow(x):
        clock.now += each_call
        return x

    hw, _, variables = start(THREE_PARTS)
    variables["f"] = slow
    result = hw.check("e", seconds=10)
    assert result.report.passed
    assert (f"took {3 * each_call}.0 s" in result._repr_html_()) == warned
    assert ("time limit" in repr(hw.summary())) == warned


def test_the_checks_own_time_is_not_the_students(clock):
    student = timing.TimedStudent(SimpleNamespace(call=lambda _, __, callback, ___: callback(0, None)))
    student.call(0, None, lambda *_: setattr(clock, "now", 60), None)
    assert (clock.now, student.seconds) == (60, 0)


def test_the_cell_that_last_set_the_answer_is_timed(clock):
    times = timing.CellTimes()
    for source, seconds in [("x = slow()", 50), ("z = 1; y, x = faster()", 8), ("plot(x, colour=2)", 30)]:
        times.start(SimpleNamespace(raw_cell=source))
        clock.now += seconds
        times.stop(None)
    assert times.of_answer(["x", "absent"]) == 8


def test_a_ragged_matrix_gives_one_plain_sentence():
    hw, _, variables = start(THREE_PARTS)
    variables["f"] = lambda x: np.array([[1, 2], [x]])
    page = hw.check("e")._repr_html_()
    assert page.count("its rows differ in length") == 1
    assert page.count("For the same reason as “Case 0”") == 2
    assert "inhomogeneous" not in page


@pytest.mark.parametrize("own", [False, True])
def test_the_rule_of_own_work_leaves_a_debugger_alone(monkeypatch, own):
    """Jupyter's debugger replaces `sys.settrace` with a function that complains."""
    hw, _, variables = start(TURN, allow=[])
    variables["turn"] = (lambda w, offered: offered(w)) if own else (lambda w, offered: so3.exp(w))
    complaints = []
    with monkeypatch.context() as patch:
        patch.setattr(sys, "settrace", lambda function: complaints.append(function))
        (hint,) = hints(hw.check("e"))
    assert not complaints
    assert hint == "" if own else "robolib's `exp`" in hint


def test_a_rule_may_forbid_a_package_that_is_not_installed():
    assert OwnWork(forbid=("absent_package.solve",)).call(abs, [-2], {}) == 2
