"""The notebooks and files that students download."""

import dataclasses
import io
import zipfile

import pytest

from robolib.course import content
from robolib.course.authoring import reader
from robolib.course.directory import Course
from robolib.course.site import claims, kit, render, runnable, selection, source
from robolib.course.site.edition import Assignment, Edition

WARNING = "Warning: with these values, a claim of the book does not hold:"


@pytest.mark.parametrize(
    ("code", "printed"),
    [
        ("assert x == 2", []),
        ("assert x > 2 or x < 0  # a comment", ["x > 2 or x < 0"]),
        ("assert x == 2 or x < 0", []),
        ("θ = 'é'\nassert θ == 'e', f'it is {θ}'", ["θ == 'e' it is é"]),
        ("for k in range(3):\n    assert (k <\n            x)\n    assert k < 5", ["k < x"]),
        ("def f():\n    assert not x\n    return 1\nassert f() == 1;", ["not x"]),
        ("assert x == 3 and \\\n    x > 0", ["x == 3 and x > 0"]),
        ("text = '''\nassert False\n'''\nassert 'assert False' in text", []),
    ],
)
def test_a_broken_claim_warns_and_the_cell_goes_on(code, printed, capsys):
    exec(claims.as_warnings(f"{code}\nprint('the widget')"), {"x": 2})
    assert capsys.readouterr().out.splitlines() == [
        *(f"{WARNING} {claim}" for claim in printed),
        "the widget",
    ]


def test_a_cell_with_a_magic_keeps_it():
    assert claims.as_warnings("%time f()\nassert ok").startswith("%time f()\nif not ok:\n    print(")


@pytest.mark.parametrize(
    ("myst", "markdown"),
    [
        (":::{div} wide\n:name: t\n| a |\n| - |\n:::", "| a |\n| - |"),
        ("::::{div}\n:::{div} inner\nText\n:::\n::::", "Text"),
        ("% a comment\nText", "Text"),
        ("within $\\pm$`limit` or `a`$^2$", "within $\\pm$ `limit` or `a` $^2$"),
        ("`$HOME` and `a$`", "`$HOME` and `a$`"),
    ],
)
def test_a_notebooks_text_is_plain_markdown(myst, markdown):
    assert runnable.plain(myst, {}, {}) == markdown


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("```{figure} arm.png\n```", "```{figure} arm.png"),
        (":::{glossary}\nA\n:::", ":::{glossary}"),
        ("Press {kbd}`Enter`.", "{kbd}`"),
        ("Twist\n: A velocity.", ": A velocity."),
        ("A note.[^1]", "[^1]"),
        ("```{code-cell}\nx = 1; assert x\n```", "on a line of its own"),
        ("Write `{label}` or $x^{{ a }}$.\n\n```text\n:::{div}\n```", None),
    ],
)
def test_what_a_notebook_cannot_show_is_a_fault_of_the_page(text, fault, tmp_path):
    (tmp_path / "05-page.md").write_text(text)
    found = list(runnable.faults(source.read(tmp_path / "05-page.md")))
    assert [each.endswith(fault) for each in found] == ([True] if fault else [])


def test_files_lie_beside_the_notebooks_unless_a_name_means_two_things(monkeypatch):
    monkeypatch.setattr(kit, "wheel", lambda: b"")
    first = {"arm.urdf": b"same", "lab.urdf": b"one", "Map.csv": b"one", "data": b"", "hw2.ipynb": b"data"}
    second = {"arm.urdf": b"same", "lab.urdf": b"two", "map.csv": b"two", "data/log.csv": b"1,2"}
    assignments = tuple(
        Assignment(name, render.notebook([]), 1, files=tuple(files.items()))
        for name, files in {"hw1": first, "hw2": second}.items()
    )
    served = kit.files(Edition(content.root(), "Any", assignments=assignments), {})
    with zipfile.ZipFile(io.BytesIO(served[kit.ZIP])) as archive:
        held = {name.partition("/assignments/")[2]: archive.read(name) for name in archive.namelist()}
    assert held.keys() - {""} == {"hw1.ipynb", "hw2.ipynb", "arm.urdf", "data/log.csv"}
    assert held["data/log.csv"] == b"1,2"
    assert b"nbformat" in held["hw2.ipynb"]


def test_an_exercises_file_has_the_name_that_its_assignment_gave_it(tmp_path, monkeypatch):
    name = "03-rigid-motions"
    master = reader.load(content.masters()[name])
    first = master.graded[0]
    code = dataclasses.replace(first.code, files={"a.csv": b"1", "b.csv": b"2"}, renamed={"a.csv": "a-2.csv"})
    items = tuple(dataclasses.replace(item, code=code) if item is first else item for item in master.items)
    monkeypatch.setattr(Course, "master", lambda *_, keep: dataclasses.replace(master, items=items))
    (tmp_path / "course.toml").write_text(f"[assignments.{name}]\n")
    (assignment,) = selection.of_course(tmp_path).assignments
    assert assignment.files[:2] == (("a-2.csv", b"1"), ("b.csv", b"2"))


def test_an_assignment_made_from_the_bank_is_set_on_the_chapter_of_each_exercise(tmp_path):
    chapters = ("03-rigid-motions", "05-velocity-kinematics")
    (tmp_path / "course.toml").write_text(
        f'chapters = ["{chapters[0]}"]\n[assignments.hw4]\ntitle = "Homework 4"\n'
        f'exercises = ["{chapters[1]}/crane", "{chapters[0]}/pendant"]\n'
    )
    (assignment,) = selection.of_course(tmp_path).assignments
    assert (assignment.name, assignment.title) == ("hw4", "Homework 4")
    assert (assignment.reading, assignment.absent) == (chapters, chapters[1:])
    crane, pendant = (
        cell.source for cell in assignment.notebook.cells if cell.source.startswith("hw.check(")
    )
    assert "link=" not in crane
    assert f'link="../chapters/chapter-{chapters[0]}.ipynb#' in pendant
