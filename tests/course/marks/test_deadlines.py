"""Resubmissions, and deadlines that were set outside course.toml."""

import dataclasses
import html
import re
from datetime import UTC, datetime

from robolib.course.records import ledger, marks
from tests.course.grading import drill
from tests.course.grading.drill import NAME
from tests.course.marks import desk


def collect(course, who, content, time):
    folder = course.root / "inbox" / NAME / who
    folder.mkdir(parents=True, exist_ok=True)
    (folder / drill.FILE).write_bytes(content)
    (folder / "timestamp.txt").write_text(time)
    assert desk.run(course, "collect") == 0


def grant(course, days):
    with course.gradebook() as gradebook:
        gradebook.grant_extension(NAME, "s2", days=days)


def receive(course, **fields):
    receipt = ledger.Receipt("label", "moodle", **fields)
    ledger.save(course, NAME, ledger.Ledger([receipt], {"label": "s2"}))


def test_an_unreadable_late_file_leaves_the_earlier_mark(course, grader):
    whole = drill.encoded(drill.notebook("s1"))
    collect(course, "s1", whole[:500], desk.TWO_DAYS_LATE)
    assert desk.totals(course)["s1"] == 10
    for each in (grader, None):
        summary = drill.grade(course, each)
        assert (summary.unread, summary.ungraded) == (["s1"], [])
        standing = desk.standing(course, "s1")
        assert (standing.total, standing.days_late, len(standing.doubts)) == (10, 0, 2)
        assert standing.notices == (marks.EARLIER_ATTEMPT,)
        assert all(mark.parts for mark in standing.marks if not mark.by_hand)
    collect(course, "s1", whole, "2027-02-14 10:00:00 UTC")
    assert drill.grade(course, grader).attention == {}
    assert (desk.totals(course)["s1"], desk.standing(course, "s1").notices) == (8, ())


def test_the_earlier_mark_stands_with_no_hand_mark_and_follows_the_points(course, grader, new_grader):
    desk.hand_in(course, "s2", b"%PDF", "2027-02-20 09:00:00 UTC")
    drill.grade(course, grader)
    assert desk.totals(course)["s2"] == 4.8
    course = desk.configure(course, "points = 100")
    drill.grade(course, new_grader(course.master(NAME)))
    assert desk.totals(course)["s2"] == 48


def test_marks_of_somebody_elses_upload_do_not_stand(course, grader):
    collect(course, "s2", drill.encoded(drill.notebook("s2")), desk.ON_TIME)
    drill.grade(course, grader)
    book = ledger.load(course, NAME)
    ledger.save(course, NAME, dataclasses.replace(book, owners=dict.fromkeys(book.owners, "s1")))
    desk.hand_in(course, "s2", b"%PDF", desk.ON_TIME)
    assert drill.grade(course, grader).ungraded == ["s2"]
    assert desk.totals(course)["s2"] is None


def test_the_report_the_class_page_and_the_sheet_flag_the_same(course, grader):
    desk.hand_in(course, "s1", drill.notebook("s1", why="On second thoughts…"), desk.ON_TIME)
    desk.hand_in(course, "s3", b"%PDF", desk.ON_TIME)
    desk.hand_in(course, "s4", drill.notebook("s4"), desk.ON_TIME)
    desk.mark(course, "s2", "measure", 19)
    receive(course, doubt="This is only a draft.")
    summary = drill.grade(course, grader)
    expected = {"s1": ["manual mark for why"], "s2": ["is 19, but", "only a draft"], "s3": ["is a PDF"]}
    assert summary.attention.keys() == expected.keys()
    rows = desk.sheet(course)
    assert desk.run(course, "feedback", "--no-pictures") == 0
    page = (course.root / "reports" / f"{NAME}-class.html").read_text()
    page = html.unescape(re.sub(r"<[^>]+>", "", page))
    for who, notes in summary.attention.items():
        assert rows[who]["notes"].startswith("; ".join(notes))
        for words, note in zip(expected[who], notes, strict=True):
            assert words in note
            assert note in page
    assert rows["s4"]["notes"] == "not marked yet: Explain"


def test_an_extension_granted_in_nbgrader_is_kept_until_it_is_withdrawn(course):
    grant(course, 1)
    assert [desk.totals(course)["s2"] for _ in range(2)] == [5.4, 5.4]
    assert desk.standing(course, "s2").due == datetime(2027, 2, 13, 23, 59, 59, tzinfo=UTC)
    with course.gradebook() as gradebook:
        assert gradebook.find_submission(NAME, "s2").extension.days == 1
    grant(course, 0)
    assert desk.totals(course)["s2"] == 4.8


def test_an_extension_taken_out_of_the_settings_is_gone(course):
    assert desk.totals(desk.configure(course, "extensions = { s2 = 2027-02-20 }"))["s2"] == 6
    assert desk.totals(desk.configure(course))["s2"] == 4.8


def test_the_settings_overrule_another_extension_and_say_so(course):
    grant(course, 5)
    standing = desk.standing(desk.configure(course, "extensions = { s2 = 2027-02-13 }"), "s2")
    assert standing.total == 5.4
    assert "from nbgrader (2027-02-17 23:59 UTC) would change the days late from 1 to 0" in standing.doubts[0]
    assert desk.totals(desk.configure(course))["s2"] == 6


def test_an_extension_granted_on_the_platform(course):
    receive(course, extension="2027-02-14T12:00:00+01:00")
    assert desk.totals(course)["s2"] == 6
    receive(course)
    assert desk.totals(course)["s2"] == 4.8


def test_the_due_date_that_was_changed_last_counts(course):
    with course.gradebook() as gradebook:
        gradebook.update_or_create_assignment(NAME, duedate="2027-02-15 12:00:00 UTC")
    for _ in range(2):
        summary = drill.grade(course, None)
        assert "due date set in the formgrader (2027-02-15 12:00 UTC) counts" in summary.text(scores=False)
        assert (list(summary.attention), desk.totals(course)["s2"]) == (["s2"], 6)
    course = desk.configure(course, due="due = 2027-02-13")
    summary = drill.grade(course, None)
    assert (summary.attention, summary.notes, desk.totals(course)["s2"]) == ({}, (), 5.4)
    assert desk.totals(desk.configure(course, due=""))["s2"] == 6
