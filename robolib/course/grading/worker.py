"""A `Grader` in a process of its own, so that no submission can take the coordinator down with it.

Both ends are trusted, so they exchange pickles. A student's process holds neither pipe.
"""

import contextlib
import os
import pickle
import subprocess
import sys

from robolib.course.grading.job import Job, PreparedAssignment, Result, ungraded
from robolib.course.grading.sandbox import ONE_THREAD
from robolib.errors import RobolibError


class Worker:
    """Starts on first use, and again after a crash. It ends when its owner does."""

    def __init__(self, prepared: PreparedAssignment) -> None:
        self.prepared = prepared
        self._process: subprocess.Popen[bytes] | None = None
        self._closed = False

    def grade(self, job: Job) -> Result:
        """Raises only for a fault that would stop every submission."""
        for _ in range(2):
            if self._closed:
                break
            try:
                if self._process is None:
                    self._process = subprocess.Popen(
                        [sys.executable, "-P", "-m", "robolib.course.grading.worker"],
                        env={**os.environ, **ONE_THREAD, "MPLBACKEND": "Agg"},
                        stdin=subprocess.PIPE,
                        stdout=subprocess.PIPE,
                        start_new_session=True,
                    )
                    self._ask(self.prepared)
                if result := self._ask(job):
                    return result
            except (EOFError, OSError, ValueError, pickle.UnpicklingError):
                self._stop()
        return ungraded(job.student_id, "Not graded: the grading process crashed twice on it.", retry=True)

    def close(self) -> None:
        self._closed = True
        self._stop()

    def _ask(self, message: PreparedAssignment | Job) -> Result | None:
        process = self._process
        if not (process and process.stdin and process.stdout):
            raise EOFError
        pickle.dump(message, process.stdin)
        process.stdin.flush()
        reply: Result | str | None = pickle.load(process.stdout)
        if isinstance(reply, str):
            self._stop()
            raise RobolibError(reply)
        return reply

    def _stop(self) -> None:
        process = self._process
        self._process = None
        if process:
            process.terminate()
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(5)
            process.kill()
            with contextlib.suppress(OSError), process:
                pass


def _serve() -> None:
    import signal

    from robolib.course.grading.grader import Grader

    requests = sys.stdin.buffer
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())

    def reply(message: Result | str | None) -> None:
        pickle.dump(message, replies)
        replies.flush()

    with (
        contextlib.suppress(EOFError, BrokenPipeError, pickle.UnpicklingError),
        contextlib.ExitStack() as stack,
    ):
        try:
            grader = Grader(pickle.load(requests))
            stack.callback(grader.launcher.close)
            reply(None)
            while job := pickle.load(requests):
                try:
                    result = grader.grade(job)
                except Exception as error:
                    if type(error) is RobolibError:
                        raise
                    reason = f"Not graded: grading failed with {type(error).__name__}: {error!s:.300}"
                    result = ungraded(job.student_id, reason, retry=True)
                reply(result)
        except RobolibError as error:
            reply(str(error))
    os._exit(0)


if __name__ == "__main__":
    _serve()
