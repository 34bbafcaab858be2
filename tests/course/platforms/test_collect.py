from datetime import datetime

import pytest
from nbgrader.utils import parse_utc

from robolib.course.platforms.collect import Request, collect
from robolib.course.records import roster
from robolib.errors import InputError
from tests.course.platforms.classroom import NAME, ODD, command, download, enrol, notebook, submitted, zipped

FORMS = pytest.mark.parametrize("form", ["zip", "folder", "rezipped"])
TWINS = {
    "Twin Sample_72_assignsubmission_file/hw.ipynb": b"of a_b",
    "Twin Sample_73_assignsubmission_file/hw.ipynb": b"of s3",
}
GERMAN = """\
ID;Vollständiger Name;E-Mail-Adresse;Status;Bewertung;Bestwertung;Bewertung kann geändert werden;\
Zuletzt geändert (Abgabe);Zuletzt geändert (Bewertung);Feedback als Kommentar
Teilnehmer/in72;Twin Sample;two@example.org;Abgegeben;;100,00;Ja;Montag, 1. März 2027, 13:05;-;
Teilnehmer/in73;Twin Sample;three@example.org;Abgegeben;;100,00;Ja;02/03/2027 13:05;-;
"""


def take(course, members, form="zip", **options):
    return collect(course, NAME, Request(download(course, members, form), **options))


def snapshot(course):
    return {
        p: (p.read_bytes(), p.stat().st_mtime_ns) for p in course.root.glob("submitted/**/*") if p.is_file()
    }


@FORMS
def test_canvas(listed, form):
    members = {
        "sampleonezoë_101_900_my_2_hw.ipynb": b"\xef\xbb\xbf{}\r\n",
        "sampleonezoë_101_901_timestamp.txt": b"2020-01-01 00:00:00 UTC",
        "sampletwin_102_902_hw.ipynb": b"first",
        "sampletwin_102_903_helper.py": b"first",
        "sampletwin_LATE_102_950_hw-1.ipynb": b"second",
        "renamed_104_text.html": b"<p>",
    }
    done = take(listed, members, form)
    assert (done.platform, done.missing, done.waiting) == ("canvas", ["s3", "s5"], {})
    assert submitted(listed, "007") == {
        "my_2_hw.ipynb": b"\xef\xbb\xbf{}\r\n",
        "timestamp (2).txt": b"2020-01-01 00:00:00 UTC",
    }
    assert submitted(listed, "a_b") == {"hw-1.ipynb": b"second"}
    assert submitted(listed, ODD) == {"text.html": b"<p>"}
    assert "late" in done.remarks[0] and done.remarks[0].endswith(": a_b")


@pytest.mark.parametrize("joint", ["/", "_/", "_"])
def test_moodle(listed, joint):
    done = take(listed, {f"Sample-One Zoe\u0308_71_assignsubmission_file{joint}hw_1.ipynb": b"work"})
    assert (done.platform, submitted(listed, "007")) == ("moodle", {"hw_1.ipynb": b"work"})
    assert "--worksheet" in done.remarks[0]


@FORMS
def test_blackboard(listed, form):
    members = {
        "HW_3_a_b_attempt_2027-02-10-08-00-00_old.ipynb": b"old",
        "HW_3_a_b_attempt_2027-02-10-08-00-00.txt": b"Name: Twin Sample (a_b)",
        "HW_3_a_b_attempt_2027-02-12-23-30-00_new.ipynb": b"new",
        "HW_3_007_attempt_2027-07-01-12-00-00_hw.ipynb": b"summer",
        "HW_3_not_s3_attempt_2027-02-10-08-00-00_hw.ipynb": b"a stranger's",
    }
    done = take(listed, members, form)
    assert (done.platform, done.present, list(done.waiting)) == ("blackboard", ["007", "a_b"], ["not_s3"])
    files = submitted(listed, "a_b")
    assert parse_utc(files.pop("timestamp.txt").decode()) == datetime(2027, 2, 13, 4, 30)
    assert files == {"new.ipynb": b"new"}
    assert parse_utc(submitted(listed, "007")["timestamp.txt"].decode()) == datetime(2027, 7, 1, 16)
    assert [p.read_bytes() for p in listed.root.glob("collected/**/old.ipynb")] == [b"old"]


@FORMS
@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_a_file_that_blackboard_renamed_is_found_by_its_receipt(listed, form, end):
    def receipt(who, comment, original, stored):
        listing = f"Files:\n\tOriginal filename: {original}\n\tFilename: {stored}\n"
        return f"Name: A Sample ({who})\n\nComments:\n{comment}\n\n{listing}\n".replace("\n", end)

    quoted = "Files:\n\tOriginal filename: mine.ipynb\n\tFilename: 3fa9c1.ipynb"
    usual = "HW_s3_attempt_2027-02-10-08-00-00_hw.ipynb"
    members = {
        "3fa9c1.ipynb": b"renamed",
        "HW_007_attempt_2027-02-14-08-00-00.txt": receipt("007", "None.", "Übung #3.ipynb", "3fa9c1.ipynb"),
        "HW_s3_attempt_2027-02-10-08-00-00.txt": receipt("s3", quoted, "hw.ipynb", usual),
        usual: b"usual",
    }
    done = take(listed, members, form)
    assert (done.present, done.waiting) == (["007", "s3"], {})
    files = submitted(listed, "007")
    assert parse_utc(files.pop("timestamp.txt").decode()) == datetime(2027, 2, 14, 13)
    assert files == {"Übung #3.ipynb": b"renamed"}
    assert sorted(submitted(listed, "s3")) == ["hw.ipynb", "timestamp.txt"]


