import csv

import pytest

from robolib.course.records import sheets
from tests.course.platforms.classroom import (
    NAME,
    ODD,
    SETTINGS,
    command,
    download,
    mark_by_hand,
    notebook,
    table,
    with_settings,
)

MOODLE = """\
Identifier,Full name,Email address,Status,Grade,Maximum Grade,Last modified (submission),\
Last modified (grade),Feedback comments
Participant 71,Zoë Renamed,one@example.org,Submitted,,100.00,-,-,
Participant 72,Twin Sample,two@example.org,Submitted,,100.00,-,-,See me
Participant 73,Twin Sample,three@example.org,Submitted,55.00,100.00,-,-,
Participant 75,Absent Sample,five@example.org,No submission,,100.00,-,-,
"""


def by_student(course):
    header, *rows = table(course, "grades.csv")
    return {row[0]: dict(zip(header, row, strict=True)) for row in rows}


def test_one_command_ends_with_the_file_to_upload(first_run):
    course, status, output = first_run
    assert status == 1  # The PDF.
    assert output.splitlines()[-1].endswith(str(course.root / "reports" / f"{NAME}-canvas.csv"))
    assert table(course, "canvas.csv") == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Reach"],
        ["    Points Possible", "", "", "", "", "10"],
        ["Sample-One, Zoë", "101", "007", "", "", "6"],
        ["'=SUM(A1), <i>Odd</i>", "104", f"'{ODD}", "", "", "2"],
        ["Sample, Twin", "102", "a_b", "", "", "1.6"],
    ]
    for line in ("Missing, so no mark: s5", "Could not be graded, so no mark: s3", "are not marked yet"):
        assert line in output


def test_plain_csv(graded):
    mark_by_hand(graded, "a_b", "why", 3)
    assert command(graded, "export") == 0
    rows = by_student(graded)
    assert {who: (row["status"], row["score"]) for who, row in rows.items()} == {
        "007": ("partly marked", "6"),
        f"'{ODD}": ("partly marked", "2"),
        "a_b": ("graded", "4"),
        "s3": ("could not be graded", ""),
        "s5": ("missing", ""),
    }
    assert [rows["a_b"][key] for key in ("double", "why", "late_penalty", "days_late")] == [
        "2",
        "3",
        "1",
        "2",
    ]
    assert "PDF" in rows["s3"]["notes"]
    command(graded, "export", "--zero-missing")
    assert [by_student(graded)[who]["score"] for who in ("s3", "s5")] == ["", "0"]


def test_stock_nbgrader_exports_the_same_totals(graded, tmp_path):
    from nbgrader.plugins import CsvExportPlugin

    with graded.gradebook() as gradebook:
        CsvExportPlugin(to=str(tmp_path / "stock.csv")).export(gradebook)
    stock = {
        row["student_id"]: row for row in csv.DictReader((tmp_path / "stock.csv").read_text().splitlines())
    }
    for who in ("007", "a_b"):
        assert float(stock[who]["score"]) == pytest.approx(float(by_student(graded)[who]["score"]))


def test_canvas_gradebook_gives_the_column_and_scale_and_keeps_excused(graded, tmp_path, capsys):
    (tmp_path / "book.csv").write_text(
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (4),HW 3: Reach (55),Current Score\n"
        "    Points Possible,,,,,5.00,20.00,(read only)\n"
        '"Sample, Z",101,007,zs1,A,3.00,,60\n"Sample, Twin",102,,ts2,A,,EX,\n'
    )
    assert command(graded, "export", "--worksheet", tmp_path / "book.csv") == 0
    assert [row[1:] for row in table(graded, "canvas.csv")] == [
        ["ID", "SIS User ID", "SIS Login ID", "Section", "HW 3: Reach (55)"],
        ["", "", "", "", "20"],
        ["101", "007", "zs1", "A", "12"],
        ["102", "a_b", "ts2", "A", "EX"],
    ]
    assert f"by hand: {ODD}" in capsys.readouterr().out
    assert command(graded, "export", "--worksheet", tmp_path / "book.csv", "--column", "Exam") == 2


@pytest.mark.parametrize(
    "rows",
    [
        "Student,ID,SIS User ID,Section,Reach (5)\n\xa0Points\xa0possible,,,,20\nZ,101,007,A,\n",
        "Reach (5),Student,ID,SIS User ID,Section\n20,Points Possible,,,\n,Z,101,007,A\n",
    ],
)
def test_the_maximum_is_found_in_a_gradebook_that_was_saved_again(graded, tmp_path, rows):
    (tmp_path / "book.csv").write_text(rows, encoding="utf-8")
    assert command(graded, "export", "--worksheet", tmp_path / "book.csv") == 0
    assert [row[-1] for row in table(graded, "canvas.csv")] == ["Reach (5)", "20", "12"]


