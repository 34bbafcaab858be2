import csv
import json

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
        "Student,ID,SIS User ID,Section,Reach (5)\nPoints Possible,,,,２０\nZ,101,007,A,\n",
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
    expected = list(csv.reader(MOODLE.splitlines()))[:3]  # The other two have no mark of ours.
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


def canvas_book(path, *titles, held=""):
    headers = ",".join(f"{title} ({number})" for number, title in enumerate(titles, 801))
    path.write_text(
        f"Student,ID,SIS User ID,SIS Login ID,Section,{headers}\n"
        f"Points Possible,,,,{',10' * len(titles)}\nZ,101,007,zs1,A{f',{held}' * len(titles)}\n",
        encoding="utf-8",
    )
    return path


@pytest.mark.parametrize(
    ("titles", "option"),
    [
        (["Homework 2", "Reach quiz"], None),
        (["Reach 2"], None),
        (["Outreach"], None),
        (["Lab 3: Reach"], None),
        (["Reach", "HW 3: Reach"], None),
        (["Homework 10"], "Homework 1"),
        (["Reach quiz"], "Reach"),
    ],
)
def test_a_column_that_is_only_like_the_assignment_is_not_filled(graded, tmp_path, capsys, titles, option):
    book = canvas_book(tmp_path / "book.csv", *titles)
    before = table(graded, "canvas.csv")
    assert command(graded, "export", "--worksheet", book, *(["--column", option] if option else [])) == 2
    error = capsys.readouterr().err
    assert "--column" in error and f"{titles[0]} (801)" in error
    assert table(graded, "canvas.csv") == before


@pytest.mark.parametrize("options", [[], ["--column", "HW 3"]])
def test_the_column_is_named(graded, tmp_path, capsys, options):
    book = canvas_book(tmp_path / "book.csv", "Reach quiz", "HW 3: Reach", "HW 30")
    assert command(graded, "export", "--worksheet", book, *options) == 0
    assert "in the column 'HW 3: Reach (802)', out of 10" in capsys.readouterr().out


@pytest.mark.parametrize("typed", ["0.00", "７．５", "80%"])
def test_a_mark_typed_on_the_platform_stays_but_our_own_is_replaced(graded, tmp_path, capsys, typed):
    mark_by_hand(graded, "007", "why", 1)
    command(graded, "export", "--worksheet", canvas_book(tmp_path / "book.csv", "Reach", held="6.00"))
    assert table(graded, "canvas.csv")[2][-1] == "7"
    book = canvas_book(tmp_path / "book.csv", "Reach", held=typed)
    command(graded, "export", "--worksheet", book)
    assert table(graded, "canvas.csv")[2:] == []
    assert f"007: the worksheet's {typed} is not from robolib" in capsys.readouterr().out
    command(graded, "export", "--worksheet", book, "--overwrite")
    assert table(graded, "canvas.csv")[2][-1] == "7"


@pytest.mark.parametrize(
    ("column", "mark"),
    [
        ("Reach [Week 3] [Total Pts: 75 Score] |4411", "45"),
        ("[2027] Reach [Total Pts: 1,000 Score] |4411", "600"),
        ("Reach [Gesamtpunktzahl: 7,5 Punkte] |4411", "4.5"),
        ("Reach [Total Pts: 100 Percentage] |4411", "60"),
        ("Reach [Total Pts: 75 Percentage] |4411", None),
        ("Reach [Total Pts: 100 Letter] |4411", None),
    ],
)
def test_blackboards_maximum(graded, tmp_path, capsys, column, mark):
    (tmp_path / "gc.csv").write_text(f'Username,Student ID,"{column}"\nzs1,007,Needs Grading\n')
    status = command(graded, "export", "--worksheet", tmp_path / "gc.csv", "--column", "Reach")
    if mark:
        assert table(graded, "blackboard.csv") == [["Username", column], ["zs1", mark]]
    else:
        assert status == 2 and "primary display to Score" in capsys.readouterr().err


def test_a_maximum_that_was_kept_wrongly_is_read_again(graded):
    kept = {"format": 1, "header": "Reach [Week 3] [Total Pts: 75 Score] |4", "maximum": 3.0}
    kept["rows"] = [[{"login": "zs1", "number": "007"}, ""]]
    (graded.root / "collected" / NAME / "blackboard-column.json").write_text(json.dumps(kept))
    command(graded, "export", "--format", "blackboard")
    assert table(graded, "blackboard.csv")[1] == ["zs1", "45"]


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
