"""From `robolib bank new` to marks, for an exercise on the instructor's own robot."""

import csv

import nbformat
import pytest

from robolib.course.authoring import worked

URDF = """<robot name="lab"><link name="base"/><link name="arm"/><link name="hand"/>
<joint name="turn" type="revolute"><parent link="base"/><child link="arm"/><origin xyz="0 0 HEIGHT"/>
<axis xyz="0 1 0"/><limit lower="0" upper="2" effort="1" velocity="1"/></joint>
<joint name="slide" type="prismatic"><parent link="arm"/><child link="hand"/><origin xyz="0.3 0 0"/>
<axis xyz="1 0 0"/><limit lower="0" upper="0.2" effort="1" velocity="1"/></joint></robot>"""


def urdf(folder, height):
    folder.mkdir()
    (folder / "lab.urdf").write_text(URDF.replace("HEIGHT", str(height)))
    return folder / "lab.urdf"


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["numeric", "function", "written"])
def test_a_new_exercise_verifies_as_it_is_written(instructor, kind):
    assert instructor.run("bank", "new", "20-lab/first", "--kind", kind) == 0
    assert instructor.run("bank", "verify", "--variants", 3) == 0, instructor.output
    assert "ok     20-lab/first" in instructor.output


@pytest.mark.parametrize(
    "bad", ["first", "../up/first", "20-lab/2nd", "20-lab/class", "03-rigid-motions/cell"]
)
def test_a_bad_or_taken_id_writes_nothing(instructor, bad):
    assert instructor.run("bank", "new", bad) == 2
    assert not (instructor.root / "bank").exists()


@pytest.mark.slow
def test_two_robots_in_files_of_one_name_reach_the_release_the_sandbox_and_the_solutions(
    instructor, tmp_path
):
    assert instructor.run("bank", "new", "20-lab/low", "--urdf", urdf(tmp_path / "a", 0.2)) == 0
    high = urdf(tmp_path / "b", 0.9)
    assert instructor.run("bank", "new", "20-lab/high", "--kind", "function", "--urdf", high) == 0
    (instructor.root / "bank/20-lab/low/answers.py.bak").write_text("left by an editor")
    assert instructor.run("bank", "verify", "--variants", 3) == 0, instructor.output
    instructor.set('[assignments.lab]\nexercises = ["20-lab/low", "20-lab/high"]')
    for command in (["release"], ["sample", "--students", 1], ["grade", "--workers", 1], ["export"]):
        assert instructor.run("course", command[0], "lab", *command[1:]) == 0, instructor.output
    released = instructor.root / "release/lab"
    assert sorted(path.name for path in released.iterdir()) == ["lab.ipynb", "lab.urdf", "lab_20.urdf"]
    assert (released / "lab_20.urdf").read_text() == high.read_text()
    assert "`lab_20.urdf`" in nbformat.writes(nbformat.read(released / "lab.ipynb", 4))
    with (instructor.root / "reports/lab-grades.csv").open(encoding="utf-8-sig") as file:
        assert [(row["score"], row["notes"]) for row in csv.DictReader(file)] == [("8", "")]
    assert "lab_20.urdf" in worked.solve(instructor.master("lab").graded[1], "s001").markdown


def test_files_past_the_limit_are_refused(instructor):
    assert instructor.run("bank", "new", "20-lab/big") == 0
    (instructor.root / "bank/20-lab/big/scan.csv").write_bytes(b"0" * 2_000_001)
    assert instructor.run("bank", "verify") == 1
    assert "scan.csv goes past" in instructor.output


@pytest.mark.slow
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_saved_on_windows_give_the_same_assignment(instructor, encoding):
    assert instructor.run("bank", "new", "20-lab/first") == 0
    instructor.set('[assignments.lab]\nexercises = ["20-lab/first"]')
    clean = instructor.master("lab")
    for path in (instructor.root / "bank/20-lab/first").iterdir():
        path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert instructor.master("lab") == clean
