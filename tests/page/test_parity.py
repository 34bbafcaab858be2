"""In real Pyodide, an exercise gives the numbers, verdicts and hints that it gives in CPython."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from robolib.course.authoring import assembly, catalogue
from robolib.course.authoring.bank import Bank
from robolib.course.site import public, runtime
from tests.page import parity_case

pytestmark = pytest.mark.slow

SAMPLE = (
    "03-rigid-motions/suction",
    "04-forward-kinematics/customer",
    "08-dynamics/deck",
    "12-grasping/wedge",
    "14-actuators-sensors/disc",
)
IN_PAGE = [row["id"] for row in catalogue.rows(Bank()) if row["in_page"]]
NEEDS_MORE = re.compile(r"^\s*(import|from) (scipy|sympy)\b", re.MULTILINE)


class Pyodide:
    """A Node process, which works while CPython does. It is started again if it has ended."""

    def __init__(self, folder):
        self.command = [shutil.which("node"), Path(__file__).with_name("parity.mjs"), folder]
        self.process = None

    def send(self, case):
        if self.process is None:
            pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
            self.process = subprocess.Popen(self.command, encoding="utf-8", **pipes)
        print(case, file=self.process.stdin, flush=True)

    def receive(self):
        found = json.loads(self.process.stdout.readline() or '{"failure": "Node has ended"}')
        if "failure" in found:
            self.close()
            pytest.fail(found["failure"])
        return found

    def close(self):
        if self.process is not None:
            with self.process:
                self.process.kill()
        self.process = None


@pytest.fixture(scope="module")
def pyodide(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pyodide")
    for path, data in runtime.files().items():
        name = "robolib.zip" if path.startswith("robolib-") else Path(path).name
        (folder / name).write_bytes(data)
    node = Pyodide(folder)
    yield node
    node.close()


def without_signed_zeros(value):
    """What is zero but for rounding may have either sign, which also changes how an array is padded."""
    text = re.sub(r"-(0\.?0*)(?![\d.])", r"\1", json.dumps(value, ensure_ascii=False))
    return json.loads(re.sub(r"(?<=[ \[]) +| +(?=\])", "", text))


@pytest.mark.parametrize(
    "exercise_id", [pytest.param(each, marks=() if each in SAMPLE else pytest.mark.full) for each in IN_PAGE]
)
def test_pyodide_agrees_with_cpython(exercise_id, pyodide, tmp_path, monkeypatch, record_property):
    monkeypatch.chdir(tmp_path)  # An exercise writes its files to the working folder.
    item = assembly.alone(Bank().load(exercise_id)).graded[0]
    exercise = public.exercise(item)
    answers = {"blank": exercise["stub"], "solution": item.answer}
    for number, sample in enumerate(item.samples, 1):
        if not NEEDS_MORE.search(sample.source):
            answers[f"sample {number}"] = sample.source
    case = json.dumps({"exercise": exercise, "student": "s001", "answers": answers})

    pyodide.send(case)
    try:
        wanted = json.loads(parity_case.outcome(case))
    finally:
        found = pyodide.receive()

    record_property("seconds in Pyodide", found["seconds"])
    assert found["checks"]["solution"]["status"] == "right", found["checks"]["solution"]
    assert found["checks"]["blank"]["status"] != "right"
    assert found["has drawing"] == wanted["has drawing"]
    assert without_signed_zeros(found["rows"]) == without_signed_zeros(wanted["rows"])
    for name, values in wanted["values"].items():
        assert found["values"][name] == pytest.approx(values, rel=1e-7, abs=1e-9, nan_ok=True), name
    assert without_signed_zeros(found["checks"]) == without_signed_zeros(wanted["checks"])


def test_the_sample_names_exercises_that_run_in_the_page():
    assert set(SAMPLE) <= set(IN_PAGE)
