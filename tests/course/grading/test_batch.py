"""A class at a time: the report, the gradebook, and running again."""

import os
import signal
import socket
import subprocess
import sys
import time

import psutil
import pytest

from robolib.course import cli, files
from robolib.course.directory import student_key
from robolib.course.grading import record
from robolib.course.grading.job import prepare_assignment
from robolib.course.grading.worker import Worker
from robolib.course.records import outcome, roster
from robolib.course.records.marks import results
from tests.course.grading import drill
from tests.course.grading.drill import FULL, NAME, PLANAR, hand_in, marks, notebook


def wait_for(condition, seconds=240):
    end = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < end
        time.sleep(0.02)
    return value


def finished(course):
    return list(course.root.glob(f"autograded/*/{NAME}/results.json"))


def slow_class(course, size):
    """Hands in notebooks that each take a moment, and returns the marks that they deserve."""
    expected = {}
    for number in range(size):
        who, wrong = f"s{number}", number % 2
        book = notebook(who, **{"measure": PLANAR} if wrong else {})
        hand_in(course, who, drill.insert(book, "import time; time.sleep(0.3)", after="setup"))
        expected |= {
            (who, name): (s, None, False) for name, s in {"add": 1, "measure": 2 - wrong, "repeat": 4}.items()
        }
        expected[who, "why"] = (None, None, True)
    return expected


def test_the_closing_report(course, grader, tmp_path):
    files.write(tmp_path / "class.csv", "id\ns1\ns2\ns3\ns4\n")
    roster.update(course, tmp_path / "class.csv")
    paths = [hand_in(course, "s1"), hand_in(course, "s2", b"%PDF"), hand_in(course, "s9")]
    paths.append(hand_in(course, "s3").rename(course.folder("submitted", "s3", NAME) / "my\x1b[2J.ipynb"))
    originals = [path.read_bytes() for path in paths]
    summary = drill.grade(course, grader)
    assert summary.scores == {"s1": FULL, "s3": FULL, "s9": FULL}
    assert (summary.ungraded, summary.missing, list(summary.repairs)) == (["s2"], ["s4"], ["s3"])
    assert "s2: Not graded: 99-drill.ipynb is a PDF" in summary.text(scores=True)
    assert "s9: This id is not on the roster" in summary.text(scores=True)
    assert "\x1b" not in summary.text(scores=True)
    assert {who for who, _ in marks(course)} == {"s1", "s3", "s9"}
    assert not outcome.read(course.folder("autograded", "s2", NAME)).reports
    assert [path.read_bytes() for path in paths] == originals


def test_a_stranger_is_pointed_out_until_enrolled(course, grader, tmp_path):
    files.write(tmp_path / "class.csv", "id\ns1\n")
    roster.update(course, tmp_path / "class.csv")
    hand_in(course, "s9")
    for _ in range(2):
        assert drill.grade(course, grader).attention == {"s9": [roster.STRANGER]}
    assert roster.enrolled(course) == ["s1"]
    (standing,) = results(course, NAME).graded
    assert (standing.total, standing.doubts) == (FULL, (roster.STRANGER,))
    files.write(tmp_path / "class.csv", "id\ns1\ns9\n")
    roster.update(course, tmp_path / "class.csv")
    summary = drill.grade(course, grader)
    assert (summary.attention, summary.unchanged) == ({}, 1)


def test_odd_ids_stay_text(course, grader):
    ids = ["007", "a b, c", "[x]/../y", "=1+1", "Zoë", "it's"]
    for who in ids:
        hand_in(course, who)
    summary = drill.grade(course, grader)
    assert (summary.scores, summary.attention) == (dict.fromkeys(ids, FULL), {})
    assert {who for who, _ in marks(course)} == set(map(student_key, ids))


def test_an_oversized_submission_or_a_link_stops_nothing(course, grader):
    original = hand_in(course, "s1")
    os.truncate(hand_in(course, "s2"), 101_000_000)
    link = hand_in(course, "s3")
    link.unlink()
    link.symlink_to(original)
    summary = drill.grade(course, grader)
    assert (summary.scores, sorted(summary.ungraded)) == ({"s1": FULL}, ["s2", "s3"])
    assert "100 MB" in summary.attention["s2"][0]


def test_only_what_changed_is_graded_again(course, grader):
    for who in ("s1", "s2", "s3"):
        hand_in(course, who)
    drill.grade(course, grader)
    assert drill.grade(course, None).unchanged == 3
    hand_in(course, "s1", notebook("s1", measure=PLANAR))
    (course.folder("autograded", "s2", NAME) / "results.json").write_text("{")
    summary = drill.grade(course, grader)
    assert (summary.unchanged, summary.scores["s1"]) == (1, FULL - 1)
    assert drill.grade(course, grader, force=True).unchanged == 0
    before = marks(course)
    (course.root / "gradebook.db").unlink()
    assert drill.grade(course, grader).unchanged == 0
    assert marks(course) == before


