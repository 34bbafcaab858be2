"""The autograder zip, by running its scripts in Gradescope's layout."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from robolib.course import cli, files
from robolib.course.grading.gradescope.run import student
from robolib.course.records import roster
from tests.course.grading import drill
from tests.course.grading.drill import NAME, PLANAR, notebook

ALIASES = {"s1": ["s1", "ana@example.org"], "s2": ["s2", "ben@example.org"], "s3": ["s3"]}
PAIR = [{"email": "ana@example.org"}, {"email": "Ben@example.org", "sid": None}]


@pytest.mark.parametrize("users", [PAIR, PAIR[::-1]])
@pytest.mark.parametrize(
    ("aliases", "typed", "expected"),
    [
        (ALIASES, "S2", "s2"),
        (ALIASES, "s1", "s1"),
        (ALIASES, "ben@example.org", "s2"),
        (ALIASES, "s3", "s1"),  # Not a member.
        (ALIASES, "", "s1"),
        ({}, "ana", "ana"),
    ],
)
def test_a_group_is_graded_with_the_id_of_the_member_who_typed_it(users, aliases, typed, expected):
    assert student(aliases, users, typed) == expected


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="Gradescope runs Linux")
def test_setup_and_run(course, tmp_path):
    files.write(tmp_path / "class.csv", "id,email\n007,one@example.edu\n")
    roster.update(course, tmp_path / "class.csv")
    assert cli.main(drill.command(course, name="gradescope")[3:]) == 0
    root = tmp_path / "autograder"
    with zipfile.ZipFile(course.root / "gradescope" / f"{NAME}-autograder.zip") as archive:
        assert archive.getinfo("run_autograder").external_attr >> 16 & 0o111
        assert not any(b"a secret for tests" in archive.read(name) for name in archive.namelist())
        archive.extractall(root / "source")
    Path(shutil.copy(root / "source" / "run_autograder", root)).chmod(0o755)
    # This Python has the packages already, so that setup.sh installs nothing.
    path = os.pathsep.join([str(Path(sys.executable).parent), os.defpath])
    environment = {"PATH": path, "AUTOGRADER_ROOT": str(root), "HOME": str(tmp_path), "PIP_NO_INDEX": "1"}
    subprocess.run(["bash", root / "source" / "setup.sh"], env=environment, check=True)
    files.write(
        root / "submission_metadata.json", json.dumps({"users": [{"email": "One@example.edu", "id": 5}]})
    )

    def run(content):
        files.write(root / "submission" / "mine (1).ipynb", content)
        subprocess.run([root / "run_autograder"], env=environment, check=True)
        return json.loads((root / "results" / "results.json").read_text())

    results = run(drill.encoded(notebook("7", measure=PLANAR)))
    assert results["score"] == 6
    assert [(test["score"], test["max_score"]) for test in results["tests"]] == [(1, 1), (1, 2), (4, 4)]
    assert "Use every entry." in results["tests"][1]["output"]
    assert {test["visibility"] for test in results["tests"]} == {"after_published"}
    assert "graded with the id 007" in results["output"]
    assert "the id '7'" in results["output"]
    assert "score" not in results["output"]
    assert "is a PDF" in run(b"%PDF")["output"]

    pair = [{"email": "one@example.edu"}, {"email": "two@example.edu", "sid": "s2"}]
    files.write(root / "submission_metadata.json", json.dumps({"users": pair}))
    assert "graded with the id s2" in run(drill.encoded(notebook("s2")))["output"]
