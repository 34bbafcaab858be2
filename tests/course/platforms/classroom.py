"""A small made-up class, and downloads in each platform's form."""

import csv
import functools
import io
import shutil
import zipfile
from pathlib import Path

import nbformat

from robolib.course import cli, sample
from robolib.course.authoring import reader
from robolib.course.directory import Course
from robolib.course.records import roster

NAME = "98-reach"
MASTER = Path(__file__).with_name(f"{NAME}.md")
SETTINGS = f"""\
timezone = "America/Toronto"
chapters = []
[late]
percent_per_day = 10
[assignments.{NAME}]
due = 2027-02-12 23:59:59
"""
ROSTER = """\
id,first name,last name,email,canvas id
007,Zoë,Sample-One,one@example.org,101
a_b,Twin,Sample,two@example.org,102
s3,Twin,Sample,three@example.org,103
"=x/y [1]",<i>Odd</i>,=SUM(A1),odd@example.org,104
s5,Absent,Sample,five@example.org,105
"""
ODD = "=x/y [1]"


def make_course(root):
    (root / "masters" / NAME).mkdir(parents=True)
    shutil.copy(MASTER, root / "masters" / NAME)
    (root / "course.toml").write_text(SETTINGS)
    (root / "course.secret").write_text("a secret for tests")
    return Course.create(root)


def enrol(course, text=ROSTER, **options):
    path = course.root.parent / "roster.csv"
    path.write_text(text, encoding="utf-8")
    return roster.update(course, path, **options)


def with_settings(course, text):
    (course.root / "course.toml").write_text(text)
    return Course.open(course.root)


@functools.cache
def notebook(who, factor=2):
    answers = {} if factor == 2 else {"double": f"def twice(x):\n    return {factor} * x"}
    return nbformat.v4.writes(sample.filled(reader.load(MASTER), who, answers)).encode()


def zipped(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return content.getvalue()


def download(course, members, form="zip"):
    """The members as a zip, unzipped, or zipped again inside a folder as macOS does."""
    path = course.root.parent / f"download-{len(list(course.root.parent.glob('download-*')))}"
    if form == "folder":
        zipfile.ZipFile(io.BytesIO(zipped(members))).extractall(path)
        return path
    if form == "rezipped":
        members = {f"all/{name}": data for name, data in members.items()} | {"__MACOSX/all/._x": "clutter"}
    path.write_bytes(zipped(members))
    return path


def command(course, name, *arguments):
    return cli.main(["course", name, NAME, *map(str, arguments), "--course", str(course.root)])


def submitted(course, who):
    folder = course.folder("submitted", who, NAME)
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def table(course, name):
    with (course.root / "reports" / f"{NAME}-{name}").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def mark_by_hand(course, key, cell, score, comment=None):
    with course.gradebook() as gradebook:
        grade = gradebook.find_grade(cell, NAME, NAME, key)
        grade.manual_score, grade.needs_manual_grade = score, False
        if comment:
            gradebook.find_comment(cell, NAME, NAME, key).manual_comment = comment
        gradebook.db.commit()
