"""Brightspace from its grade export to the two files that go back."""

import zipfile

import pytest

from robolib.course.platforms.collect import Request, collect
from robolib.course.records import ledger, roster
from robolib.course.records.people import Person
from tests.course.platforms.classroom import NAME, command, download, enrol, notebook, submitted, table

COLUMN = "Reach Points Grade <Numeric MaxPoints:20 Weight:12.5 Category:Week 3 CategoryWeight:40>"
EXPORT = f"""\
OrgDefinedId,Username,Last Name,First Name,Email,Reach quiz Points Grade <Numeric MaxPoints:5>,{COLUMN},\
End-of-Line Indicator
#00910001,#aalder,Alder,Ana,ana@example.org,4,,#
#00910002,#bbirch,Birch-Sample,Bén,ben@example.org,5,,#
#00910003,#ccedar,Cedar,Cy,cy@example.org,,,#
"""


@pytest.fixture
def course(bare):
    enrol(bare, EXPORT)
    return bare


def take(course, members, form="zip"):
    return collect(course, NAME, Request(download(course, members, form)))


def test_ids_lose_their_hash(bare):
    assert "'Username', such as aalder" in enrol(bare, EXPORT)[0]
    assert roster.load(bare).people["aalder"].get("number") == "00910001"
    enrol(bare, "OrgDefinedId,End-of-Line Indicator\n#00910001,#\n#00910004,#\n")
    assert roster.enrolled(bare) == ["00910004", "aalder", "bbirch", "ccedar"]


def test_ids_enrolled_with_their_hash_keep_it_and_so_their_variants(bare):
    roster.save(bare, [Person("#aalder", {"login": "#aalder"})], listed=True)
    enrol(bare, "Username,End-of-Line Indicator\n#aalder,#\n")
    assert roster.enrolled(bare) == ["#aalder"]


@pytest.mark.parametrize("form", ["zip", "folder", "rezipped"])
@pytest.mark.parametrize("joint", ["/", " - "])
def test_the_latest_attempt_counts_by_its_time_not_its_name(course, form, joint):
    members = {
        f"51-900 - Ana Alder - Feb 12, 2027 926 AM{joint}old.ipynb": b"old",
        f"51-900 - Ana Alder - Feb 12, 2027 1159 PM{joint}hw - 2027 final.ipynb": b"new",
        f"51-900 - Ana Alder - Feb 12, 2027 1159 PM{joint}index.html": b"hers",
        "index.html": b"<p>Please mark the second one.",
    }
    done = take(course, members, form)
    assert (done.platform, done.present, done.waiting) == ("brightspace", ["aalder"], {})
    assert submitted(course, "aalder") == {
        "hw - 2027 final.ipynb": b"new",
        "index.html": b"hers",
        "timestamp.txt": b"2027-02-13 04:59:00.000000 UTC",
    }
    kept = ledger.folder(course, NAME).glob("index-*.html")
    assert [path.read_bytes() for path in kept] == [members["index.html"]]
    assert take(course, members, form).changed == []


@pytest.mark.parametrize(
    ("sender", "owner"),
    [
        ("Birch-Sample, Ben - ", "bbirch"),
        ("Bén Birch-Sample- ", "bbirch"),
        ("bbirch Bén Birch-Sample - ", "bbirch"),
        ("Benjamin Birch 00910002 - ", "bbirch"),
        ("Anonymous User 7 - ", "ccedar"),  # By the notebook.
        ("Ana Alder Stranger - ", None),
        ("Ana Alder 00919999 - ", None),
        ("Cy Stranger - ", None),
    ],
)
def test_senders(course, sender, owner):
    done = take(course, {f"52-900 - {sender}Feb 1, 2027 100 PM/hw.ipynb": notebook("ccedar")})
    assert done.present == ([owner] if owner else [])


def test_namesakes_wait(course):
    done = take(course, {f"{n}-900 - Ana Alder - Feb 1, 2027 100 PM/hw.ipynb": str(n) for n in (51, 77)})
    assert (done.present, list(done.waiting)) == ([], ["51-900 - Ana Alder", "77-900 - Ana Alder"])


def test_teams_and_unclear_times_are_flagged(course):
    members = {
        "8-900 - Group 2 - Ana Alder - Feb 1, 2027 100 PM/hw.ipynb": b"1",
        "53-900 - Cy Cedar - 02-03-2027 1300/hw.ipynb": b"2",
    }
    take(course, members)
    latest = ledger.load(course, NAME).latest()
    assert "the team Group 2" in latest["aalder"].doubt
    assert "'02-03-2027 1300' is unclear" in latest["ccedar"].doubt


def test_one_command_gives_marks_and_feedback_to_upload(course, tmp_path, capsys):
    folders = [
        "51-900 - Ana Alder - Feb 12, 2027 1159 PM",
        "52-900 - Bén Birch-Sample - Feb 13, 2027 1201 AM",
    ]
    members = {f"{folders[0]}/hw.ipynb": notebook("aalder"), f"{folders[1]}/hw.ipynb": notebook("bbirch")}
    options = ["--workers", "1", "--no-pictures"]
    assert command(course, "run", download(course, members), *options) == 0
    assert table(course, "brightspace.csv") == [
        ["Username", "Reach Points Grade", "End-of-Line Indicator"],
        ["#aalder", "6", "#"],
        ["#bbirch", "5.4", "#"],
    ]
    with zipfile.ZipFile(course.root / "reports" / f"{NAME}-feedback.zip") as bundle:
        assert bundle.namelist() == [f"{folder}/feedback.html" for folder in folders]
        assert b"Ana Alder" in bundle.read(f"{folders[0]}/feedback.html")

    book = tmp_path / "grades.csv"
    book.write_text(EXPORT.replace("5,,#", "5,Exempt,#"), encoding="utf-8-sig")
    assert command(course, "export", "--format", "brightspace", "--worksheet", book) == 0
    assert table(course, "brightspace.csv") == [
        ["Username", COLUMN, "End-of-Line Indicator"],
        ["#aalder", "12", "#"],
    ]
    assert COLUMN in capsys.readouterr().out

    book.write_text(f"OrgDefinedId,{COLUMN},End-of-Line Indicator\n#00910002,,#\n")
    command(course, "export", "--worksheet", book)
    assert [row[:2] for row in table(course, "brightspace.csv")] == [
        ["OrgDefinedId", COLUMN],
        ["#00910002", "10.8"],
    ]
