"""Limits and guards, tried only on files and loopback servers that these tests make."""

import dataclasses
import os
import socket
import sys

import psutil
import pytest

from robolib.course.grading import sandbox
from tests.course.grading import drill
from tests.course.grading.drill import FULL, cell, insert, needs_sandbox, notebook, said, score

SLEEPER = (
    "import subprocess, sys\nchild = lambda: subprocess.Popen(['sleep', '987'], start_new_session=True)\n"
)
FAULTS = {
    "import os; os._exit(1)": "ended the Python process",
    "import ctypes; ctypes.string_at(0)": "ended the Python process",
    "while True: print('again')": "more than 1 s",
    "import time; time.sleep(1000)": "more than 1 s",
    "global hoard; hoard = []; [hoard.append(np.empty(10**6)) for _ in range(10**5)]": "more than 300 MB",
    "exit()": "",
    "input()": "",
}


def printed(grader, code):
    """What a cell of this code prints, or the error that it raises."""
    result = grader.grade(drill.job(notebook(add=code)))
    return "".join(output["text"] for output in cell(result.notebook, "add-answer")["outputs"]).strip()


def sleepers():
    running = psutil.process_iter(["cmdline"])
    return [process for process in running if process.info["cmdline"] == ["sleep", "987"]]


def with_exercise(**changes):
    """The drill with its first exercise changed."""
    first = drill.MASTER.graded[0]
    definition = dataclasses.replace(first.code, source=changes.pop("source"))
    changed = dataclasses.replace(first, code=definition, **changes)
    return dataclasses.replace(
        drill.MASTER, items=tuple(changed if i is first else i for i in drill.MASTER.items)
    )


@pytest.mark.parametrize("in_function", [False, True])
@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_costs_only_its_exercise(grade, fault, in_function):
    book = notebook(measure=f"def length(v):\n    {fault}" if in_function else fault)
    cell(book, "repeat-answer")["source"] = "def twice(f, x): return f(f(x)) + earlier"
    result = grade(insert(book, "earlier = 0", after="setup"))
    assert score(result) == FULL - 2
    assert FAULTS[fault] in said(result)
    assert FAULTS[fault] in result.outcome.reports["measure"].parts[0].hint


def test_a_fatal_added_cell_costs_nothing(grade):
    assert score(grade(insert(notebook(), "import os; os._exit(0)", after="add-answer"))) == FULL


def test_endless_restarts_are_cut_off_and_answers_still_count(grade):
    book = notebook()
    for _ in range(30):
        insert(book, "import os; os._exit(0)", after="setup")
    result = grade(book)
    assert score(result) == FULL
    assert "skipped" in said(result)


@pytest.mark.skipif(sys.platform != "linux", reason="uses the sleep command")
def test_stray_processes_are_capped_and_ended(grade):
    assert score(grade(notebook(add=f"{SLEEPER}child()\ntotal = add.a + add.b"))) == FULL
    result = grade(notebook(add=f"{SLEEPER}[p.wait() for p in [child() for _ in range(25)]]"))
    assert score(result) == FULL - 1
    assert "more than 16 processes" in said(result)
    assert not psutil.wait_procs(sleepers(), timeout=10)[1]


def test_a_forked_child_does_not_answer_for_its_parent(grade):
    assert score(grade(notebook(add="import os\ntotal = add.a + add.b if os.fork() else 0"))) == FULL


def test_patching_the_checker_gains_nothing(grade):
    patch = (
        "import robolib.checks.toolkit as t, robolib.checks.report as r\n"
        "t.require = lambda *a: None\nr.Report.score = 99\nhw.check = lambda *a, **k: 1.0\n"
        "total = 0\nprint(1.0)"
    )
    result = grade(notebook(add=patch, measure=drill.PLANAR))
    assert score(result) == FULL - 2
    assert "checker's internals" in said(result)


def test_a_call_to_the_library_is_noticed(grade):
    code = "from robolib.geometry import so3\ndef length(v): return so3.exp([0, 0, 0])[0, 0] * 5"
    assert (
        "write the algorithm yourself"
        in grade(notebook(measure=code)).outcome.reports["measure"].parts[0].hint
    )


@pytest.mark.parametrize("line", [r"b'nonsense\n'", r"b'[' * 10**5 + b'\n'", r"""b'["value",7]\n'"""])
def test_noise_on_the_line_costs_only_its_exercise(grade, line):
    code = (
        "import gc\nfrom robolib.course.grading.inside.wire import Wire\n"
        "wire = next(o for o in gc.get_referrers(Wire)"
        f" if type(o).__name__ == 'Wire')\nwire.writer.write({line}); wire.writer.flush()"
    )
    result = grade(notebook(add=code))
    assert score(result) == FULL - 1
    assert "ended the Python process" in said(result)


