import ast
import re
import zipfile
from datetime import UTC, datetime, timedelta

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from robolib.course import cli, files, release
from robolib.course.authoring import worked
from robolib.course.directory import Course
from robolib.course.platforms import moodle
from robolib.course.records import ledger
from tests.course.feedback import lever
from tests.course.feedback.lever import NAME, SECRETS, SETTINGS, words

PAST = "due = 2001-02-12\n"


@pytest.fixture
def course(tmp_path):
    return lever.make(tmp_path / "course")


def solutions(course, settings, *options):
    (course.root / "course.toml").write_text(SETTINGS + settings)
    return lever.command(course, "solutions", *options)


def page(course, key):
    return (course.root / "solutions" / key / f"{NAME}.html").read_text(encoding="utf-8")


def collected(course, platform, **receipt):
    book = ledger.Ledger([ledger.Receipt("Two_7", platform, **receipt)], {"Two_7": "s2"})
    ledger.save(course, NAME, book)


def test_an_old_masters_page_has_each_students_numbers_and_no_program_or_rubric(course, capsys):
    assert solutions(course, PAST) == 0
    assert "no worked solution, and the pages say so: A lever" in capsys.readouterr().out
    for who, key in (("s1", "s1"), ("a/b", "a~2Fb")):
        shown = words(page(course, key))
        assert "of a force of 2 N on your lever" in shown
        assert f"lever.length {lever.length_in_notebook(course, who)} " in shown
        assert "This exercise has no worked solution." in shown
        assert "The cross product distributes" in shown
        assert [secret for secret in (*SECRETS, "Rubric") if secret in shown] == []
        assert 'alt="The drawing for lever"' in page(course, key)


@pytest.mark.slow
def test_a_worked_solution_answers_the_numbers_on_its_own_page(course):
    settings = f'chapters = []\n[assignments.hw]\nexercises = ["03-rigid-motions/pendant"]\n{PAST}'
    (course.root / "course.toml").write_text(settings)
    assert cli.main(["course", "solutions", "hw", "--course", str(course.root)]) == 0
    seen = set()
    for path in course.root.glob("solutions/*/hw.html"):
        source = path.read_text(encoding="utf-8")
        turns = re.search(r"pendant\.turns (\[.*?\])", words(source))[1]
        expected = Rotation.identity()
        for axis, degrees, frame in ast.literal_eval(turns):
            turn = Rotation.from_euler(axis, degrees, degrees=True)
            expected = turn * expected if frame == "fixed" else expected * turn
        answer = re.findall(r"-?\d+\.?\d*", words(source).partition("R_final =")[2])[:9]
        np.testing.assert_allclose(np.array(answer, float), expected.as_matrix().ravel(), atol=1e-3)
        assert 'alt="What this answer does" src="data:image/png' in source
        assert "<mtable" in source and 'class="tex"' not in source
        seen.add(turns)
    assert len(seen) == 3


@pytest.mark.parametrize(
    ("settings", "reason"),
    [
        ("", "has no due date"),
        ("due = 2999-02-12", "until 12 February 2999, 23:59 EST for a/b, s1, s2\n"),
        (PAST + "extensions = { S2 = 2999-02-15 12:00:00 }", "until 15 February 2999, 12:00 EST for s2\n"),
        (PAST + "extensions = { misspelt = 2999-02-15 }", "for misspelt\n"),
    ],
)
def test_nothing_is_written_while_a_deadline_is_open(course, capsys, settings, reason):
    assert solutions(course, settings) == 2
    assert reason in capsys.readouterr().err
    assert not (course.root / "solutions").exists()


def test_grace_keeps_it_open_and_force_overrides(course):
    settings = f"due = {(datetime.now(UTC) - timedelta(minutes=5)).isoformat()}\n[late]\ngrace_minutes = 60"
    assert solutions(course, settings) == 2
    assert solutions(course, settings, "--force") == 0
    assert len(list(course.root.glob("solutions/*/*.html"))) == 3


@pytest.mark.filterwarnings("ignore:Object of type")  # From nbgrader's add_submission.
def test_nbgraders_extension_keeps_it_open(course, capsys):
    (course.root / "course.toml").write_text(SETTINGS + PAST)
    release.current(Course.open(course.root), NAME)
    assert solutions(course, PAST) == 0
    with course.gradebook() as gradebook:
        gradebook.add_submission(NAME, "s1").extension = timedelta(days=365_000)
        gradebook.db.commit()
    assert solutions(course, PAST) == 2
    assert "3000, 00:59 EDT for s1\n" in capsys.readouterr().err


def test_the_platforms_extension_keeps_it_open(course, capsys):
    collected(course, "moodle", extension="2999-02-15T12:00:00-05:00")
    assert solutions(course, PAST) == 2
    assert "until 15 February 2999, 12:00 EST for s2\n" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("date", "status", "reason"),
    [
        ("19 February 2001, 11:59 PM", 0, ""),
        ("19 February 2099, 11:59 PM", 2, "until 19 February 2099, 23:59 EST for Late Sample"),
        ("some day in 2099", 2, "Late Sample may still have time"),
    ],
)
def test_moodles_extension_counts_before_anything_is_handed_in(course, capsys, date, status, reason):
    files.write(
        moodle.kept_path(course, NAME),
        "Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed,Last modified (grade)\n"
        f'Participant 7,Late Sample,"No submission - Extension granted until: {date}",,10.00,Yes,-\n',
    )
    assert solutions(course, PAST) == status
    assert reason in capsys.readouterr().err


def test_the_zip_hands_a_page_back_beside_the_feedback(course):
    collected(course, "brightspace", reply="7-1 - Two - feedback.html")
    assert solutions(course, PAST) == 0
    with zipfile.ZipFile(course.root / "reports" / f"{NAME}-solutions.zip") as bundle:
        assert bundle.read("7-1 - Two - solutions.html").decode() == page(course, "s2")


def test_a_fault_costs_one_exercise_and_only_that_page_is_redone(course, capsys, monkeypatch):
    solve = worked.solve
    with monkeypatch.context() as patch:
        patch.setattr(
            worked, "solve", lambda i, who: 1 / 0 if (i.name, who) == ("lever", "s1") else solve(i, who)
        )
        assert solutions(course, PAST) == 1
    assert "lever could not be worked out for s1" in capsys.readouterr().out
    assert "could not be worked out" in page(course, "s1") and "distributes" in page(course, "s1")
    assert solutions(course, PAST) == 0
    assert "3 pages, 1 new" in capsys.readouterr().out

    master = course.root / "masters" / NAME / lever.MASTER.name
    master.write_text(master.read_text().replace("Explain.", "Say why."))
    assert solutions(course, PAST) == 0
    assert "3 pages, 3 new" in capsys.readouterr().out