def test_a_resubmission_keeps_the_manual_mark_and_asks_for_a_look(course, grader):
    hand_in(course, "s1")
    drill.grade(course, grader)
    with course.gradebook() as gradebook:
        grade = gradebook.find_grade("why", NAME, NAME, "s1")
        grade.manual_score, grade.needs_manual_grade = 2, False
        gradebook.db.commit()
    hand_in(course, "s1", notebook(measure=PLANAR))
    assert not drill.grade(course, grader).attention
    hand_in(course, "s1", notebook(why="On second thoughts…"))
    assert "manual mark for why" in drill.grade(course, grader).attention["s1"][0]
    hand_in(course, "s1", b"")
    assert "earlier grading" in drill.grade(course, grader).attention["s1"][1]
    assert marks(course)["s1", "why"] == (None, 2, True)


def test_a_deadline_at_local_midnight(course, grader):
    settings = 'timezone = "America/Toronto"\n[late]\npercent_per_day = 50\n'
    settings += f"[assignments.{NAME}]\ndue = 2027-02-12\n"
    files.write(course.root / "course.toml", settings)
    course = type(course).open(course.root)
    for who, clock in {"s1": "04:59:00", "s2": "05:01:00"}.items():
        hand_in(course, who).with_name("timestamp.txt").write_text(f"2027-02-13 {clock} UTC")
    drill.grade(course, grader)
    with course.gradebook() as gradebook:
        penalties = [gradebook.find_submission(NAME, who).late_submission_penalty for who in ("s1", "s2")]
    assert penalties == [0, FULL / 2]


@pytest.mark.parametrize("writes", range(2))
def test_a_crash_between_writes_is_made_good(course, grader, monkeypatch, writes):
    hand_in(course, "s1")
    drill.grade(course, grader)
    expected = marks(course)
    hand_in(course, "s1", notebook(measure=PLANAR))
    allowed = [files.write] * writes
    with monkeypatch.context() as patch, pytest.raises(IndexError):
        patch.setattr(record.files, "write", lambda *arguments: allowed.pop()(*arguments))
        drill.grade(course, grader)
    hand_in(course, "s1")
    assert drill.grade(course, grader).unchanged == 0
    assert marks(course) == expected


@pytest.mark.parametrize(
    ("arguments", "words"),
    [([], "nothing is handed in"), (["--workers", "0"], "--workers"), (["--memory", "1"], "MB")],
)
def test_refusals(course, capsys, arguments, words):
    assert cli.main(drill.command(course, *arguments)[3:]) == 2
    assert words in capsys.readouterr().err


@pytest.mark.slow
def test_a_worker_that_dies_is_replaced():
    worker = Worker(prepare_assignment(drill.MASTER, drill.POLICY))
    try:
        assert not worker.grade(drill.job({})).outcome.reports
        worker._process.kill()
        assert drill.score(worker.grade(drill.job(notebook()))) == FULL
    finally:
        worker.close()


@pytest.mark.slow
def test_killed_and_then_run_twice_at_once(course):
    expected = slow_class(course, 6)
    command = drill.command(course, "--workers", "1")
    with subprocess.Popen(command) as first:
        wait_for(lambda: finished(course))
        family = psutil.Process(first.pid).children(recursive=True)
        first.kill()
    assert len(finished(course)) < 6
    runs = [subprocess.Popen([*command, "--no-sandbox"], stdout=subprocess.PIPE, text=True) for _ in range(2)]
    reports = [run.communicate()[0] for run in runs]
    assert [run.returncode for run in runs] == [0, 0]
    assert marks(course) == expected
    assert sum("(6 unchanged" in report for report in reports) == 1
    assert sum("WITHOUT a sandbox" in report for report in reports) == 1
    assert all(not p.is_running() or p.status() == psutil.STATUS_ZOMBIE for p in family)


@pytest.mark.slow
@pytest.mark.skipif(os.name != "posix", reason="ends process groups")
def test_dask_with_a_worker_killed(course, tmp_path):
    distributed = pytest.importorskip("distributed")
    expected, started = slow_class(course, 10), []
    common = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    common += ["--scheduler-file", str(tmp_path / "scheduler.json")]

    def start(*command):
        started.append(subprocess.Popen(command, cwd=tmp_path, start_new_session=True))
        return started[-1]

    try:
        start(sys.executable, "-m", "dask", "scheduler", "--port", "0", *common)
        options = ["--nthreads", "1", "--no-nanny", "--local-directory", str(tmp_path)]
        victim, _ = [start(sys.executable, "-m", "dask", "worker", *options, *common) for _ in range(2)]
        with distributed.Client(scheduler_file=common[-1], timeout=240) as client:
            client.wait_for_workers(2, timeout=240)
            run = start(*drill.command(course, "--scheduler", client.scheduler.address))
            wait_for(lambda: finished(course) and all(client.processing().values()))
            victim.kill()
            assert len(finished(course)) < 10
            assert run.wait(240) == 0
    finally:
        for process in started:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()
    assert marks(course) == expected


@pytest.mark.slow
def test_a_scheduler_that_is_not_there(course):
    pytest.importorskip("distributed")
    hand_in(course, "s1")
    script = "from robolib.course import cli; from robolib.course.grading import pools; import sys\n"
    script += "pools.CONNECT_SECONDS = 0.2; sys.exit(cli.main(sys.argv[1:]))"
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        arguments = drill.command(course, "--scheduler", f"127.0.0.1:{silent.getsockname()[1]}")[3:]
        done = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, text=True)
    assert done.returncode == 2
    assert "no Dask scheduler answers" in done.stderr
    assert "Traceback" not in done.stderr
