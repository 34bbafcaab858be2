"""What Moodle's worksheet says beyond names and times, and what an upload of it would do."""

import pytest

from robolib.course.platforms.collect import Request, collect
from robolib.course.records import ledger, sheets
from robolib.errors import InputError
from tests.course.platforms.classroom import NAME, command, download, mark_by_hand, notebook, submitted, table

PEOPLE = {
    1: ("Zoë Sample-One", "one@example.org", "Red"),
    2: ("Twin Sample", "two@example.org", "Red"),
    3: ("Twin Sample", "three@example.org", "Blue"),
    5: ("Absent Sample", "five@example.org", "Blue"),
}
ENGLISH = (
    "Identifier,Full name,Email address,Status,Group,Grade,Maximum grade,Grade can be changed,"
    "Last modified (submission),Last modified (grade),Feedback comments"
)
UNKNOWN = (
    "Azonosító,Teljes név,Levélcím,Állapot,Csoport,Pont,Legtöbb,Módosítható,Utolsó (a),Utolsó (b),Szöveg"
)
OWN = {
    "Zoë Sample-One_1_assignsubmission_file/hw.ipynb": notebook("007"),
    "Twin Sample_2_assignsubmission_file/hw.ipynb": notebook("a_b"),
    "Twin Sample_3_assignsubmission_file/hw.ipynb": notebook("s3"),
}


def worksheet(course, header=ENGLISH, status="Submitted for grading", **first):
    """A worksheet whose first participant has the ``first`` values."""
    rows = [header.split(",")]
    for number, (name, email, team) in PEOPLE.items():
        cells = {"state": status, "team": team, "grade": "", "maximum": "10.00", "changeable": "Yes"}
        cells |= {"time": "Wednesday, 17 February 2027, 1:05 PM", "graded": "-", "comment": ""}
        rows.append(
            [f"Participant {number}", name, email, *(cells | (first if number == 1 else {})).values()]
        )
    sheets.write(course.root.parent / "sheet.csv", rows)
    return course.root.parent / "sheet.csv"


def take(course, members, sheet=None, **options):
    return collect(course, NAME, Request(download(course, members), sheet, **options))


def latest(course):
    return ledger.load(course, NAME).latest()


@pytest.mark.parametrize(
    ("header", "state"),
    [
        (ENGLISH, "Submitted for grading - Extension granted until: Friday, 19 February 2027, 11:59 PM"),
        (UNKNOWN, "Abgegeben - Bewertet - Abgabe möglich bis: Freitag, 19. Februar 2027, 23:59"),
        (UNKNOWN, "已繳交 - 寬延繳交日期到：2027年02月19日 星期五 23:59"),
    ],
)
def test_an_extension_is_kept_until_it_is_withdrawn(listed, header, state):
    take(listed, OWN, worksheet(listed, header, state=state))
    assert [latest(listed)[who].extension for who in ("007", "a_b")] == ["2027-02-19T23:59:00-05:00", ""]
    take(listed, OWN, worksheet(listed, header))
    assert latest(listed)["007"].extension == ""


def test_an_extension_spares_the_penalty_however_the_work_arrived(graded):
    state = "No submission - Extension granted until: Friday, 19 February 2027, 11:59 PM"
    sheet = worksheet(graded, state=state)
    assert command(graded, "collect", "--worksheet", sheet, "--time", "007=2027-02-17 13:05") == 0
    command(graded, "export")
    header, first, *_ = table(graded, "grades.csv")
    assert [first[header.index(key)] for key in ("student_id", "score", "days_late")] == ["007", "6", "0"]


def test_a_later_due_date_of_ones_own_is_an_extension(listed):
    sheet = worksheet(listed, ENGLISH.replace("Group", "Due date"), team="19 February 2027, 9:00 AM")
    text = sheet.read_text("utf-8")
    sheet.write_text(text.replace("Red", "12 Feb 2027 9:00").replace("Blue", "12 Feb 2027 9:00"), "utf-8")
    take(listed, OWN, sheet)
    assert [latest(listed)[who].extension for who in ("007", "a_b")] == ["2027-02-19T09:00:00-05:00", ""]


@pytest.mark.parametrize(
    ("header", "usual", "state", "doubt"),
    [
        (ENGLISH, "Submitted for grading", "Draft (not submitted) - 2 days late", "a draft"),
        (ENGLISH, "Submitted for grading", "Reopened", "'Reopened'"),
        (UNKNOWN, "Leadva", "Piszkozat (nincs leadva)", "'Piszkozat (nincs leadva)'"),
        (UNKNOWN, "Leadva", "Leadva - Haladék: 02/03/2027 10:00", "extension is unclear"),
    ],
)
def test_a_doubtful_status_is_flagged(listed, header, usual, state, doubt):
    done = take(listed, OWN, worksheet(listed, header, usual, state=state))
    assert [who for who, receipt in latest(listed).items() if receipt.doubt] == ["007"]
    assert any(remark.startswith("007: ") and doubt in remark for remark in done.remarks)
    take(listed, OWN, worksheet(listed, header, usual))
    assert latest(listed)["007"].doubt == ""