def test_a_later_export_keeps_the_column_the_scale_and_the_excused(graded, tmp_path, capsys):
    book = tmp_path / "book.csv"
    text = (
        "Student,ID,SIS User ID,SIS Login ID,Section,Third (55),Third (56)\n"
        "    Points Possible,,,,,5.00,20.00\n"
        '"Sample, Z",101,007,zs1,A,,\n"Sample, Twin",102,,ts2,A,,EX\n'
    )
    book.write_text(text)
    assert command(graded, "export", "--worksheet", book, "--column", "Third") == 2  # Two have that title.
    assert command(graded, "export", "--worksheet", book, "--column", "Third (56)") == 0
    book.unlink()
    mark_by_hand(graded, "007", "why", 4)
    assert command(graded, "export", "--format", "canvas") == 0
    assert [row[-1] for row in table(graded, "canvas.csv")] == ["Third (56)", "20", "20", "EX"]
    assert "from the last --worksheet" in capsys.readouterr().out

    book.write_text(text.replace("EX", ""))
    command(graded, "export", "--worksheet", book, "--column", "Third (56)")
    command(graded, "export", "--format", "canvas")
    assert table(graded, "canvas.csv")[-1][-1] == "3.2"
    command(graded, "export", "--format", "canvas", "--column", "Retake")
    assert [row[-1] for row in table(graded, "canvas.csv")][:3] == ["Retake", "10", "10"]


def test_moodle_worksheet_changes_only_in_grades_and_empty_comments(graded, tmp_path):
    (tmp_path / "sheet.csv").write_text(MOODLE, encoding="utf-8-sig")
    assert command(graded, "export", "--worksheet", tmp_path / "sheet.csv") == 0
    expected = list(csv.reader(MOODLE.splitlines()))
    expected[1][4], expected[2][4] = "60", "16"
    expected[1][8] = (
        "Marks by exercise: Twice as far 6/6; Why it is linear not marked yet. "
        "Total: 6/10, scaled here to 100."
    )
    assert table(graded, "moodle.csv") == expected


def test_moodle_without_a_worksheet(graded, capsys):
    assert command(graded, "export", "--format", "moodle") == 2
    assert "--worksheet" in capsys.readouterr().err
    members = {"Zoë Sample-One_71_assignsubmission_file/hw.ipynb": notebook("007")}
    command(graded, "collect", download(graded, members))
    assert command(graded, "export", "--format", "moodle") == 0
    header, row = table(graded, "moodle.csv")
    assert {"Identifier", "Grade", "Last modified (grade)"} <= set(header)  # What Moodle's importer demands.
    assert (row[0], row[header.index("Grade")]) == ("Participant 71", "6")


def test_blackboard(graded, tmp_path):
    column = "Reach [Total Pts: 5 Score] |664"
    (tmp_path / "gc.xls").write_text(f"Last Name\tUsername\t{column}\nSample\ta_b\tNeeds Grading\n", "utf-16")
    assert command(graded, "export", "--worksheet", tmp_path / "gc.xls") == 0
    assert table(graded, "blackboard.csv") == [["Username", column], ["a_b", "0.8"]]


def test_marks_that_are_out_of_date_are_not_passed_off_as_current(graded, capsys):
    command(graded, "collect", download(graded, {"x_101_999_hw.ipynb": notebook("007", 3)}))
    command(graded, "export")
    assert "earlier attempt" in by_student(graded)["007"]["notes"]
    assert command(with_settings(graded, SETTINGS + "points = 50"), "export") == 2
    assert "points have changed" in capsys.readouterr().err


def test_a_corrected_match_takes_the_mark_away(graded):
    command(graded, "collect", "--assign", "sampleonezoë_101=s5")
    command(graded, "export")
    assert [by_student(graded)[who]["status"] for who in ("007", "s5")] == ["missing", "not graded yet"]


def test_export_before_grading_says_what_to_do(listed, capsys):
    assert command(listed, "export") == 2
    assert "robolib course grade" in capsys.readouterr().err


@pytest.mark.parametrize("cell", ["=1+1", "+1", "-1+1", "@SUM(A1)", "\t=1", "\r=1", " =1"])
def test_no_cell_is_a_formula(cell):
    assert sheets.guarded(cell) == f"'{cell}"
