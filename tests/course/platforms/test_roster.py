import openpyxl
import pytest

from robolib.course import cli
from robolib.course.records import roster
from robolib.errors import InputError
from tests.course.platforms.classroom import ODD, enrol

CLEAN = 'Student ID,First name,Last name\n007,José,"Sample, Jr."\n0120,Zoë,Müller-Sample\n'
PEOPLE = [("007", "José Sample, Jr."), ("0120", "Zoë Müller-Sample")]
CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Reach (55)
,,,,,Manual Posting
    Points Possible,,,,,10.00
"Sample, Zoë",101,007,zs1,A,
"Student, Test",999,,3f2a,A,
"""


@pytest.fixture
def read(tmp_path):
    def people(content, **options):
        (tmp_path / "class.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return roster.read(tmp_path / "class.csv", **options)

    return people


def names(found):
    return [(person.id, person.name) for person in found.people]


@pytest.mark.parametrize(
    "content",
    [
        *[
            CLEAN.encode(name)
            for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252", "mac_roman")
        ],
        CLEAN.replace("\n", "\r"),
        "sep=;\r\nMatrikelnummer;Vorname;Name\r\n007;José;Sample, Jr.\r\n0120;Zoë;Müller-Sample\r\n",
        "Surname\tSTUDENT_NO.\tGiven Name\nSample, Jr.\t007\tJosé\nMüller-Sample\t 0120\xa0\tZoë",
        "Robotics, winter term\n\n" + CLEAN.replace("\n0120", "\n,,\n0120") + "\nTotal: 2\n",
        CLEAN.replace("007", '"=""007"""').replace("0120", "'0120"),
        CLEAN + CLEAN,
    ],
)
def test_however_it_was_saved(read, content):
    assert names(read(content)) == PEOPLE


def test_xlsx_keeps_the_zeros_that_excel_shows(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes come first"])
    sheet = book.create_sheet()
    for row in (["ID", "First", "Last"], [7, "José", "Sample, Jr."], ["0120", "Zoë", "Müller-Sample"]):
        sheet.append(row)
    sheet["A2"].number_format = "000"
    book.save(tmp_path / "class.xlsx")
    assert names(roster.read(tmp_path / "class.xlsx")) == PEOPLE


def test_a_guessed_code_page_is_reported_and_can_be_overruled(read):
    content = "id,name\n1,Проба Образцова\n2,Пример Учебный\n".encode("cp1251")
    assert "--encoding" in read(content).notes[0]
    assert names(read(content, encoding="cp1251"))[0] == ("1", "Проба Образцова")


def test_canvas_gradebook(read):
    (person,) = read(CANVAS).people
    assert (person.id, person.name, person.get("canvas"), person.get("number")) == (
        "zs1",
        "Zoë Sample",
        "101",
        "007",
    )
    assert read(CANVAS, id_column="sis user id").people[0].id == "007"


def test_blackboard_and_moodle_exports(read):
    blackboard = (
        '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\n"Sample"\t"A"\t"as1"\t"007"\t""'
    )
    assert names(read(blackboard.encode("utf-16"))) == [("as1", "A Sample")]
    moodle = "First name,Last name,ID number,Institution,Email address\nA,Sample,{},,a@example.org\n"
    assert read(moodle.format("007")).people[0].id == "007"
    assert read(moodle.format("")).people[0].id == "a@example.org"


def test_a_bare_list_of_ids(read):
    assert names(read("s001\ns002\n")) == [("s001", ""), ("s002", "")]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("id,name\n", "lists no student"),
        ("colour,size\nred,3\n", "--id-column"),
        ("id,name\nA1,One Sample\na1,Two Sample\n", "lines 2 and 3"),
        ("id,name\n1,One Sample\n,Two Sample\n", "line 3: Two Sample has no id"),
        ("id\n1.23457E+11\n", "line 2: a spreadsheet has rounded"),
        ('id,name\n1,"One\n2,Two\n', "line 2: a quotation mark"),
        ("id\n" + "x" * 200, "too long"),
        ("id,name\n1,Zoë Müllér\n2,".encode() + b"\xe9", "except on line 3"),
        (b"\xd0\xcf\x11\xe0", "save it as CSV or xlsx"),
        pytest.param("id\n" + "1\n" * 20_001, "more than 20,000 rows", id="rows"),
    ],
)
def test_faults_are_named(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_enrolled_gives_real_ids(listed):
    assert roster.enrolled(listed) == ["007", ODD, "a_b", "s3", "s5"]


def test_an_update_loses_nothing(listed):
    notes = enrol(listed, "email,login\none@example.org,zs1\nnew@example.org,ns6\n")
    people = roster.load(listed).people
    assert list(people) == ["007", ODD, "a_b", "ns6", "s3", "s5"]
    assert (people["007"].name, people["007"].get("canvas"), people["007"].get("login")) == (
        "Zoë Sample-One",
        "101",
        "zs1",
    )
    assert "s5" in notes[-1]


def test_a_later_file_uses_the_column_that_holds_the_courses_ids(bare):
    enrol(bare, "id\n007\n")
    enrol(bare, CANVAS + '"Sample, New",102,008,ns2,A,\n')
    assert roster.enrolled(bare) == ["007", "008"]


def test_the_id_column_can_change_until_work_is_handed_in(bare):
    enrol(bare, CANVAS)
    enrol(bare, CANVAS, id_column="SIS User ID")
    assert roster.enrolled(bare) == ["007"]
    (bare.root / "submitted" / "007").mkdir(parents=True)
    assert "keeps the id 007" in enrol(bare, CANVAS, id_column="SIS Login ID")[1]
    assert roster.enrolled(bare) == ["007"]


def test_init_takes_a_roster(bare, tmp_path, capsys):
    (tmp_path / "class.csv").write_text(CLEAN, encoding="utf-8")
    assert cli.main(["course", "init", str(bare.root), "--roster", str(tmp_path / "class.csv")]) == 0
    assert "2 students" in capsys.readouterr().out
    with bare.gradebook() as gradebook:
        assert gradebook.find_student("007").first_name == "José"