@pytest.mark.parametrize("header", [ENGLISH, UNKNOWN])
@pytest.mark.parametrize("number", [2, 412])
def test_a_teams_work_goes_to_a_member_or_waits(listed, header, number):
    members = {
        f"Blue_{number}_assignsubmission_file/hw.ipynb": notebook("s3"),
        "Red_5_assignsubmission_file/hw.ipynb": notebook("s5"),  # Not of the team.
    }
    done = take(listed, members, worksheet(listed, header))
    assert done.present == ["s3"]
    assert "the team Red" in done.waiting["Red_5"]
    receipt = latest(listed)["s3"]
    assert "team Blue (Twin Sample, Absent Sample)" in receipt.doubt
    assert (receipt.time, receipt.reply) == ("2027-02-17T13:05:00-05:00", "")


def test_a_teams_mark_is_not_written_in_the_row_that_has_its_number(graded, capsys):
    take(graded, {"Red_5_assignsubmission_file/hw.ipynb": notebook("007")}, assign={"Red_5": "007"})
    assert command(graded, "export", "--format", "moodle") == 2
    assert command(graded, "collect", "--worksheet", worksheet(graded)) == 0
    assert command(graded, "export", "--format", "moodle") == 0
    assert [(row[0], row[5]) for row in table(graded, "moodle.csv")[1:]] == [
        ("Participant 1", "3"),  # 6, and five days late.
        ("Participant 2", "1.6"),
    ]
    assert command(graded, "export", "--format", "moodle", "--zero-missing") == 2
    assert "whose team handed in" in capsys.readouterr().err


def test_a_group_before_the_name_is_still_that_student(listed):
    take(listed, {"Blue-Twin Sample_3_assignsubmission_file/hw.ipynb": b"work"}, worksheet(listed))
    assert submitted(listed, "s3")["hw.ipynb"] == b"work"


def test_a_worksheet_whose_numbers_are_other_peoples_is_refused(listed):
    with pytest.raises(InputError, match="another assignment's"):
        take(listed, {"Absent Sample_1_assignsubmission_file/hw.ipynb": b""}, worksheet(listed))


def test_no_other_column_stands_in_for_a_missing_grade(listed):
    with pytest.raises(InputError, match="no columns for a grade"):
        take(listed, OWN, worksheet(listed, ENGLISH.replace(",Grade,", ",Marker,")))


def test_anonymous_marking(graded, tmp_path):
    (tmp_path / "blind.csv").write_text(
        "Identifier,Status,Grade,Maximum grade,Last modified (submission),Last modified (grade)\n"
        "Participant 9,Submitted for grading,,10.00,-,-\n"
    )
    ledger.save(graded, NAME, ledger.Ledger())
    members = {"Participant_9_assignsubmission_file/hw.ipynb": notebook("007")}
    assert take(graded, members, tmp_path / "blind.csv").waiting == {}
    command(graded, "export", "--format", "moodle")
    assert table(graded, "moodle.csv")[1][:3] == ["Participant 9", "Submitted for grading", "6"]


def exported(course, *options, **first):
    assert command(course, "export", "--worksheet", worksheet(course, **first), *options) == 0
    return {row[0]: (row[5], row[-1]) for row in table(course, "moodle.csv")[1:]}


def test_a_second_upload_keeps_what_was_typed_in_moodle(graded, capsys):
    first = exported(graded)
    assert list(first) == ["Participant 1", "Participant 2"]
    mark_by_hand(graded, "007", "why", 3)
    comment = f"<p>{first['Participant 1'][1]} Well done.</p>"
    assert exported(graded, grade="6.00", comment=comment)["Participant 1"] == (
        "9",
        "<p>Marks by exercise: Twice as far 6/6; Why it is linear 3/4. Well done.</p>",
    )
    assert "Participant 1" not in exported(graded, grade="7,50")
    assert "007: the worksheet's 7,50 is not from robolib" in capsys.readouterr().out
    command(graded, "export", "--format", "moodle")
    assert [row[0] for row in table(graded, "moodle.csv")[1:]] == ["Participant 2"]
    assert exported(graded, "--overwrite", grade="7,50")["Participant 1"][0] == "9"


def test_marks_that_moodle_would_skip_are_reported(graded, capsys):
    mark_by_hand(graded, "007", "why", 6)
    assert exported(graded)["Participant 1"][0] == "10"
    assert "007: 12 is capped at 10" in capsys.readouterr().out
    assert "Participant 1" not in exported(graded, changeable="No")
    assert "007: the grade is locked" in capsys.readouterr().out
