from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import pytest

from robolib.course.records import late, marks
from robolib.course.settings import LatePolicy
from tests.course.platforms.classroom import NAME, ODD, SETTINGS, mark_by_hand, with_settings

TORONTO = ZoneInfo("America/Toronto")


@pytest.mark.parametrize(
    ("due", "utc", "grace", "days"),
    [
        ("2027-02-12 23:59:59", "2027-02-13 04:59:59", 0, 0),  # Local midnight is not UTC's.
        ("2027-02-12 23:59:59", "2027-02-13 05:00:00", 0, 1),
        ("2027-02-12 23:59:59", "2027-02-13 05:14:00", 15, 0),
        ("2027-11-06 23:59:59", "2027-11-08 04:30:00", 0, 1),  # 24.5 hours, on the 25-hour Sunday.
        ("2027-03-13 23:59:59", "2027-03-15 04:30:00", 0, 2),  # 23.5 hours, after the 23-hour one.
        ("2027-11-07 01:30:00", "2027-11-07 06:10:00", 0, 1),  # 01:10 for the second time.
    ],
)
def test_days_follow_the_courses_clocks(due, utc, grace, days):
    due, handed_in = datetime.fromisoformat(due).replace(tzinfo=TORONTO), datetime.fromisoformat(utc)
    assert late.days_late(due, handed_in.replace(tzinfo=UTC), LatePolicy(10, grace), TORONTO) == days


def test_the_share_lost():
    assert [late.share_lost(days, LatePolicy(10, 0, 2)) for days in range(4)] == [0, 0.1, 0.2, 1]
    assert late.share_lost(5, LatePolicy(30)) == 1


def applied(course):
    doubts = {who: " ".join(notes) for who, notes in marks.results(course, NAME).flags.items()}
    with course.gradebook() as gradebook:
        submission = gradebook.find_submission(NAME, "a_b")
        return submission.total_seconds_late, submission.late_submission_penalty, doubts


def test_the_penalty_follows_manual_marks(graded):
    seconds, penalty, doubts = applied(graded)
    assert (seconds, penalty, list(doubts)) == (33 * 3600 + 1, 0.4, [ODD, "s3"])
    mark_by_hand(graded, "a_b", "why", 3)
    assert applied(graded)[1] == 1.0


def test_an_extension_lifts_the_penalty_and_a_misspelt_one_is_pointed_out(graded):
    course = with_settings(graded, SETTINGS + "extensions = { A_B = 2027-02-14, s99 = 2027-02-14 }")
    seconds, penalty, doubts = applied(course)
    assert (seconds, penalty) == (0, 0)
    assert "not on the roster" in doubts["s99"]


def test_an_unreadable_time_is_flagged_not_penalised(graded):
    (graded.folder("submitted", "a_b", NAME) / "timestamp.txt").write_text("last Tuesday")
    _, penalty, doubts = applied(graded)
    assert penalty == 0 and "last Tuesday" in doubts["a_b"]