@FORMS
def test_plain_folders_and_files(listed, form):
    members = {
        f"007/{NAME}/hw.ipynb": b"1",
        f"007/{NAME}/timestamp.txt": b"2027-02-01 10:00:00 UTC",
        "A_B_hw (1).ipynb": b"2",
        "a_b helper.py": b"3",
        "Sample, Absent/deep/hw.ipynb": b"4",
        "untitled.ipynb": notebook("s3"),
        "copied.ipynb": notebook("007"),
    }
    done = take(listed, members, form)
    assert submitted(listed, "007") == {"hw.ipynb": b"1", "timestamp.txt": b"2027-02-01 10:00:00.000000 UTC"}
    assert submitted(listed, "a_b") == {"A_B_hw (1).ipynb": b"2", "a_b helper.py": b"3"}
    assert submitted(listed, "s5") == {"deep/hw.ipynb": b"4"}
    assert list(submitted(listed, "s3")) == ["untitled.ipynb"]
    assert (done.platform, list(done.waiting)) == ("plain", ["copied.ipynb"])


def test_namesakes_wait_until_they_are_assigned(listed, capsys):
    assert command(listed, "collect", download(listed, TWINS)) == 1
    assert "'Twin Sample_72' could be a_b (Twin Sample) or s3 (Twin Sample)" in capsys.readouterr().out
    assert not snapshot(listed)
    assert command(listed, "collect", "--assign", "Twin Sample_72=s3", "--assign", "Twin Sample_73=") == 0
    assert submitted(listed, "s3") == {"hw.ipynb": b"of a_b"}
    command(listed, "collect", "--assign", f"Twin Sample_72={ODD}")
    assert (submitted(listed, ODD), submitted(listed, "s3")) == ({"hw.ipynb": b"of a_b"}, {})
    assert command(listed, "collect", "--assign", "Twin Sample_72=s33") == 2
    assert "did you mean 's3'" in capsys.readouterr().err


def test_a_namesake_who_is_not_on_the_roster_takes_nobodys_place(listed):
    done = take(listed, {f"Absent Sample_{n}_assignsubmission_file/hw.ipynb": str(n) for n in (1, 2)})
    assert (done.present, len(done.waiting)) == ([], 2)


def test_the_worksheet_tells_namesakes_apart_and_gives_times(listed, tmp_path):
    (tmp_path / "sheet.csv").write_bytes(GERMAN.encode("cp1252"))
    done = take(listed, TWINS, worksheet=tmp_path / "sheet.csv")
    assert submitted(listed, "a_b") == {
        "hw.ipynb": b"of a_b",
        "timestamp.txt": b"2027-03-01 18:05:00.000000 UTC",
    }
    assert submitted(listed, "s3") == {"hw.ipynb": b"of s3"}
    assert any("'02/03/2027 13:05', are unclear" in remark for remark in done.remarks)
    assert take(listed, TWINS).changed == []
    with pytest.raises(InputError, match="another assignment's"):
        take(listed, {"A_1_assignsubmission_file/hw.ipynb": b""}, worksheet=tmp_path / "sheet.csv")


def test_collecting_again_is_harmless_and_an_older_download_undoes_nothing(listed):
    old, new = {"x_101_900_hw.ipynb": b"old", "x_101_901_data.csv": b"old"}, {"x_101_950_hw-1.ipynb": b"new"}
    take(listed, old)
    assert take(listed, new).changed == ["007"]
    assert submitted(listed, "007") == {"hw-1.ipynb": b"new"}
    before = snapshot(listed)
    for members in (new, old, {"x_101_800_hw.ipynb": b"oldest"}):
        assert take(listed, members).changed == []
    assert snapshot(listed) == before


def test_what_was_changed_by_hand_is_never_lost(listed):
    take(listed, {"x_101_900_hw.ipynb": b"first"})
    (listed.folder("submitted", "007", NAME) / "hw.ipynb").write_bytes(b"mended")
    take(listed, {"x_101_900_hw.ipynb": b"first"})
    assert submitted(listed, "007") == {"hw.ipynb": b"mended"}
    take(listed, {"x_101_901_hw.ipynb": b"second"})
    assert [p.read_bytes() for p in listed.root.glob(f"collected/{NAME}/replaced/*/*")] == [b"mended"]