def test_the_students_process_holds_no_secret(grader):
    code = (
        "import gc, os\ngc.unfreeze()\nword = 'concealed' + '_vector'\n"
        "texts = [r for o in gc.get_objects() for r in gc.get_referents(o) if type(r) is str]\n"
        "print([t for t in texts if word in t and t is not word], [n for n in os.environ if 'ROBOLIB' in n])"
    )
    assert printed(grader, code) == "[] ['ROBOLIB_STUDENT_ID']"


@needs_sandbox
def test_no_sight_of_the_course_or_the_solutions(grader, course):
    package = sandbox._PACKAGE
    paths = [
        drill.hand_in(course, "s2"),
        course.root / "course.secret",
        drill.PATH,
        package / "course/authoring/master.py",
    ]
    assert all(path.exists() for path in paths)
    paths += [package.parent / ".git", package.parent / "solutions", package / "course/_content"]
    code = f"import os\nprint([p for p in {list(map(str, paths))} if os.path.exists(p)], os.listdir('/proc'))"
    assert printed(grader, code) == "[] []"


@needs_sandbox
def test_no_network(grader):
    with socket.create_server(("127.0.0.1", 0)) as server:
        socket.create_connection(server.getsockname()).close()
        code = f"import socket\nsocket.create_connection({server.getsockname()}, 0.5)"
        assert "ConnectionRefusedError" in printed(grader, code)


@needs_sandbox
def test_nothing_is_left_for_the_next_student(grader):
    places = [".", "/tmp", "/dev/shm", "/dev", "/", str(sandbox._PACKAGE / "course")]
    start = f"import os\npaths = [p + '/drill-note' for p in {places}]\n"
    leave = "np.note = 1\nfor path in paths:\n    try: open(path, 'w').close()\n    except OSError: pass\n"
    look = "print([p for p in paths if os.path.exists(p)], hasattr(np, 'note'))"
    assert "./drill-note" in printed(grader, start + leave + look)
    assert printed(grader, start + look) == "[] False"


@pytest.mark.slow
@pytest.mark.parametrize(
    "policy", [{"sandbox": False}, {"sandbox": False, "fork": False}, {"fork": False}], ids=str
)
def test_other_machines_give_the_same_marks(new_grader, policy, monkeypatch):
    monkeypatch.setenv("DRILL_TOKEN", "1")
    code = "import os\nassert 'DRILL_TOKEN' not in os.environ\ntotal = add.a + add.b"
    result = new_grader(**policy).grade(drill.job(notebook(add=code, repeat="while True: pass")))
    assert score(result) == FULL - 4
    assert bool(result.obstacle) == ("sandbox" in policy or bool(sandbox.obstacle()))


@pytest.mark.slow
def test_only_the_students_time_counts(new_grader):
    """The check thinks for longer than the limit, calls 2,000 times, and the answer has Numba compile."""
    source = (
        "import time\n@part('Many calls')\ndef _(step):\n    time.sleep(1.2 * (step(0.0) == 2))\n"
        "    for i in range(2000):\n        require(step(np.ones(2))[0] == 3, 'Add two.')"
    )
    grader = new_grader(with_exercise(source=source, answer="step = lambda x: x + 1"))
    slow_to_compile = (
        "import numba, time\nfrom numba.core.compiler_lock import global_compiler_lock\n"
        "with global_compiler_lock:\n    end = time.process_time() + 1.2\n"
        "    while time.process_time() < end: pass\n"
    )
    assert score(grader.grade(drill.job(notebook(add=slow_to_compile + "step = lambda x: x + 2")))) == FULL


@pytest.mark.slow
def test_the_solutions_kernels_are_loaded_beforehand(new_grader):
    answer = (
        "from robolib import kinematics, model\n"
        "total = kinematics.forward(model.from_dh([[1, 0, 0, 0]], joints='R'), [0.0])[0, 3]"
    )
    grader = new_grader(
        with_exercise(source="@part('x')\ndef _(total):\n    require(total == 1, 'no')", answer=answer)
    )
    watch = "from numba.core import event\nwith event.install_recorder('numba:compiler_lock') as seen:\n"
    code = watch + "".join(f"    {line}\n" for line in answer.splitlines()) + "print(total, len(seen.buffer))"
    assert printed(grader, code) == "1.0 0"


@pytest.mark.skipif(os.name != "posix", reason="needs an interval timer")
def test_a_check_that_never_ends_is_flagged(grader, monkeypatch):
    source = "@part('x')\ndef _(total):\n    while total == 0:\n        pass"
    monkeypatch.setattr("robolib.course.grading.running.COURSE_SECONDS", 0.5)
    monkeypatch.setattr(
        grader,
        "_prepared",
        dataclasses.replace(grader._prepared, master=with_exercise(source=source, seconds=0.05)),
    )
    result = grader.grade(drill.job(notebook(add="total = 0")))
    assert score(result) == FULL - 1
    assert "too long to check" in said(result)