def test_one_students_bad_file_stops_nobody(listed, tmp_path):
    hostile = zipped({"../out.ipynb": "x"})
    folder = download(listed, {"x_101_1_hw.zip": hostile, "x_102_2_hw.ipynb": b"fine"}, "folder")
    (tmp_path / "private").write_text("not handed in")
    (folder / "x_103_3_hw.ipynb").symlink_to(tmp_path / "private")
    done = collect(listed, NAME, Request(folder))
    assert (submitted(listed, "007"), done.present) == ({"hw.zip": hostile}, ["007", "a_b"])
    assert "is a link" in done.waiting["x_103 (unread)"]


def test_names_that_collide_are_both_kept(listed):
    take(listed, {"x_101_1_a.txt": b"1", "x_101_2_A.txt": b"2", f"x_101_3_{'é' * 200}.txt": b"3"})
    assert sorted(submitted(listed, "007").values()) == [b"1", b"2", b"3"]


def test_canvas_ids_are_learnt_by_name_and_unlearnt_when_corrected(bare):
    enrol(bare, 'id,name\ns1,"O\'Sample, Zoë"\ns2,Other Sample\n')
    take(bare, {"osamplezoe_55_1_hw.ipynb": b"work"})
    assert roster.load(bare).by("canvas", "55") == {"s1"}
    collect(bare, NAME, Request(assign={"osamplezoe_55": "s2"}))
    assert roster.load(bare).by("canvas", "55") == {"s2"}


def test_without_a_roster_those_who_hand_in_are_enrolled(bare):
    done = take(
        bare, {f"x_{n}_{n}_hw.ipynb": notebook(who) for n, who in enumerate(["007", "s3", "s3", ""], 1)}
    )
    assert (roster.enrolled(bare), list(done.waiting)) == (["007"], ["x_2", "x_3", "x_4"])


def test_without_a_source_the_inbox_is_taken(listed, capsys):
    assert command(listed, "collect") == 0
    assert "Submissions: 0" in capsys.readouterr().out
    (listed.root / "inbox" / NAME).mkdir(parents=True)
    (listed.root / "inbox" / NAME / "submissions.zip").write_bytes(zipped({"x_101_1_hw.ipynb": b"1"}))
    (listed.root / "inbox" / NAME / "s3.zip").write_bytes(zipped({"x_102_1_hw.ipynb": b"forged"}))
    assert collect(listed, NAME, Request()).present == ["007", "s3"]


def test_bad_sources_are_named(listed, tmp_path):
    (tmp_path / "cut.zip").write_bytes(zipped({"a": "b"})[:20])
    sources = {
        tmp_path / "absent.zip": "cannot read",
        tmp_path / "cut.zip": "cut short",
        download(listed, {}): "holds no files",
        download(listed, {"../x_101_1_hw.ipynb": b""}): "outside",
        listed.root: "the course itself",
    }
    for source, message in sources.items():
        with pytest.raises(InputError, match=message):
            collect(listed, NAME, Request(source))


def test_dates_in_plain_names_are_not_canvas_ids(listed):
    done = take(listed, {f"{who}_2027_12_1_hw.ipynb": who for who in ("s3", "s5")})
    assert (done.platform, done.present) == ("plain", ["s3", "s5"])
    assert submitted(listed, "s3") == {"s3_2027_12_1_hw.ipynb": b"s3"}


def test_anonymous_canvas_uploads_are_matched_by_the_notebook(bare):
    enrol(bare, "id,name\n007,Zoë Sample\n")
    done = take(bare, {"LATE_anon_aB3dE_900_hw.ipynb": notebook("007")})
    assert (done.platform, list(submitted(bare, "007"))) == ("canvas", ["hw.ipynb"])


ANONYMOUS = {"anon_Ab3xZ_7001_hw.ipynb": "007", "LATE_anon_Qr7tU_7002_hw.ipynb": "s3"}


def test_anonymous_uploads_are_matched_though_the_roster_has_canvas_ids(listed):
    done = take(listed, {name: notebook(who) for name, who in ANONYMOUS.items()})
    assert (done.present, done.waiting) == (["007", "s3"], {})
    assert "anon_Ab3xZ was matched to 007 by the id typed in its notebook" in done.remarks


def test_names_shown_later_outweigh_the_id_typed_in_an_anonymous_upload(listed):
    take(listed, {"anon_Ab3xZ_7002_hw.ipynb": notebook("007", 3)})
    done = take(listed, {"z_101_7001_hw.ipynb": notebook("007"), "t_103_7002_hw.ipynb": notebook("007", 3)})
    assert done.waiting == {}
    assert submitted(listed, "007") == {"hw.ipynb": notebook("007")}
    assert submitted(listed, "s3") == {"hw.ipynb": notebook("007", 3)}


def test_two_anonymous_uploads_with_one_id_both_wait(listed):
    done = take(listed, dict.fromkeys(ANONYMOUS, notebook("007")))
    assert (done.present, len(done.waiting)) == ([], 2)
